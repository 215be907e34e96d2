package org.gtgeodesic.spark.internal;

import java.io.Serializable;
import org.apache.spark.sql.catalyst.expressions.Expression;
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

    /** Returns what Spark is to evaluate for an argument. */
    default Expression input(Parameter parameter, Expression argument) {
        return argument;
    }
}
