package dev.lockstep.xml.scalar;

import dev.lockstep.generated.AsciiText;
import dev.lockstep.generated.BadValue;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The dates of RFC 822 and its successors, as feeds spell them. */
public final class Rfc822 {
    private static final String EXPECTED = "a date and time such as Fri, 17 May 2024 09:30:00 GMT";
    private static final String WEEKDAY = "(?:(?<weekday>[a-z]++)\\.?\\s*+,?\\s*+)?";
    private static final String DAY = "(?<day>\\d{1,2})(?:st|nd|rd|th)?";
    private static final String MONTH = "(?<month>[a-z]++)\\.?";
    private static final String TIME =
            "(?<hour>\\d{1,2}):(?<minute>\\d{2})(?::(?<second>\\d{2})(?:\\.(?<fraction>\\d++))?)?"
                    + "\\s*+(?:(?<half>[ap])\\.?m\\b\\.?\\s*+)?";
    private static final String ZONE = "(?:(?:GMT|UTC?)?\\s*+(?<sign>[+-])(?<hours>\\d{1,2}?)(?::?(?<minutes>\\d{2}))?"
            + "(?:\\s++(?<label>[a-z]++))?|(?<zone>[a-z]++))?";
    private static final String AT = ",?\\s++(?:(?:at|-)\\s++)?";

    /** The month is always a name, so no order of the parts can be taken for another. */
    private static final List<Pattern> FORMS = Stream.of(
                    DAY + "[\\s-]++" + MONTH + ",?[\\s-]++(?<year>\\d{4}|\\d{2})" + AT + TIME + ZONE,
                    MONTH + "\\s++" + DAY + ",?\\s++(?<year>\\d{4})" + AT + TIME + ZONE,
                    MONTH + "\\s++" + DAY + AT + TIME + ZONE + "\\s*+(?<=\\s)(?<year>\\d{4})",
                    MONTH + "\\s++" + DAY + AT + TIME + "(?<=\\s)(?<year>\\d{4})\\s++" + ZONE)
            .map(form -> Pattern.compile(WEEKDAY + form + "(?:\\s*+\\([^()]*+\\))?", Pattern.CASE_INSENSITIVE))
            .toList();

    private static final Pattern ISO =
            Pattern.compile("(?<time>\\d{4}-\\d{2}-\\d{2}.*?)(?:(?<=\\d) (?<zone>[A-Za-z]++))?");
    private static final DateTimeFormatter WRITTEN =
            DateTimeFormatter.ofPattern("EEE, dd MMM uuuu HH:mm:ss ", Locale.ENGLISH);

    private Rfc822() {}

    static boolean hasForm(String text) {
        return parts(text).isPresent();
    }

    private static Optional<Matcher> parts(String text) {
        return FORMS.stream()
                .map(form -> form.matcher(text))
                .filter(Matcher::matches)
                .findFirst();
    }

    /**
     * Years of two digits run from 1950 to 2049. The day's name must be one, but need not fit the date: feeds often get it
     * wrong, and it adds nothing. They also use ISO 8601, which is read too.
     */
    public static ZonedDateTime read(byte[] bytes, int from, int to, @Nullable ZoneId assumed) {
        String text = AsciiText.trimmed(bytes, from, to);
        Matcher iso = ISO.matcher(text);
        if (iso.matches()) {
            byte[] time = iso.group("time").getBytes(StandardCharsets.UTF_8);
            LocalDateTime clock = Times.clockOf(time, 0, time.length);
            return Times.offsetOf(time, 0, time.length)
                    .map(offset -> agreed(clock.atZone(offset), iso.group("zone")))
                    .orElseGet(() -> placed(clock, iso.group("zone"), assumed));
        }
        Matcher parts = parts(text).orElseThrow(() -> new BadValue(EXPECTED));
        LocalDateTime clock = clock(parts);
        return parts.group("sign") == null
                ? placed(clock, parts.group("zone"), assumed)
                : agreed(clock.atZone(offset(parts)), parts.group("label"));
    }

    private static ZonedDateTime placed(LocalDateTime clock, @Nullable String name, @Nullable ZoneId assumed) {
        if (name != null) {
            return Zones.place(clock, Zones.named(name)).withFixedOffsetZone();
        } else if (assumed == null) {
            throw new BadValue(Zones.EXPECTED + " (to read times without one, add @AssumeZone)");
        }
        return Zones.place(clock, assumed);
    }

    /** A name after an offset must mean the same. */
    private static ZonedDateTime agreed(ZonedDateTime moment, @Nullable String name) {
        if (name != null && !placed(moment.toLocalDateTime(), name, null).isEqual(moment)) {
            throw new BadValue("an offset and a zone's name that agree");
        }
        return moment;
    }

    private static LocalDateTime clock(Matcher parts) {
        if (parts.group("weekday") != null) {
            named(DayOfWeek.values(), parts.group("weekday"));
        }
        int year = number(parts, "year");
        if (parts.group("year").length() == 2) {
            year += year < 50 ? 2000 : 1900;
        }
        Month month = named(Month.values(), parts.group("month"));
        int minute = number(parts, "minute");
        int second = number(parts, "second");
        try {
            return LocalDateTime.of(
                    year,
                    month,
                    number(parts, "day"),
                    hour(parts),
                    minute,
                    Times.isLeapSecond(minute, second) ? 59 : second,
                    nano(parts.group("fraction")));
        } catch (DateTimeException e) {
            throw new BadValue("a day and time of day that exist");
        }
    }

    private static int hour(Matcher parts) {
        int hour = number(parts, "hour");
        String half = parts.group("half");
        if (half == null) {
            return hour;
        } else if (hour < 1 || hour > 12) {
            throw new BadValue("an hour from 1 to 12 before AM or PM");
        }
        return hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
    }

    private static int nano(@Nullable String fraction) {
        if (fraction == null) {
            return 0;
        } else if (!fraction.chars().skip(9).allMatch(digit -> digit == '0')) {
            throw new BadValue(Times.WHOLE_NANOSECONDS);
        }
        return Integer.parseInt((fraction + "00000000").substring(0, 9));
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
        int minutes = number(parts, "minutes");
        int seconds = number(parts, "hours") * 3600 + minutes * 60;
        if (minutes > 59 || seconds > Times.MAX_OFFSET) {
            throw new BadValue("a zone from -1400 to +1400");
        }
        return ZoneOffset.ofTotalSeconds("-".equals(parts.group("sign")) ? -seconds : seconds);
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
