package org.gtgeodesic.core;

/** What an inverse kernel leaves behind. The symbols are those of {@link Shape}. */
abstract class InverseSolution {
    double distance;
    double sigma;
    double lag;

    // The headings at the two ends, as east and north parts of any common scale.
    double east1;
    double ahead1;
    double east2;
    double ahead2;

    final double azimuth1() {
        return Trig.atan2(east1, ahead1);
    }

    final double azimuth2() {
        return Trig.atan2(east2, ahead2);
    }
}
