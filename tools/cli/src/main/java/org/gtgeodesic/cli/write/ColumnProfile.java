package org.gtgeodesic.cli.write;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.geotools.api.feature.type.AttributeType;
import org.gtgeodesic.cli.gdal.FieldType;
import org.jspecify.annotations.Nullable;

/** Watches the values of a column go by, and finds the one type, and the digits, that hold them all. */
final class ColumnProfile {
    private static final long EXACT_IN_A_DOUBLE = 1L << 53;
    private static final Set<FieldType> NUMBERS = EnumSet.of(FieldType.INTEGER, FieldType.LONG, FieldType.DOUBLE);
    private static final Set<FieldType> TEXTS = EnumSet.of(FieldType.TEXT, FieldType.DATE, FieldType.DATE_TIME);

    private final @Nullable FieldType declared;
    private final boolean countsDigits;
    private final Set<FieldType> seen = EnumSet.noneOf(FieldType.class);
    private boolean beyondDouble;
    private boolean beyondLong;
    private boolean hasEmptyText;
    private boolean hasPaddedText;
    private boolean ascending = true;
    private long previous = -1;
    private int wholeDigits = 1;
    private int decimals = 1;

    ColumnProfile(AttributeType attribute, boolean countsDigits) {
        Class<?> binding = attribute.getBinding();
        FieldType ofReader = FieldType.declaredFor(attribute);
        FieldType ofProcess = binding == Double.class
                ? FieldType.DOUBLE
                : binding == Integer.class ? FieldType.INTEGER : binding == String.class ? FieldType.TEXT : null;
        this.declared = ofReader != null ? ofReader : ofProcess;
        this.countsDigits = countsDigits;
    }

    void add(@Nullable Object value) {
        if (value instanceof Integer || value instanceof Long) {
            long number = ((Number) value).longValue();
            ascending &= number > previous;
            previous = number;
            beyondDouble |= number > EXACT_IN_A_DOUBLE || number < -EXACT_IN_A_DOUBLE;
            wholeDigits = Math.max(wholeDigits, Long.toString(number).length());
            seen.add(number == (int) number ? FieldType.INTEGER : FieldType.LONG);
            return;
        }
        ascending = false;
        if (value instanceof Double number) {
            seen.add(FieldType.DOUBLE);
            countDigits(number);
        } else if (value instanceof String text) {
            hasEmptyText |= text.isEmpty();
            hasPaddedText |= text.trim().length() < text.length();
            seen.add(declared == null ? FieldType.ofText(text) : FieldType.TEXT);
        } else if (value instanceof Boolean) {
            seen.add(FieldType.BOOLEAN);
        } else if (value instanceof Map || value instanceof List) {
            seen.add(FieldType.JSON);
        } else if (value != null) {
            beyondLong = true;
        }
    }

    private void countDigits(double number) {
        if (countsDigits && Double.isFinite(number)) {
            BigDecimal shortest = new BigDecimal(Numbers.exact(number));
            wholeDigits = Math.max(wholeDigits, shortest.precision() - shortest.scale());
            decimals = Math.max(decimals, shortest.scale());
        }
    }

    FieldType type() {
        if (isMixed()) {
            return FieldType.TEXT;
        }
        if (declared != null) {
            return declared;
        }
        if (seen.size() == 1) {
            return seen.iterator().next();
        }
        return TEXTS.containsAll(seen)
                ? FieldType.TEXT
                : seen.contains(FieldType.DOUBLE) ? FieldType.DOUBLE : FieldType.LONG;
    }

    /** Tells whether only text can hold all the values, though some are not text. */
    boolean isMixed() {
        if (declared != null) {
            // A reader passes on as text what is not of the declared type.
            return seen.contains(FieldType.TEXT) && declared.type().matches("Integer.*|Real");
        }
        boolean numbers = NUMBERS.containsAll(seen) && !(beyondDouble && seen.contains(FieldType.DOUBLE));
        return beyondLong || !(seen.size() <= 1 || numbers || TEXTS.containsAll(seen));
    }

    /** Tells whether the values can be a table's keys and leave its rows in order. */
    boolean isAscendingKey() {
        return ascending && (type() == FieldType.INTEGER || type() == FieldType.LONG);
    }

    boolean hasEmptyText() {
        return hasEmptyText;
    }

    /** Tells whether a text starts or ends with white space. */
    boolean hasPaddedText() {
        return hasPaddedText;
    }

    int wholeDigits() {
        return wholeDigits;
    }

    /** Returns how many decimals give back every number exactly. */
    int decimals() {
        return decimals;
    }
}
