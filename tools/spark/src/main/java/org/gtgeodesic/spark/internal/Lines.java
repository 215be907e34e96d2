package org.gtgeodesic.spark.internal;

import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.gtgeodesic.core.Geodesic;

/** A solved line as the fields of a struct. */
final class Lines {
    static final StructType TYPE = new StructType()
            .add("lon1", DataTypes.DoubleType)
            .add("lat1", DataTypes.DoubleType)
            .add("lon2", DataTypes.DoubleType)
            .add("lat2", DataTypes.DoubleType)
            .add("distance", DataTypes.DoubleType)
            .add("azimuth1", DataTypes.DoubleType)
            .add("azimuth2", DataTypes.DoubleType);

    private Lines() {}

    static Object[] fields(Geodesic line) {
        return new Object[] {
            line.lon1(), line.lat1(), line.lon2(), line.lat2(), line.distance(), line.azimuth1(), line.azimuth2()
        };
    }
}
