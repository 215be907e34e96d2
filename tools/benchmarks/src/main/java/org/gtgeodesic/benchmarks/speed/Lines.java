package org.gtgeodesic.benchmarks.speed;

import java.util.function.Supplier;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The lines of a workload, as inverse and as direct problems. */
@State(Scope.Thread)
public class Lines {
    /** Too many for a branch predictor to learn. */
    static final int COUNT = 8192;

    @Param
    public Workload workload = Workload.RANDOM;

    final double[] lon1 = new double[COUNT];
    final double[] lat1 = new double[COUNT];
    final double[] lon2 = new double[COUNT];
    final double[] lat2 = new double[COUNT];
    final double[] azimuth = new double[COUNT];
    final double[] distance = new double[COUNT];

    @Setup
    public void draw() {
        Supplier<double[]> supply = workload.ends();
        for (int i = 0; i < COUNT; i++) {
            double[] ends = supply.get();
            lon1[i] = ends[0];
            lat1[i] = ends[1];
            lon2[i] = ends[2];
            lat2[i] = ends[3];
            GeodesicData line = Geodesic.WGS84.Inverse(lat1[i], lon1[i], lat2[i], lon2[i]);
            azimuth[i] = line.azi1;
            distance[i] = line.s12;
        }
    }
}
