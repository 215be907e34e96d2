package org.gtgeodesic.cli.write;

import static org.assertj.core.api.Assertions.assertThat;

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
    void everyNumberReadsBackExactly() {
        Random random = new Random(8);
        for (int i = 0; i < 100_000; i++) {
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(32) - 12);
            value = i % 4 == 0 ? Math.rint(value) : value;
            assertThat(Double.parseDouble(Numbers.exact(value))).isEqualTo(value);
        }
    }
}
