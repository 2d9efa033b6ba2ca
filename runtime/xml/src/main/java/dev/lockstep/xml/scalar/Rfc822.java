package dev.lockstep.xml.scalar;

import dev.lockstep.generated.AsciiText;
import dev.lockstep.generated.BadValue;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The dates of RFC 822 and its successors, as feeds spell them. */
public final class Rfc822 {
    private static final String EXPECTED = "a date and time such as Fri, 17 May 2024 09:30:00 GMT";
    private static final Pattern FORM = Pattern.compile("(?:(?<weekday>[A-Za-z]++)\\.?\\s*+,?\\s*+)?"
            + "(?<day>\\d{1,2})[\\s-]++(?<month>[A-Za-z]++)\\.?[\\s-]++(?<year>\\d{4}|\\d{2}),?\\s++"
            + "(?<hour>\\d{1,2}):(?<minute>\\d{2})(?::(?<second>\\d{2}))?\\s*+"
            + "(?:(?:GMT|UTC?)?(?<sign>[+-])(?<hours>\\d{2}):?(?<minutes>\\d{2})|(?<zone>[A-Za-z]++))?"
            + "(?:\\s*+\\([^()]*+\\))?");
    private static final DateTimeFormatter WRITTEN =
            DateTimeFormatter.ofPattern("EEE, dd MMM uuuu HH:mm:ss ", Locale.ENGLISH);

    private Rfc822() {}

    static boolean hasForm(String text) {
        return FORM.matcher(text).matches();
    }

    /**
     * Years of two digits run from 1950 to 2049. The day's name must be one, but need not fit the date: feeds often get it
     * wrong, and it adds nothing.
     */
    public static OffsetDateTime read(byte[] bytes, int from, int to) {
        String text = AsciiText.trimmed(bytes, from, to);
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            throw new BadValue(EXPECTED);
        }
        if (parts.group("weekday") != null) {
            named(DayOfWeek.values(), parts.group("weekday"));
        }
        int year = number(parts, "year");
        if (parts.group("year").length() == 2) {
            year += year < 50 ? 2000 : 1900;
        }
        Month month = named(Month.values(), parts.group("month"));
        try {
            return LocalDateTime.of(
                            year,
                            month,
                            number(parts, "day"),
                            number(parts, "hour"),
                            number(parts, "minute"),
                            number(parts, "second"))
                    .atOffset(offset(parts));
        } catch (DateTimeException e) {
            throw new BadValue("a day and time of day that exist");
        }
    }

    private static <E extends Enum<E>> E named(E[] constants, String name) {
        for (E constant : constants) {
            if (name.length() >= 3 && constant.name().regionMatches(true, 0, name, 0, name.length())) {
                return constant;
            }
        }
        throw new BadValue(EXPECTED + ", with English names");
    }

    private static int number(Matcher parts, String name) {
        String digits = parts.group(name);
        return digits == null ? 0 : Integer.parseInt(digits);
    }

    private static ZoneOffset offset(Matcher parts) {
        String sign = parts.group("sign");
        if (sign != null) {
            int minutes = number(parts, "minutes");
            int seconds = number(parts, "hours") * 3600 + minutes * 60;
            if (minutes > 59 || seconds > Times.MAX_OFFSET) {
                throw new BadValue("a zone from -1400 to +1400");
            }
            return ZoneOffset.ofTotalSeconds(sign.equals("-") ? -seconds : seconds);
        }
        String zone = parts.group("zone");
        int hours =
                switch (zone == null ? "" : zone.toUpperCase(Locale.ROOT)) {
                    case "GMT", "UT", "UTC", "Z" -> 0;
                    case "EDT" -> -4;
                    case "EST", "CDT" -> -5;
                    case "CST", "MDT" -> -6;
                    case "MST", "PDT" -> -7;
                    case "PST" -> -8;
                    default ->
                        throw new BadValue(
                                "a zone after the time: an offset such as +0100, GMT, or a US zone such as EST");
                };
        return ZoneOffset.ofHours(hours);
    }

    /** An {@code Instant}, {@code OffsetDateTime} or {@code ZonedDateTime}. The form has no fraction and no region. */
    public static String write(TemporalAccessor moment) {
        OffsetDateTime value =
                moment instanceof Instant instant ? TimeWriter.inUtc(instant) : OffsetDateTime.from(moment);
        if (value.getYear() < 0 || value.getYear() > 9999) {
            throw new IllegalArgumentException("cannot write " + value + ": RFC 822 has years of four digits");
        }
        String zone = TimeWriter.zone(value.getOffset());
        return WRITTEN.format(value) + (zone.equals("Z") ? "GMT" : zone.replace(":", ""));
    }
}
