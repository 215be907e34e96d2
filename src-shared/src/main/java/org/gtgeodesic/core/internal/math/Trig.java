package org.gtgeodesic.core.internal.math;

/**
 * Trigonometry in degrees, by polynomials, with no unpredictable branch.
 *
 * <p>Arguments are reduced exactly, so multiples of 90 degrees give exactly 0 and 1. Sines and cosines are within 2
 * units in the last place and arctangents within 3.
 */
public final class Trig {
    /** Radians in a degree. */
    public static final double RADIAN = Math.PI / 180;

    /** Degrees in a radian. */
    public static final double DEGREE = 180 / Math.PI;

    public static final double EIGHTH_TURN = Math.PI / 4;
    public static final double TAN_SIXTEENTH_TURN = Math.sqrt(2) - 1;

    /** Adding this and taking it away again rounds to a whole number, on vectors as on scalars. */
    public static final double ROUNDER = 0x1.8p52;

    /** Whether the processor fuses multiply and add. Where it does not, Math.fma is a thousand times slower. */
    public static final boolean HAS_FMA = hasFma();

    // From src/main/python/trig_coefficients.py. A tail is what rounding to a double takes from a constant.
    // SIN: relative error below 1.4e-17
    public static final double SIN0 = -8.860961557012979e-07;
    public static final double SIN1 = 1.3496016231628683e-11;
    public static final double SIN2 = -9.788384859390385e-17;
    public static final double SIN3 = 4.1412669478926385e-22;
    public static final double SIN4 = -1.146775456230034e-27;
    public static final double SIN5 = 2.2197141008420226e-33;
    // VERSINE: relative error below 4.2e-19
    public static final double VERSINE0 = 0.0001523087098933543;
    public static final double VERSINE1 = -3.86632385156299e-09;
    public static final double VERSINE2 = 3.925831985740799e-14;
    public static final double VERSINE3 = -2.1354943029147583e-19;
    public static final double VERSINE4 = 7.227874203750031e-25;
    public static final double VERSINE5 = -1.6679127777714392e-30;
    public static final double VERSINE6 = 2.7667274441883075e-36;
    // ATAN: relative error below 5.7e-18
    public static final double ATAN0 = -0.3333333333333333;
    public static final double ATAN1 = 0.19999999999995513;
    public static final double ATAN2 = -0.1428571428466482;
    public static final double ATAN3 = 0.11111111015117626;
    public static final double ATAN4 = -0.09090904572487347;
    public static final double ATAN5 = 0.07692183059894114;
    public static final double ATAN6 = -0.06664509603255386;
    public static final double ATAN7 = 0.05858132894427922;
    public static final double ATAN8 = -0.05085365922344248;
    public static final double ATAN9 = 0.03922923713835943;
    public static final double ATAN10 = -0.01917392228554793;
    public static final double RADIAN_TAIL = 2.9486522708701687e-19;
    public static final double EIGHTH_TURN_TAIL = 3.061616997868383e-17;

    // The directions of the multiples of 45 degrees, as whole numbers. With eight, a masked index needs no range check.
    private static final double[] OCTANT_DEGREES = {0, 45, 90, 135, 180, 225, 270, 315};
    private static final double[] OCTANT_COS = {1, 1, 0, -1, -1, -1, 0, 1};
    private static final double[] OCTANT_SIN = {0, 1, 1, 1, 0, -1, -1, -1};

    private Trig() {}

    /** The instruction hands on the payload of a NaN; the JDK's emulation in BigDecimal returns the plain NaN. */
    private static boolean hasFma() {
        long marked = Double.doubleToRawLongBits(Double.NaN) | 1;
        return Double.doubleToRawLongBits(Math.fma(Double.longBitsToDouble(marked), 1, 1)) == marked;
    }

    /** Returns a * b + c, with one rounding where the processor can and two where it cannot. */
    public static double fma(double a, double b, double c) {
        return HAS_FMA ? Math.fma(a, b, c) : a * b + c;
    }

    /** Returns the same direction in [-180, 180], exactly. A half turn or a zero keeps the sign of the argument. */
    public static double normalize(double degrees) {
        return Math.abs(degrees) <= 180 ? degrees : wrap(degrees);
    }

