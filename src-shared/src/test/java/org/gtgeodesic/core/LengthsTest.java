package org.gtgeodesic.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LengthsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
                    2                  | 2000
                    1000 mi            | 1609344
                    2,5KM              | 2500
                    0,125              | 125
                    1234,567 m         | 1234.567
                    1.000 m            | 1
                    1,000,000 meters   | 1000000
                    1.234,5 metres     | 1234.5
                    1'234.5m           | 1234.5
                    1 000 m            | 1000
                    −3 Nautical Miles  | -5556
                    3 NM               | 5556
                    1e3ft.             | 304.8
                    10′                | 3.048
                    3937 ftUS          | 1200
                    5 cm               | 0.05
                    """)
    void readsNumbersAndUnits(String text, double metres) {
        // The number, the unit and their product each round once.
        assertThat(Lengths.parse(text, LengthUnit.KILOMETRE)).isCloseTo(metres, withinPercentage(4e-14));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,000|write 1000 or 1.000",
                "-12,345 km|ambiguous",
                "12 M|write m or nmi",
                "3 furlongs|the unit furlongs is unknown",
                "1e308 km|too large"
            })
    void refusalsGiveTheTextAndTheCause(String text, String cause) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Lengths.parse(text, LengthUnit.METRE))
                .withMessageContainingAll(text, cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "km", "NaN", "Infinity", "0x10", "1d", "1f", "1e", "1,00,0", "1 2", "1.000.00", "5 km 3 m"})
    void refusesWhatIsNotALength(String text) {
        assertThatIllegalArgumentException().isThrownBy(() -> Lengths.parse(text, LengthUnit.METRE));
    }

    @Test
    void unitsAreFoundBySymbolAndByName() {
        for (LengthUnit unit : LengthUnit.values()) {
            assertThat(LengthUnit.parse(unit.toString())).isSameAs(unit);
            assertThat(LengthUnit.parse(unit.name())).isSameAs(unit);
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LengthUnit.parse("parsec"))
                .withMessageContainingAll("parsec", "m, km, mi, nmi or ft");
    }

    @Property(seed = "8")
    void groupedDigitsReadAlikeInEveryLocale(@ForAll @IntRange(min = -2_000_000_000) int hundredths) {
        double metres = hundredths / 100.0;
        for (String language : List.of("en-US", "de-DE", "fr-FR", "de-CH", "sv-SE")) {
            String text = String.format(Locale.forLanguageTag(language), "%,.2f m", metres);
            assertThat(Lengths.parse(text, LengthUnit.MILE)).as(text).isEqualTo(metres);
        }
    }

    @Property(seed = "8", tries = 20_000)
    void anyTextIsALengthOrARefusal(
            @ForAll @StringLength(max = 9) @Chars({'0', '1', '9', '.', ',', '-', ' ', 'k', 'm', 'e'}) String text) {
        try {
            assertThat(Lengths.parse(text, LengthUnit.METRE)).isFinite();
        } catch (IllegalArgumentException refusal) {
            assertThat(refusal).hasMessageStartingWith("cannot read ");
        }
    }
}
