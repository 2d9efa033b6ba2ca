package dev.lockstep.xml.scalar;

import dev.lockstep.generated.AsciiText;
import dev.lockstep.generated.BadValue;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Period;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** XML Schema's duration, which java.time splits in two: a fixed length of time, and a span of the calendar. */
public final class Durations {
    private static final Pattern FORM = Pattern.compile("(?<minus>-)?P(?!$)"
            + "(?:(?<years>\\d++)Y)?(?:(?<months>\\d++)M)?(?:(?<days>\\d++)D)?"
            + "(?:T(?!$)(?:(?<hours>\\d++)H)?(?:(?<minutes>\\d++)M)?"
            + "(?:(?=\\.?\\d)(?<seconds>\\d++)?(?:\\.(?<fraction>\\d*+))?S)?)?");

    private Durations() {}

    /** A day counts as 24 hours. */
    public static Duration readDuration(byte[] text, int from, int to) {
        Matcher parts = match(AsciiText.trimmed(text, from, to), "a duration such as PT1H30M or P2DT0.5S");
        try {
            if (part(parts, "years") != 0 || part(parts, "months") != 0) {
                throw new BadValue("a duration without years or months, whose length varies (for those, use Period)");
            }
            return time(parts).plusDays(part(parts, "days"));
        } catch (ArithmeticException | NumberFormatException e) {
            throw new BadValue("a duration of at most " + Long.MAX_VALUE + " seconds");
        }
    }

    public static Period readPeriod(byte[] text, int from, int to) {
        Matcher parts = match(AsciiText.trimmed(text, from, to), "a period such as P1Y2M10D");
        try {
            if (!time(parts).isZero()) {
                throw new BadValue("a period without hours, minutes or seconds (for those, use Duration)");
            }
            return Period.of(
                    Math.toIntExact(part(parts, "years")),
                    Math.toIntExact(part(parts, "months")),
                    Math.toIntExact(part(parts, "days")));
        } catch (ArithmeticException | NumberFormatException e) {
            throw new BadValue("a period of at most " + Integer.MAX_VALUE + " years, months and days");
        }
    }

    private static Matcher match(String text, String form) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            throw new BadValue(form);
        }
        return parts;
    }

    private static Duration time(Matcher parts) {
        String fraction = parts.group("fraction");
        if (fraction != null && fraction.chars().skip(9).anyMatch(digit -> digit != '0')) {
            throw new BadValue(Times.WHOLE_NANOSECONDS);
        }
        long nanos = fraction == null ? 0 : Long.parseLong((fraction + "000000000").substring(0, 9));
        return Duration.ofHours(part(parts, "hours"))
                .plusMinutes(part(parts, "minutes"))
                .plusSeconds(part(parts, "seconds"))
                .plusNanos(parts.group("minus") == null ? nanos : -nanos);
    }

    private static long part(Matcher parts, String name) {
        String digits = parts.group(name);
        return digits == null ? 0 : Long.parseLong(parts.group("minus") == null ? digits : "-" + digits);
    }

    public static String write(Duration value) {
        BigDecimal total = BigDecimal.valueOf(value.getSeconds()).add(BigDecimal.valueOf(value.getNano(), 9));
        BigDecimal[] hours = total.abs().divideAndRemainder(BigDecimal.valueOf(3600));
        BigDecimal[] minutes = hours[1].divideAndRemainder(BigDecimal.valueOf(60));
        String parts = unit(hours[0], "H") + unit(minutes[0], "M") + unit(minutes[1], "S");
        return (value.isNegative() ? "-PT" : "PT") + (parts.isEmpty() ? "0S" : parts);
    }

    private static String unit(BigDecimal amount, String letter) {
        return amount.signum() == 0 ? "" : amount.stripTrailingZeros().toPlainString() + letter;
    }

    public static String write(Period value) {
        if (!value.isNegative()) {
            return value.toString();
        }
        if (value.getYears() > 0 || value.getMonths() > 0 || value.getDays() > 0) {
            throw new IllegalArgumentException("cannot write " + value + ": its parts must all have the same sign");
        }
        return "-" + value.toString().replace("-", "");
    }
}