    private static double wrap(double degrees) {
        double near = Math.abs(degrees) < 0x1p50 ? degrees : degrees % 360;
        double reduced = near - 360 * Math.rint(near / 360);
        return reduced == 0 || Math.abs(reduced) == 180 ? Math.copySign(reduced, degrees) : reduced;
    }

    /** Like {@link #normalize} with no branch, for up to 1e12 degrees. Zeros and half turns have either sign. */
    public static double dropTurns(double degrees) {
        return fma(fma(degrees, 1.0 / 360, ROUNDER) - ROUNDER, -360, degrees);
    }

    /** Returns the sine of any finite angle in degrees. A zero result may have either sign. */
    public static double sin(double degrees) {
        double angle = normalize(degrees);
        double quadrant = quadrant(angle);
        double rest = fma(quadrant, -90, angle);
        return sin(quadrant, smallSin(rest), smallVersine(rest));
    }

    /** Returns the sine of an angle from its quadrant, -2 to 2, and from the sine and the versine of the rest. */
    public static double sin(double quadrant, double sinRest, double versineRest) {
        return fma(quadrantCos(quadrant), sinRest, fma(-quadrantSin(quadrant), versineRest, quadrantSin(quadrant)));
    }

    /** Returns the cosine of any finite angle in degrees. A zero result is positive. */
    public static double cos(double degrees) {
        double angle = normalize(degrees);
        double quadrant = quadrant(angle);
        double rest = fma(quadrant, -90, angle);
        return cos(quadrant, smallSin(rest), smallVersine(rest));
    }

    public static double cos(double quadrant, double sinRest, double versineRest) {
        return fma(-quadrantSin(quadrant), sinRest, fma(-quadrantCos(quadrant), versineRest, quadrantCos(quadrant)));
    }

    /** Returns 1 - cos, with its full relative accuracy near zero. */
    public static double versine(double quadrant, double sinRest, double versineRest) {
        return fma(quadrantSin(quadrant), sinRest, fma(quadrantCos(quadrant), versineRest, Math.abs(quadrant)));
    }

    /** Returns the nearest whole number of right angles. */
    public static double quadrant(double degrees) {
        return fma(degrees, 1.0 / 90, ROUNDER) - ROUNDER;
    }

    private static double quadrantSin(double quadrant) {
        return quadrant * (2 - Math.abs(quadrant));
    }

    private static double quadrantCos(double quadrant) {
        return 1 - Math.abs(quadrant);
    }

    /** Returns the sine of at most 45 degrees. */
    public static double smallSin(double degrees) {
        double z = degrees * degrees;
        double z2 = z * z;
        double sum = fma(fma(fma(SIN5, z, SIN4), z2, fma(SIN3, z, SIN2)), z2, fma(SIN1, z, SIN0));
        return fma(degrees, RADIAN, degrees * fma(sum, z, RADIAN_TAIL));
    }

    /** Returns 1 - cos of at most 45 degrees. */
    public static double smallVersine(double degrees) {
        double z = degrees * degrees;
        double z2 = z * z;
        double high = fma(fma(VERSINE6, z, VERSINE5), z2, fma(VERSINE4, z, VERSINE3));
        return fma(z, VERSINE0, z2 * fma(high, z2, fma(VERSINE2, z, VERSINE1)));
    }

    /** Returns the sine of at most 0.013 radians, by Taylor's series: the first term left out is below 2e-17. */
    public static double tinySin(double radians) {
        double z = radians * radians;
        return fma(fma(z, 1.0 / 120, -1.0 / 6), z * radians, radians);
    }

    /** Returns 1 - cos of at most 0.013 radians. */
    public static double tinyVersine(double radians) {
        double z = radians * radians;
        return fma(fma(z, 1.0 / 720, -1.0 / 24), z * z, 0.5 * z);
    }

    /** Returns the arcsine of at most 0.013, in radians. */
    public static double tinyAsin(double sin) {
        double z = sin * sin;
        return fma(fma(fma(z, 5.0 / 112, 3.0 / 40), z, 1.0 / 6), z * sin, sin);
    }

