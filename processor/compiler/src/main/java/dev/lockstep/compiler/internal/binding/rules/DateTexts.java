package dev.lockstep.compiler.internal.binding.rules;

import dev.lockstep.compiler.internal.binding.Notation;
import dev.lockstep.compiler.internal.value.Scalar;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Which texts are dates, times and durations in their standard forms, as a default must be. The methods may throw {@link DateTimeException} in place of saying no. */
final class DateTexts {
    private static final String YEAR = "(?<year>-?([0-9]{4}|[1-9][0-9]{4,8}))";
    private static final String MONTH = "-(?<month>[0-9]{2})";
    private static final String DAY = "-(?<day>[0-9]{2})";
    private static final String TIME = "(([01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](\\.[0-9]{1,9}0*)?|24:00:00(\\.0+)?)";
    private static final String ZONE = "(Z|[+-]((0[0-9]|1[0-3]):[0-5][0-9]|14:00))";
    private static final String MOMENT = YEAR + MONTH + DAY + "T" + TIME;
    private static final String DURATION =
            "-?P(?!$)(0+Y)?(0+M)?([0-9]+D)?(T(?!$)([0-9]+H)?([0-9]+M)?(([0-9]+\\.?|[0-9]*\\.[0-9]{1,9}0*)S)?)?";
    private static final String PERIOD =
            "-?P(?!$)([0-9]+Y)?([0-9]+M)?([0-9]+D)?(T(?!$)(0+H)?(0+M)?((0+\\.?|\\.0)0*S)?)?";
    private static final Pattern RFC_822 = Pattern.compile(
            "(?i)[^0-9]*(?<day>[0-9]{1,2})\\W+(?<month>[a-z]{3})[a-z]*\\W+(?<year>[0-9]{4}|[0-9]{2})\\W+([01]?[0-9]|2[0-3])"
                    + "(:[0-5][0-9]){1,2}\\s*((GMT|UTC?)?[+-][01][0-9]:?[0-5][0-9]|GMT|UTC?|Z|[ECMP][SD]T)\\s*(\\(.*\\))?");
    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
    private static final int A_LEAP_YEAR = 2000;

    private DateTexts() {}

    static boolean fits(Scalar.Temporal type, Notation notation, Optional<ZoneId> zone, String text) {
        if (notation instanceof Notation.TimePattern pattern) {
            Dates.parse(type, pattern.letters(), zone, text);
            return true;
        }
        return notation == Notation.Fixed.RFC_822 ? isRfc822(text) : isSchemaForm(form(type), text);
    }

    static String example(Scalar.Temporal type, Notation notation) {
        return switch (type) {
            case INSTANT, OFFSET_DATE_TIME, ZONED_DATE_TIME ->
                notation == Notation.Fixed.RFC_822 ? "Sat, 07 Sep 2002 09:42:31 GMT" : "2002-09-07T09:42:31Z";
            case LOCAL_DATE_TIME, XML_DATE_TIME -> "2002-09-07T09:42:31";
            case LOCAL_DATE, XML_DATE -> "2002-09-07";
            case LOCAL_TIME, XML_TIME -> "09:42:31";
            case OFFSET_TIME -> "09:42:31Z";
            case YEAR_MONTH -> "2002-09";
            case YEAR -> "2002";
            case MONTH_DAY -> "--09-07";
            case DURATION -> "PT1H30M";
            case PERIOD -> "P1Y2M3D";
        };
    }

    private static String form(Scalar.Temporal type) {
        return switch (type) {
            case INSTANT, OFFSET_DATE_TIME -> MOMENT + ZONE;
            case ZONED_DATE_TIME -> MOMENT + ZONE + "(\\[.+])?";
            case LOCAL_DATE_TIME -> MOMENT;
            case XML_DATE_TIME -> MOMENT + ZONE + "?";
            case LOCAL_DATE, XML_DATE -> YEAR + MONTH + DAY + ZONE + "?";
            case LOCAL_TIME -> TIME;
            case XML_TIME -> TIME + ZONE + "?";
            case OFFSET_TIME -> TIME + ZONE;
            case YEAR_MONTH -> YEAR + MONTH + ZONE + "?";
            case YEAR -> YEAR + ZONE + "?";
            case MONTH_DAY -> "-" + MONTH + DAY + ZONE + "?";
            case DURATION -> DURATION;
            case PERIOD -> PERIOD;
        };
    }

    private static boolean isSchemaForm(String form, String text) {
        Matcher parts = Pattern.compile(form).matcher(text);
        return parts.matches()
                && YearMonth.of(
                                form.contains(YEAR) ? number(parts, "year") : A_LEAP_YEAR,
                                form.contains(MONTH) ? number(parts, "month") : 1)
                        .isValidDay(form.contains(DAY) ? number(parts, "day") : 1);
    }

    /** A year of two digits is a leap year just if the year that it stands for is. */
    private static boolean isRfc822(String text) {
        Matcher parts = RFC_822.matcher(text);
        return parts.matches()
                && YearMonth.of(
                                number(parts, "year"),
                                MONTHS.indexOf(parts.group("month").toLowerCase(Locale.ROOT)) + 1)
                        .isValidDay(number(parts, "day"));
    }

    private static int number(Matcher parts, String name) {
        return Integer.parseInt(parts.group(name));
    }
}
