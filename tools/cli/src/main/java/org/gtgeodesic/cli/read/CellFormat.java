package org.gtgeodesic.cli.read;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a workbook's number format makes of a cell's number, which for a date or a time is a count of days. People also
 * keep angles as times, with an hour for a degree.
 *
 * @param hemisphere the S or W that the format shows beside a positive time, or nothing
 */
record CellFormat(boolean hasDate, boolean hasTime, boolean isElapsed, String hemisphere) {
    /** Quoted, escaped and padding characters, and colours, conditions and locales in brackets. */
    private static final Pattern LITERAL =
            Pattern.compile("(?i)\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]++])[^\\]]*+]|General");

    private static final Pattern HEMISPHERE = Pattern.compile("^[^;]*?[\"\\\\][^\\p{L};]*+([SW])(?!\\p{L})");
    private static final DateTimeFormatter SECONDS = DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss", Locale.ROOT);
    private static final DateTimeFormatter MILLIS =
            DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSS", Locale.ROOT);

    private static final double MILLIS_A_DAY = 86_400_000;
    private static final long MICROS_A_MINUTE = 60_000_000;

    /** The last day of the year 9999. */
    private static final double LAST_DAY = 2_958_465;

    /** The 29th of February 1900, which only spreadsheets have. */
    private static final int FALSE_LEAP_DAY = 60;

    /** More hours than any angle has degrees. */
    private static final double DAYS_OF_A_DATE = 366;

    static CellFormat of(String code) {
        String bare = LITERAL.matcher(code).replaceAll("").toLowerCase(Locale.ROOT);
        boolean elapsed = bare.contains("[");
        boolean time = elapsed || bare.contains("h") || bare.contains("s");
        boolean date = !elapsed && (bare.contains("y") || bare.contains("d") || (bare.contains("m") && !time));
        Matcher letter = HEMISPHERE.matcher(code);
        return new CellFormat(date, time, elapsed, letter.find() ? letter.group(1) : "");
    }

    /** Returns a format that ECMA-376 numbers, East Asian and Thai ones included. */
    static CellFormat builtIn(int id) {
        return of(
                switch (id) {
                    case 14, 15, 16, 17, 27, 28, 29, 30, 31, 34, 35, 36 -> "ymd";
                    case 50, 51, 52, 53, 54, 55, 56, 57, 58, 71, 72, 73, 74, 81 -> "ymd";
                    case 18, 19, 20, 21, 32, 33, 45, 47, 75, 76, 78, 80 -> "h:mm";
                    case 46, 79 -> "[h]:mm";
                    case 22, 77 -> "ymd h:mm";
                    default -> "0";
                });
    }

    /** Returns a date in ISO 8601, or hours, minutes and seconds; or null if the number is only a number. */
    @Nullable
    String text(double days, boolean from1904) {
        if (!(hasDate || hasTime) || !(Math.abs(days) <= LAST_DAY)) {
            return null;
        }
        if (!hasDate && (isElapsed || days < DAYS_OF_A_DATE)) {
            return hours(days);
        }
        LocalDate epoch = from1904
                ? LocalDate.of(1904, 1, 1)
                : LocalDate.of(1899, 12, days >= 1 && days < FALSE_LEAP_DAY ? 31 : 30);
        LocalDateTime moment = epoch.atStartOfDay().plus(Math.round(days * MILLIS_A_DAY), ChronoUnit.MILLIS);
        if (!hasTime && moment.toLocalTime().toNanoOfDay() == 0) {
            return moment.toLocalDate().toString();
        }
        return (moment.equals(moment.withNano(0)) ? SECONDS : MILLIS).format(moment);
    }

    private String hours(double days) {
        long micros = Math.round(Math.abs(days) * MILLIS_A_DAY * 1000);
        long minutes = micros / MICROS_A_MINUTE;
        BigDecimal seconds = BigDecimal.valueOf(micros % MICROS_A_MINUTE, 6).stripTrailingZeros();
        String text = String.format(
                Locale.ROOT,
                "%02d:%02d:%s%s",
                minutes / 60,
                minutes % 60,
                seconds.intValue() < 10 ? "0" : "",
                seconds.toPlainString());
        return days < 0 ? "-" + text : (text + " " + hemisphere).strip();
    }
}