    /** Returns the direction of (x, y) in [-180, 180], with Math.atan2's rules for zeros. Subnormals lose accuracy. */
    public static double atan2(double y, double x) {
        double up = Math.abs(y);
        int octant = octant(up, x);
        return degrees(octant, pastOctant(up, x, octant), y);
    }

    /** Returns what {@link #atan2(double, double)} does, but sooner, if (x, y) {@link #isWellWithin} an octant. */
    public static double atan2(double y, double x, int octant) {
        double up = Math.abs(y);
        return degrees(octant, smallAtan(across(up, x, octant) / along(up, x, octant)), y);
    }

    /** Tells whether (x, |y|) is in an octant, and too far from its borders for rounding to matter. */
    public static boolean isWellWithin(double y, double x, int octant) {
        double up = Math.abs(y);
        return Math.abs(across(up, x, octant)) < (TAN_SIXTEENTH_TURN - 1e-12) * along(up, x, octant);
    }

    private static double degrees(int octant, double radiansPast, double side) {
        double sign = Math.copySign(1.0, side);
        return fma(radiansPast, sign * DEGREE, sign * OCTANT_DEGREES[octant & 7]);
    }

    /** Returns the direction of (x, y) in radians, in [0, pi], for y that is not negative. */
    public static double arc(double y, double x) {
        int octant = octant(y, x);
        return fma(octant, EIGHTH_TURN, fma(octant, EIGHTH_TURN_TAIL, pastOctant(y, x, octant)));
    }

    /** Returns the multiple of 45 degrees nearest to (x, y), from 0 to 4, by counting the borders that it is past. */
    public static int octant(double y, double x) {
        double edge = TAN_SIXTEENTH_TURN * y;
        int steep = signBit(TAN_SIXTEENTH_TURN * Math.abs(x) - y);
        int left = signBit(x - (0.0 - edge));
        return (steep | left) + signBit(x - edge) + left + (left & ~steep);
    }

    /** Returns the multiple of 45 degrees nearest to an angle within 90 degrees, without its sign. Near a border it is a guess. */
    public static int octantOfSine(double sin) {
        // This straight line is 1 at the sine of 22.5 degrees, and 2 at that of 67.5.
        return (int) fma(Math.abs(sin), 1.8478, 0.2929);
    }

    private static int signBit(double value) {
        return (int) (Double.doubleToRawLongBits(value) >>> 63);
    }

    /** Returns the angle in radians from an octant's direction to (x, y), which is at most 22.5 degrees. */
    private static double pastOctant(double y, double x, int octant) {
        double along = along(y, x, octant);
        return along == 0 ? 0 : smallAtan(across(y, x, octant) / along);
    }

    private static double along(double y, double x, int octant) {
        return fma(OCTANT_COS[octant & 7], x, OCTANT_SIN[octant & 7] * y);
    }

    private static double across(double y, double x, int octant) {
        return fma(OCTANT_COS[octant & 7], y, -OCTANT_SIN[octant & 7] * x);
    }

    /** Returns the arctangent, in radians, of at most the tangent of 22.5 degrees. */
    static double smallAtan(double t) {
        double z = t * t;
        double z2 = z * z;
        double z4 = z2 * z2;
        double low = fma(fma(ATAN3, z, ATAN2), z2, fma(ATAN1, z, ATAN0));
        double middle = fma(fma(ATAN7, z, ATAN6), z2, fma(ATAN5, z, ATAN4));
        double high = fma(ATAN10, z2, fma(ATAN9, z, ATAN8));
        return fma(fma(fma(high, z4, middle), z4, low), t * z, t);
    }

    /** Returns what rounding took from the sum of a and b (Knuth's two-sum). */
    public static double sumError(double a, double b) {
        double sum = a + b;
        double fromB = sum - a;
        return (a - (sum - fromB)) + (b - fromB);
    }

    /** Returns the length of (x, y), for numbers whose squares neither overflow nor vanish. */
    public static double norm(double x, double y) {
        return Math.sqrt(fma(x, x, y * y));
    }
}
