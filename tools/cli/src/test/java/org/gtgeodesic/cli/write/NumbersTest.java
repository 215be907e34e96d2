package org.gtgeodesic.cli.write;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    @ParameterizedTest
    @ValueSource(
            strings = {"0.1", "-0.0", "10000000.0", "-12500000.0", "20003931.458625447", "0.00001", "1.0E-8", "1.0E16"})
    void everydayNumbersHaveNoExponent(String text) {
        assertThat(Numbers.exact(Double.parseDouble(text))).isEqualTo(text);
    }

    @Test
    void everyNumberReadsBackExactlyAndIsAsShortAsJacksons() {
        Random random = new Random(8);
        for (int i = 0; i < 100_000; i++) {
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(27) - 9);
            assertShortest(i % 2 == 0 ? value : Math.rint(value) / 1000);
        }
    }

    @Test
    void soDoPowersOfTwoAndTenAndTheirNeighbours() {
        for (int n = -60; n <= 60; n++) {
            for (double power : new double[] {Math.scalb(1.0, n), Double.parseDouble("1e" + n)}) {
                assertShortest(Math.nextDown(power));
                assertShortest(power);
                assertShortest(-Math.nextUp(power));
            }
        }
    }

    private static void assertShortest(double value) {
        String text = Numbers.exact(value);
        assertThat(Double.parseDouble(text)).isEqualTo(value);
        assertThat(digits(text)).as(text).isEqualTo(digits(NumberOutput.toString(value, true)));
    }

    private static int digits(String number) {
        return new BigDecimal(number).stripTrailingZeros().precision();
    }
}
