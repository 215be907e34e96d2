package org.gtgeodesic.spark.internal;

import java.io.Serializable;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.gtgeodesic.core.Geodesic;
import org.gtgeodesic.core.GeodesicSolver;
import org.gtgeodesic.core.RhumbSolver;

/** The functions of four numbers. */
final class NumberOperations {
    private NumberOperations() {}

    record Distance(Solver solver) implements Operation {
        Distance(Constants constants) {
            this(solverOf(constants));
        }

        @Override
        public DataType type() {
            return DataTypes.DoubleType;
        }

        @Override
        public Object apply(Object[] row) {
            return solver.distance(lon1(row), (double) row[1], lon2(row), (double) row[3]);
        }
    }

    record Inverse(Solver solver) implements Operation {
        Inverse(Constants constants) {
            this(solverOf(constants));
        }

        @Override
        public DataType type() {
            return Lines.TYPE;
        }

        @Override
        public Object apply(Object[] row) {
            Geodesic line = solver.inverse(lon1(row), (double) row[1], lon2(row), (double) row[3]);
            return new GenericInternalRow(Lines.fields(line));
        }
    }

    record Direct(Solver solver) implements Operation {
        Direct(Constants constants) {
            this(solverOf(constants));
        }

        @Override
        public DataType type() {
            return Lines.TYPE;
        }

        @Override
        public Object apply(Object[] row) {
            Geodesic line = solver.direct(lon1(row), (double) row[1], (double) row[2], (double) row[3]);
            return new GenericInternalRow(Lines.fields(line));
        }
    }

    private static double lon1(Object[] row) {
        return Positions.longitude("lon1", (double) row[0]);
    }

    private static double lon2(Object[] row) {
        return Positions.longitude("lon2", (double) row[2]);
    }

    private static Solver solverOf(Constants constants) {
        return switch (constants.lineType()) {
            case GEODESIC -> new Geodesics(GeodesicSolver.of(constants.spheroid()));
            case RHUMB -> new RhumbLines(RhumbSolver.of(constants.spheroid()));
            case STRAIGHT ->
                throw new IllegalArgumentException("line_type must be geodesic or rhumb for numbers, but is straight");
        };
    }

    /** What the library's two solvers have in common. */
    private interface Solver extends Serializable {
        double distance(double lon1, double lat1, double lon2, double lat2);

        Geodesic inverse(double lon1, double lat1, double lon2, double lat2);

        Geodesic direct(double lon1, double lat1, double azimuth, double distance);
    }

    private record Geodesics(GeodesicSolver solver) implements Solver {
        @Override
        public double distance(double lon1, double lat1, double lon2, double lat2) {
            return solver.distance(lon1, lat1, lon2, lat2);
        }

        @Override
        public Geodesic inverse(double lon1, double lat1, double lon2, double lat2) {
            return solver.inverse(lon1, lat1, lon2, lat2);
        }

        @Override
        public Geodesic direct(double lon1, double lat1, double azimuth, double distance) {
            return solver.direct(lon1, lat1, azimuth, distance);
        }
    }

    private record RhumbLines(RhumbSolver solver) implements Solver {
        @Override
        public double distance(double lon1, double lat1, double lon2, double lat2) {
            return inverse(lon1, lat1, lon2, lat2).distance();
        }

        @Override
        public Geodesic inverse(double lon1, double lat1, double lon2, double lat2) {
            return solver.inverse(lon1, lat1, lon2, lat2);
        }

        @Override
        public Geodesic direct(double lon1, double lat1, double azimuth, double distance) {
            return solver.direct(lon1, lat1, azimuth, distance);
        }
    }
}
