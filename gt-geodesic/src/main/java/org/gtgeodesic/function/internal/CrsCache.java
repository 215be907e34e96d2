package org.gtgeodesic.function.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.CRS;
import org.gtgeodesic.internal.crs.DatumShift;
import org.gtgeodesic.internal.crs.WarningLog;
import org.jspecify.annotations.Nullable;

/**
 * What one function has worked out about the last few CRSs that it met. They are known by identity, since a layer's
 * features share one object and comparing two is slow. Thread-safe.
 */
final class CrsCache {
    private static final int SIZE = 4;

    private final Recent<CrsCalculators> calculators = new Recent<>();
    private final Recent<Boolean> equalities = new Recent<>();
    private final Recent<DatumShift> shifts = new Recent<>();
    private final boolean mayGuessShifts;

    /** Where no datum shift is known, a host that reprojects filters guesses one for their literals, and so must we. */
    CrsCache(boolean mayGuessShifts) {
        this.mayGuessShifts = mayGuessShifts;
    }

    CrsCalculators calculators(@Nullable CoordinateReferenceSystem crs) {
        return calculators.get(crs, null, () -> {
            WarningLog.compareWithProj(crs);
            return CrsCalculators.of(crs);
        });
    }

    boolean areEqual(@Nullable CoordinateReferenceSystem one, @Nullable CoordinateReferenceSystem other) {
        return one == other || equalities.get(one, other, () -> CRS.equalsIgnoreMetadata(one, other));
    }

    DatumShift shift(CoordinateReferenceSystem from, CoordinateReferenceSystem to) {
        return shifts.get(
                from,
                to,
                () -> DatumShift.between(from, to)
                        .or(() -> mayGuessShifts ? DatumShift.lenient(from, to) : Optional.empty())
                        .orElseThrow(() -> new IllegalArgumentException(
                                "the geometries must be on one datum, as no way is known from "
                                        + from.getName().getCode() + " to "
                                        + to.getName().getCode())));
    }

    private static final class Recent<V> {
        private record Entry<V>(
                @Nullable Object first, @Nullable Object second, V value) {}

        private volatile List<Entry<V>> entries = List.of();

        V get(@Nullable Object first, @Nullable Object second, Supplier<V> maker) {
            List<Entry<V>> known = entries;
            for (Entry<V> entry : known) {
                if (entry.first() == first && entry.second() == second) {
                    return entry.value();
                }
            }
            Entry<V> made = new Entry<>(first, second, maker.get());
            entries = Stream.concat(Stream.of(made), known.stream()).limit(SIZE).toList();
            return made.value();
        }
    }
}
