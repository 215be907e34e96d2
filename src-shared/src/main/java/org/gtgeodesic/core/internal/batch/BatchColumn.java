package org.gtgeodesic.core.internal.batch;

import java.util.Arrays;
import org.gtgeodesic.core.internal.math.Checks;

/** An input of a batch: one value for each line, or one value for all. */
public final class BatchColumn {
    private final String name;
    private final double[] values;
    private final boolean latitudes;
    private final boolean shared;

    private BatchColumn(String name, double[] values, boolean latitudes, boolean shared) {
        this.name = name;
        this.values = values;
        this.latitudes = latitudes;
        this.shared = shared;
    }

    public static BatchColumn numbers(String name, double[] values) {
        return new BatchColumn(name, values, false, false);
    }

    public static BatchColumn latitudes(String name, double[] values) {
        return new BatchColumn(name, values, true, false);
    }

    public static BatchColumn number(String name, double value) {
        return new BatchColumn(name, new double[] {Checks.finite(name, value)}, false, true);
    }

    public static BatchColumn latitude(String name, double value) {
        return new BatchColumn(name, new double[] {Checks.latitude(name, value)}, true, true);
    }

    public void checkLength(String otherName, int length) {
        if (!shared) {
            Checks.sameLength(name, values, otherName, length);
        }
    }

    /** Checks some values and copies them to the start of a kernel's column. */
    void copy(int from, int count, double[] column) {
        if (shared) {
            Arrays.fill(column, 0, count, values[0]);
            return;
        }
        if (latitudes) {
            Checks.allLatitudes(name, values, from, from + count);
        } else {
            Checks.allFinite(name, values, from, from + count);
        }
        System.arraycopy(values, from, column, 0, count);
    }
}
