package org.gtgeodesic.benchmarks.speed;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A row of the table: our trial, and the trials that do the same work, by the column in which each stands. */
record Row(String work, Trial ours, Map<Peer, Trial> peers) {
    /** A column of ratios. */
    enum Peer {
        GEOGRAPHICLIB("GeographicLib"),
        GEOTOOLS("GeoTools"),
        SIS("Apache SIS");

        final String heading;

        Peer(String heading) {
            this.heading = heading;
        }
    }

    static List<Row> all() {
        List<Row> rows = new ArrayList<>();
        for (Workload workload : Workload.values()) {
            rows.add(solver("Inverse", workload));
        }
        rows.add(againstGeographicLib("Distance, short lines", SolverBenchmark.class, "distance", Workload.SHORT));
        rows.add(solver("Direct", Workload.RANDOM));
        rows.add(rhumb("inverse"));
        rows.add(rhumb("direct"));
        rows.add(calculator("Inverse", Workload.RANDOM));
        rows.add(calculator("Inverse", Workload.ROUTES));
        rows.add(calculator("Direct", Workload.RANDOM));
        for (Workload workload : List.of(Workload.RANDOM, Workload.ROUTES)) {
            rows.add(densify(10, workload));
            rows.add(densify(100, workload));
        }
        rows.add(countries("Length", "length"));
        rows.add(countries("Area", "area"));
        rows.addAll(batch("distances", "distanceGeographicLib"));
        rows.addAll(batch("inverse", "inverseGeographicLib"));
        rows.addAll(batch("direct", "directGeographicLib"));
        return rows;
    }

    private static Row solver(String problem, Workload workload) {
        String method = problem.toLowerCase(Locale.ROOT);
        return new Row(
                problem + ", " + describe(workload),
                Trial.of(SolverBenchmark.class, method, workload),
                Map.of(
                        Peer.GEOGRAPHICLIB, Trial.of(SolverBenchmark.class, method + "GeographicLib", workload),
                        Peer.GEOTOOLS,
                                Trial.of(CalculatorBenchmark.class, method, workload)
                                        .with("ours", false),
                        Peer.SIS, Trial.of(SisBenchmark.class, method, workload)));
    }

    private static Row againstGeographicLib(String work, Class<?> type, String method, Workload workload) {
        return new Row(
                work,
                Trial.of(type, method, workload),
                Map.of(Peer.GEOGRAPHICLIB, Trial.of(type, method + "GeographicLib", workload)));
    }

    private static Row rhumb(String problem) {
        return new Row(
                "Rhumb " + problem + ", against the geodesic inverse",
                Trial.of(RhumbBenchmark.class, problem, Workload.RANDOM),
                Map.of(Peer.GEOGRAPHICLIB, Trial.of(SolverBenchmark.class, "inverseGeographicLib", Workload.RANDOM)));
    }

    private static Row countries(String quantity, String method) {
        return new Row(
                quantity + " of all the countries",
                Trial.onCountries(CountriesBenchmark.class, method),
                Map.of(Peer.GEOGRAPHICLIB, Trial.onCountries(CountriesBenchmark.class, method + "GeographicLib")));
    }

    private static Row calculator(String problem, Workload workload) {
        Trial calls = Trial.of(CalculatorBenchmark.class, problem.toLowerCase(Locale.ROOT), workload);
        return new Row(
                problem + " by our calculator, " + describe(workload),
                calls.with("ours", true),
                Map.of(Peer.GEOTOOLS, calls.with("ours", false)));
    }

    private static Row densify(int kilometres, Workload workload) {
        Trial ours = Trial.of(DensifyBenchmark.class, "densify", workload).with("spacing", 1000 * kilometres);
        Trial peer = Trial.of(DensifyBenchmark.class, "densifyGeographicLib", workload)
                .with("spacing", 1000 * kilometres);
        return new Row(
                "Densify at " + kilometres + " km, " + describe(workload), ours, Map.of(Peer.GEOGRAPHICLIB, peer));
    }

    private static List<Row> batch(String method, String peerMethod) {
        Trial ours = Trial.of(BatchBenchmark.class, method, Workload.RANDOM);
        Map<Peer, Trial> peer =
                Map.of(Peer.GEOGRAPHICLIB, Trial.of(SolverBenchmark.class, peerMethod, Workload.RANDOM));
        return List.of(
                new Row("Batch " + method + ", no flags", ours, peer),
                new Row("Batch " + method + ", Vector API", ours.withVectors(), peer));
    }

    private static String describe(Workload workload) {
        return switch (workload) {
            case RANDOM -> "random pairs";
            case ROUTES -> "real routes";
            case SHORT -> "short lines";
            case ANTIPODAL -> "nearly antipodal";
        };
    }
}
