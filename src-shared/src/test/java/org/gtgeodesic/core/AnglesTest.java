package org.gtgeodesic.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AnglesTest {
    /** Two units in the last place at 180 degrees: the parser and the expected value each round once or twice. */
    private static final double ROUNDING = 6e-14;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "38°53'17.62\"N", "38 53 17.62 N", "38:53:17.62", "n38d53'17,62''", "38° 53′ 17.62″ n",
                "38º53’17.62”N", "38d53m17.62s", "38D53M17.62SN", "+38 53 17.62", "38-53-17.62N",
                "38 deg 53 min 17.62 sec North", "\u00A038\u202F53\t17.62 "
            })
    void readsTheUsualSpellings(String text) {
        assertThat(Angles.parseLatitude(text)).isCloseTo(38.888227777777778, within(ROUNDING));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
                    N38d53.29'  | 38.888166666666667
                    -0:59:53    | -0.998055555555556
                    −0 30       | -0.5
                    48,206      | 48.206
                    12.5s       | -12.5
                    12 30 36s   | -12.51
                    12d30m36sS  | -12.51
                    12d30mS     | -12.5
                    -12.5 S     | -12.5
                    1.5E-3      | 0.0015
                    90°         | 90
                    """)
    void readsSignsAndHemispheres(String text, double degrees) {
        assertThat(Angles.parseLatitude(text)).isCloseTo(degrees, within(ROUNDING));
    }

    @ParameterizedTest
    @CsvSource({"76.5W,-76.5", "w 76 30,-76.5", "1e,1", "1e2,100", "1000,1000", "007 30 E,7.5"})
    void readsLongitudes(String text, double degrees) {
        assertThat(Angles.parseLongitude(text)).isEqualTo(degrees);
    }

    @ParameterizedTest
    @CsvSource({"-45,-45", "315 30,315.5", "N45E,45", "S 45 30 E,134.5", "s10w,190", "N 45° W,315"})
    void readsAzimuthsAndBearings(String text, double degrees) {
        assertThat(Angles.parseAzimuth(text)).isEqualTo(degrees);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
                    38 E       | belongs to a longitude
                    38 61      | minutes must be below 60
                    38 0 60    | seconds must be below 60
                    -38 N      | sign contradicts
                    +38 S      | sign contradicts
                    N38S       | two hemispheres
                    90.0000001 | between -90 and 90
                    38.5 30    | fraction
                    38d53m17S  | seconds or south
                    53381N     | DDMM or DDMMSS
                    0532551N   | DDMM or DDMMSS
                    5360N      | minutes must be below 60
                    432560N    | seconds must be below 60
                    9030N      | between -90 and 90
                    5338       | between -90 and 90
                    1e999      | too large
                    """)
    void refusalsGiveTheTextAndTheCause(String text, String cause) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Angles.parseLatitude(text))
                .withMessageContainingAll(text, cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                " ",
                "-",
                ".",
                "NaN",
                "Infinity",
                "-Infinity",
                "0x10",
                "0x1p3",
                "1d",
                "1.5D",
                "1f",
                "1_0",
                "--1",
                "1.2.3",
                "1,2,3",
                "1 2 3 4",
                "38-53",
                "38°17\"",
                "53'",
                "12E30",
                "764923W",
                "0027W",
                "07649 23W",
                "38 N",
                "W",
                "1:",
                "٣٨"
            })
    void refusesWhatIsNotALongitude(String text) {
        assertThatIllegalArgumentException().isThrownBy(() -> Angles.parseLongitude(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"45 E", "N45", "N 91 E", "E45N", "N-45E"})
    void anAzimuthHasNoHemisphere(String text) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Angles.parseAzimuth(text))
                .withMessageContaining("no hemisphere");
    }

    @Test
    void aHugeTextGetsAShortMessage() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Angles.parseAzimuth("1 ".repeat(1_000_000)))
                .withMessageMatching(".{0,150}longer than 200 characters");
    }

    @Test
    void ignoresTheLocale() {
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            assertThat(Angles.parseLatitude("12 DEG 30 MIN s")).isEqualTo(-12.5);
            assertThat(Lengths.parse("1.000 MILE", LengthUnit.METRE)).isEqualTo(1609.344);
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void decimalsRoundAsTheJdkDoesEvenNextToATie() {
        Random random = new Random(8);
        for (int i = 0; i < 100_000; i++) {
            double near = random.nextDouble() * Math.pow(10, random.nextInt(26) - 7);
            BigDecimal tie = new BigDecimal(near).add(new BigDecimal(Math.ulp(near) / 2));
            String text = tie.round(new MathContext(1 + random.nextInt(21))).toPlainString();
            assertThat(Angles.parseLongitude(text)).as(text).isEqualTo(Double.parseDouble(text));
        }
    }

    @Property(seed = "8", tries = 3000)
    void everySpellingOfAnAngleAgrees(
            @ForAll @IntRange(max = 179) int degrees,
            @ForAll @IntRange(max = 59) int minutes,
            @ForAll @IntRange(max = 59_999) int milliseconds) {
        double seconds = milliseconds / 1000.0;
        double expected = -(degrees + minutes / 60.0 + seconds / 3600);
        for (String form : List.of("%d°%02d'%06.3f\"W", "w%d %d %.3f", "-%d:%d:%.3f", "−%dd%dm%.3fs")) {
            for (Locale locale : List.of(Locale.ROOT, Locale.GERMANY)) {
                String text = String.format(locale, form, degrees, minutes, seconds);
                assertThat(Angles.parseLongitude(text)).as(text).isCloseTo(expected, within(ROUNDING));
            }
        }
    }

    @Property(seed = "8", tries = 20_000)
    void anyTextIsALatitudeOrARefusal(
            @ForAll
                    @StringLength(max = 9)
                    @Chars({'0', '1', '7', '.', ',', '-', ' ', ':', 'd', 'm', 's', 'N', 'e', '°'})
                    String text) {
        try {
            assertThat(Angles.parseLatitude(text)).isBetween(-90.0, 90.0);
        } catch (IllegalArgumentException refusal) {
            assertThat(refusal).hasMessageStartingWith("cannot read ");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "432551.00N, 43, 25, 51",
        "5338N, 53, 38, 0",
        "0030N, 0, 30, 0",
        "S335646.5, -33, -56, -46.5",
        "4807.038N, 48, 7.038, 0",
        "W0002741, 0, -27, -41",
        "00957E, 9, 57, 0",
        "'1511038,25 e', 151, 10, 38.25"
    })
    void aPackedAngleIsSplitByItsNumberOfDigits(String text, double degrees, double minutes, double seconds) {
        double angle = text.matches(".*[NS].*") ? Angles.parseLatitude(text) : Angles.parseLongitude(text);
        assertThat(angle).isCloseTo(degrees + minutes / 60 + seconds / 3600, within(1e-13));
    }
}
