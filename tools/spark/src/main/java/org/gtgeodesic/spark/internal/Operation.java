package org.gtgeodesic.spark.internal;

import java.io.Serializable;
import org.apache.spark.sql.types.DataType;

/** The work of one call in a query, set up with its constants on the driver. Thread-safe. */
interface Operation extends Serializable {
    DataType type();

    /**
     * Returns the result for one row, in Spark's internal form.
     *
     * @param row the arguments in the order of the signature, none of them null
     * @throws IllegalArgumentException for a bad value
     */
    Object apply(Object[] row);

    /** Identifies whatever the results depend on besides the arguments, so that Spark reuses none that are stale. */
    default String fingerprint() {
        return "";
    }
}
