package org.gtgeodesic.core.internal.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The bounds that Trig states, against Taylor's series in 34 digits. */
@Tag("kernel")
class TrigTest {
    private static final MathContext DIGITS = MathContext.DECIMAL128;
    private static final BigDecimal RADIAN = new BigDecimal("0.01745329251994329576923690768488613");

    private final SplittableRandom random = new SplittableRandom(1);

    @Test
    void fusedMultiplyAddIsUsedExactlyWhenTheJvmHasTheInstruction() {
        assumeTrue(System.getProperty("java.vm.name").contains("Server VM"), "only HotSpot has this option");
        HotSpotDiagnosticMXBean jvm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
        assertThat(Trig.HAS_FMA)
                .isEqualTo(Boolean.parseBoolean(jvm.getVMOption("UseFMA").getValue()));
    }

    @Test
    void sinesAndCosinesAreWithinTwoUnits() {
        for (int i = 0; i < 1000; i++) {
            double degrees = random.nextDouble(-200, 200);
            assertWithin(2, Trig.sin(degrees), taylor(degrees, 1));
            assertWithin(2, Trig.cos(degrees), taylor(degrees, 0));
        }
    }

    @Test
    void theTableIsWithinThreeUnits() {
        for (int i = 0; i < 1000; i++) {
            // Multiples of 2^-30 stay exact with a thousand turns added.
            double degrees = Math.scalb(Math.rint(Math.scalb(random.nextDouble(-200, 200), 30)), -30);
            double small = Math.scalb(degrees, -random.nextInt(8, 40));

            assertWithin(3, SineTable.sin(degrees + 360_000), taylor(degrees, 1));
            assertWithin(3, SineTable.cos(degrees - 360_000), taylor(degrees, 0));
            assertWithin(3, SineTable.sin(small), taylor(small, 1));
            assertWithin(3, SineTable.cos(90 - small), taylor(90 - (90 - small), 1));
        }
    }

    @Test
    void aGuessedOctantIsAcceptedOnlyIfItChangesNothing() {
        int accepted = 0;
        for (int i = 0; i < 1000; i++) {
            double angle = Math.PI / 8 * random.nextInt(16) + Math.scalb(random.nextGaussian(), -random.nextInt(60));
            double y = Math.sin(angle);
            double x = Math.cos(angle);
            for (int octant = 0; octant <= 4; octant++) {
                if (Trig.isWellWithin(y, x, octant)) {
                    accepted++;
                    assertThat((Object) Trig.atan2(y, x, octant)).isEqualTo(Trig.atan2(y, x));
                }
            }
        }
        assertThat(accepted).isBetween(750, 1000);
    }

    @Test
    void arctangentsAreWithinThreeUnits() {
        for (int i = 0; i < 1000; i++) {
            double y = random.nextGaussian();
            double x = random.nextGaussian();
            double degrees = Trig.atan2(y, x);
            // What is left of the angle after turning back by the result.
            BigDecimal across = new BigDecimal(y)
                    .multiply(taylor(degrees, 0))
                    .subtract(new BigDecimal(x).multiply(taylor(degrees, 1)));
            assertThat(Math.toDegrees(across.abs().doubleValue() / Math.hypot(x, y)))
                    .isLessThan(3 * Math.ulp(degrees));
        }
    }

    @Test
    void rightAnglesAreExact() {
        int[] sines = {0, 1, 0, -1};
        for (long quadrant : new long[] {-5, -2, -1, 0, 1, 2, 3, 4, (1L << 45) + 1}) {
            assertThat(Trig.sin(90.0 * quadrant) + 0.0).isEqualTo(sines[Math.floorMod(quadrant, 4)]);
            assertThat((Object) Trig.cos(90.0 * quadrant)).isEqualTo((double) sines[Math.floorMod(quadrant + 1, 4)]);
        }
    }

    @Test
    void zerosAndDiagonalsFollowMathAtan2() {
        double[] values = {-1, -Double.MIN_NORMAL, -0.0, 0.0, Double.MIN_NORMAL, 1};
        for (double y : values) {
            for (double x : values) {
                if (x == 0 || y == 0 || Math.abs(x) == Math.abs(y)) {
                    assertThat((Object) Trig.atan2(y, x))
                            .as("%s, %s", y, x)
                            .isEqualTo(Math.toDegrees(Math.atan2(y, x)));
                }
            }
        }
    }

    @Test
    void anyAngleIsReducedExactly() {
        for (int i = 0; i < 10_000; i++) {
            double degrees = Math.scalb(random.nextDouble(-1, 1), random.nextInt(80));
            double expected = Math.IEEEremainder(degrees, 360);
            assertThat(Trig.normalize(degrees))
                    .isEqualTo(Math.abs(expected) == 180 ? Math.copySign(180, degrees) : expected);
        }
    }

    private static void assertWithin(int units, double value, BigDecimal exact) {
        assertThat(exact.subtract(new BigDecimal(value)).abs().doubleValue()).isLessThan(units * Math.ulp(value));
    }

    /** Returns the cosine if the first power is 0, and the sine if it is 1. */
    private static BigDecimal taylor(double degrees, int firstPower) {
        BigDecimal x = new BigDecimal(degrees).multiply(RADIAN, DIGITS);
        BigDecimal factor = x.multiply(x, DIGITS).negate();
        BigDecimal term = x.pow(firstPower);
        BigDecimal sum = term;
        for (int n = firstPower + 2; n < 40; n += 2) {
            term = term.multiply(factor, DIGITS).divide(BigDecimal.valueOf(n * (n - 1L)), DIGITS);
            sum = sum.add(term, DIGITS);
        }
        return sum;
    }
}
