package dev.lockstep.xml.scalar;

import dev.lockstep.generated.AsciiText;
import dev.lockstep.generated.BadValue;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads XML Schema's dates and times. After the year every field has a fixed place, so each method finds where the year
 * ends, and nothing needs to be allocated to keep a position.
 *
 * <p>The looser forms of ISO 8601 and RFC 3339 are read too, where they can mean only one thing. C reads just the same
 * ones. A zone that is {@code assumed} is that of a time that has none.
 */
public final class Times {
    static final long MIN_SECOND = LocalDateTime.MIN.toEpochSecond(ZoneOffset.UTC);
    static final long MAX_SECOND = LocalDateTime.MAX.toEpochSecond(ZoneOffset.UTC);
    static final int MAX_OFFSET = 14 * 3600;

    static final String WHOLE_NANOSECONDS =
            "a whole number of nanoseconds (to round a finer time, read it with a converter)";

    private static final int DAY = 86_400;
    private static final int NO_ZONE = Integer.MIN_VALUE;
    private static final String MOMENT = "a date and time such as 2024-05-17T09:30:00Z";
    private static final String LOCAL = "a date and time such as 2024-05-17T09:30:00";
    private static final String UNZONED = "LocalDateTime or XmlDateTime";
    private static final String DATE = "a date such as 2024-05-17";

    private Times() {}

    /** Checks the whole text of an instant, and gives its seconds. */
    public static long epochSecond(byte[] text, int from, int to, @Nullable ZoneId assumed) {
        int start = AsciiText.start(text, from, to);
        int end = AsciiText.end(text, start, to);
        int time = afterYear(text, start, end, MOMENT) + 7;
        long local = localSecond(text, start, time, end, MOMENT);
        int offset = zoneOfTime(text, time, end, MOMENT);
        return inRange(local - (offset == NO_ZONE ? assumedOffset(local, assumed, UNZONED) : offset));
    }

    /** Of a text that {@link #epochSecond} has accepted. */
    public static int nanoOfInstant(byte[] text, int from, int to) {
        return nano(text, from + "2024-05-17T09:30:00".length(), to);
    }

    /** Of a valid text, whose only point starts the fraction. */
    public static int nano(byte[] text, int from, int to) {
        int at = to - 1;
        while (at >= from && !isPoint(text[at])) {
            at--;
        }
        if (at < from) {
            return 0;
        }
        int end = AsciiText.afterDigits(text, at + 1, to);
        int nano = 0;
        for (int place = 1; place <= 9; place++) {
            nano = nano * 10 + (place < end - at ? text[at + place] - '0' : 0);
        }
        return nano;
    }

    public static OffsetDateTime offsetDateTime(byte[] text, int from, int to, @Nullable ZoneId assumed) {
        int start = AsciiText.start(text, from, to);
        int end = AsciiText.end(text, start, to);
        int time = afterYear(text, start, end, MOMENT) + 7;
        long local = inRange(localSecond(text, start, time, end, MOMENT));
        int offset = zoneOfTime(text, time, end, MOMENT);
        return LocalDateTime.ofEpochSecond(local, nano(text, time, end), ZoneOffset.UTC)
                .atOffset(
                        ZoneOffset.ofTotalSeconds(offset == NO_ZONE ? assumedOffset(local, assumed, UNZONED) : offset));
    }

    /** The date and time as written, with or without a zone after them. */
    public static LocalDateTime clockOf(byte[] text, int from, int to) {
        int start = AsciiText.start(text, from, to);
        int end = AsciiText.end(text, start, to);
        int time = afterYear(text, start, end, MOMENT) + 7;
        long local = inRange(localSecond(text, start, time, end, MOMENT));
        zoneOfTime(text, time, end, MOMENT);
        return LocalDateTime.ofEpochSecond(local, nano(text, time, end), ZoneOffset.UTC);
    }

    /** Of a text that {@link #clockOf} has accepted. */
    public static Optional<ZoneOffset> offsetOf(byte[] text, int from, int to) {
        int start = AsciiText.start(text, from, to);
        int end = AsciiText.end(text, start, to);
        int offset = zoneOfTime(text, afterYear(text, start, end, MOMENT) + 7, end, MOMENT);
        return offset == NO_ZONE ? Optional.empty() : Optional.of(ZoneOffset.ofTotalSeconds(offset));
    }

    /** A date and time in XML Schema's form, with the text's own fraction, of up to nine digits, and sign of its zone. */
    public static String respelled(byte[] text, int from, int to) {
        String whole = TimeWriter.write(clockOf(text, from, to).withNano(0));
        int start = AsciiText.start(text, from, to);
        int end = AsciiText.end(text, start, to);
        int time = afterYear(text, start, end, MOMENT) + 7;
        int after = afterTime(text, time, end);
        String fraction = after > time + 8 ? "." + AsciiText.trimmed(text, time + 9, Math.min(after, time + 18)) : "";
        int offset = zoneOfTime(text, time, end, MOMENT);
        if (offset == NO_ZONE) {
            return whole + fraction;
        }
        char sign = (char) text[AsciiText.start(text, after, end)];
        String zone = offset == 0 && (sign == '+' || sign == '-')
                ? sign + "00:00"
                : ZoneOffset.ofTotalSeconds(offset).getId();
        return whole + fraction + zone;
    }

    /** A region may follow in brackets, as in {@code 2024-05-17T09:30:00+02:00[Europe/Paris]}. */
    public static ZonedDateTime zonedDateTime(byte[] text, int from, int to, @Nullable ZoneId assumed) {
        int end = AsciiText.end(text, from, to);
        int bracket = from;
        while (bracket < end && text[bracket] != '[') {
            bracket++;
        }
        if (bracket == end || text[end - 1] != ']') {
            OffsetDateTime moment = offsetDateTime(text, from, end, assumed);
            return assumed != null && offsetOf(text, from, end).isEmpty()
                    ? moment.atZoneSameInstant(assumed)
                    : moment.toZonedDateTime();
        }
        OffsetDateTime moment = offsetDateTime(text, from, bracket, null);
        try {
            return moment.atZoneSameInstant(ZoneId.of(AsciiText.trimmed(text, bracket + 1, end - 1)));
        } catch (DateTimeException e) {
            throw new BadValue("a known time zone in the brackets, such as [Europe/Paris]");
        }
    }

    public static LocalDateTime localDateTime(byte[] text, int from, int to) {
        int start = AsciiText.start(text, from, to);
        int end = AsciiText.end(text, start, to);
        int time = afterYear(text, start, end, LOCAL) + 7;
        long local = inRange(localSecond(text, start, time, end, LOCAL));
        refuseZone(text, time, end, LOCAL, "OffsetDateTime, Instant or XmlDateTime");
        return LocalDateTime.ofEpochSecond(local, nano(text, time, end), ZoneOffset.UTC);
    }

    /** As written: a zone after it is checked and left out. */
    public static LocalDate localDate(byte[] text, int from, int to) {
        int start = AsciiText.start(text, from, to);
        int end = AsciiText.end(text, start, to);
        int dash = afterYear(text, start, end, DATE);
        long day = epochDay(text, start, dash, end, DATE);
        zone(text, dash + 6, end, DATE);
        return LocalDate.ofEpochDay(day);
    }

    public static LocalTime localTime(byte[] text, int from, int to) {
        String form = "a time such as 09:30:00";
        int start = AsciiText.start(text, from, to);
        int end = AsciiText.end(text, start, to);
        int second = secondOfDay(text, start, end, form);
        refuseZone(text, start, end, form, "OffsetTime");
        return LocalTime.ofSecondOfDay(second % DAY).withNano(nano(text, start, end));
    }

    /** The assumed zone must be a fixed offset. */
    public static OffsetTime offsetTime(byte[] text, int from, int to, @Nullable ZoneId assumed) {
        String form = "a time such as 09:30:00Z";
        int start = AsciiText.start(text, from, to);
        int end = AsciiText.end(text, start, to);
        int second = secondOfDay(text, start, end, form);
        int given = zoneOfTime(text, start, end, form);
        ZoneOffset offset =
                ZoneOffset.ofTotalSeconds(given == NO_ZONE ? assumedOffset(second, assumed, "LocalTime") : given);
        return LocalTime.ofSecondOfDay(second % DAY)
                .withNano(nano(text, start, end))
                .atOffset(offset);
    }

    /** As written: a zone after it is checked and left out. */
    public static YearMonth yearMonth(byte[] text, int from, int to) {
        String form = "a year and month such as 2024-05";
        int start = AsciiText.start(text, from, to);
        int end = AsciiText.end(text, start, to);
        int dash = afterYear(text, start, end, form);
        int month = month(text, dash, end, form);
        zone(text, dash + 3, end, form);
        return YearMonth.of(yearValue(text, start, dash), month);
    }

    /** As written: a zone after it is checked and left out. */
    public static Year year(byte[] text, int from, int to) {
        String form = "a year such as 2024";
        int start = AsciiText.start(text, from, to);
        int end = AsciiText.end(text, start, to);
        int after = afterYear(text, start, end, form);
        zone(text, after, end, form);
        return Year.of(yearValue(text, start, after));
    }

    /** As written: a zone after it is checked and left out. */
    public static MonthDay monthDay(byte[] text, int from, int to) {
        String form = "a month and day such as --05-17";
        int start = AsciiText.start(text, from, to);
        int end = AsciiText.end(text, start, to);
        require(start < end && text[start] == '-', form);
        int month = month(text, start + 1, end, form);
        int day = day(text, start + 4, end, Month.of(month).maxLength(), form);
        zone(text, start + 7, end, form);
        return MonthDay.of(month, day);
    }

    private static long localSecond(byte[] text, int start, int time, int end, String form) {
        long day = epochDay(text, start, time - 7, end, form);
        require(time <= end && (text[time - 1] == 'T' || text[time - 1] == 't' || text[time - 1] == ' '), form);
        return day * DAY + secondOfDay(text, time, end, form);
    }

    /** A year has four digits, or up to nine with no zero in front. */
    private static int afterYear(byte[] text, int start, int end, String form) {
        int first = start < end && text[start] == '-' ? start + 1 : start;
        int after = AsciiText.afterDigits(text, first, end);
        int digits = after - first;
        if (digits != 4 && (digits < 4 || digits > 9 || text[first] == '0')) {
            throw noYear(text, start, end, form);
        }
        return after;
    }

    private static BadValue noYear(byte[] text, int start, int end, String form) {
        boolean fromFeed = form.equals(MOMENT) && Rfc822.hasForm(AsciiText.trimmed(text, start, end));
        return new BadValue(fromFeed ? form + " (to read dates as RSS spells them, add @Rfc822)" : form);
    }

    private static int yearValue(byte[] text, int start, int end) {
        boolean negative = text[start] == '-';
        int year = 0;
        for (int at = negative ? start + 1 : start; at < end; at++) {
            year = year * 10 + text[at] - '0';
        }
        return negative ? -year : year;
    }

    private static long epochDay(byte[] text, int start, int dash, int end, String form) {
        int year = yearValue(text, start, dash);
        int month = month(text, dash, end, form);
        int day = day(text, dash + 3, end, Month.of(month).length(Year.isLeap(year)), form);
        // Years counted from March end with the leap day, and every five of their months have 153 days.
        long years = month > 2 ? year : year - 1L;
        int months = month > 2 ? month - 3 : month + 9;
        long leapDays = (years >> 2) - Math.floorDiv(years, 100) + Math.floorDiv(years, 400);
        return years * 365 + leapDays + (153 * months + 2) / 5 + day - 719_469;
    }

    private static int month(byte[] text, int dash, int end, String form) {
        int month = field(text, dash, end, '-', form);
        require(month >= 1 && month <= 12, "a month from 01 to 12");
        return month;
    }

    private static int day(byte[] text, int dash, int end, int last, String form) {
        int day = field(text, dash, end, '-', form);
        if (day < 1 || day > last) {
            throw new BadValue("a day that exists: that month has days 01 to " + last);
        }
        return day;
    }

    private static int secondOfDay(byte[] text, int time, int end, String form) {
        int hour = pair(text, time, end, form);
        int minute = field(text, time + 2, end, ':', form);
        int second = hasSeconds(text, time, end) ? field(text, time + 5, end, ':', form) : 0;
        if (isLeapSecond(minute, second)) {
            second = 59;
        }
        boolean exists = hour < 24 ? minute < 60 && second < 60 : hour == 24 && minute + second == 0;
        int fraction = time + 9;
        require(
                exists && (hour < 24 || areZeros(text, fraction, afterTime(text, time, end))),
                "a time of day from 00:00:00 to 24:00:00, with minutes and seconds up to 59");
        if (end - fraction > 9) {
            require(areZeros(text, fraction + 9, afterTime(text, time, end)), WHOLE_NANOSECONDS);
        }
        return hour * 3600 + minute * 60 + second;
    }

    private static boolean areZeros(byte[] text, int from, int to) {
        for (int at = from; at < to; at++) {
            if (text[at] != '0') {
                return false;
            }
        }
        return true;
    }

    /** One ends a day in UTC, and so a quarter of an hour in any zone. As in java.time, it is read as the second before. */
    static boolean isLeapSecond(int minute, int second) {
        return second == 60 && minute % 15 == 14;
    }

    private static boolean hasSeconds(byte[] text, int time, int end) {
        return time + 5 < end && text[time + 5] == ':';
    }

    private static boolean isPoint(byte b) {
        return b == '.' || b == ',';
    }

    private static int afterTime(byte[] text, int time, int end) {
        if (!hasSeconds(text, time, end)) {
            return time + 5;
        }
        int at = time + 8;
        return at + 1 < end && isPoint(text[at]) && AsciiText.isDigit(text[at + 1])
                ? AsciiText.afterDigits(text, at + 1, end)
                : at;
    }

    private static int assumedOffset(long localSecond, @Nullable ZoneId assumed, String instead) {
        if (assumed instanceof ZoneOffset fixed) {
            return fixed.getTotalSeconds();
        } else if (assumed == null) {
            throw new BadValue("a zone such as Z or +01:00 after the time (to read times without one, add @AssumeZone"
                    + " or use " + instead + ")");
        }
        return Zones.place(LocalDateTime.ofEpochSecond(inRange(localSecond), 0, ZoneOffset.UTC), assumed)
                .getOffset()
                .getTotalSeconds();
    }

    private static void refuseZone(byte[] text, int time, int end, String form, String instead) {
        if (zoneOfTime(text, time, end, form) != NO_ZONE) {
            throw new BadValue("no zone after the time (to read times with one, use " + instead + ")");
        }
    }

    /** The offset in seconds that follows a time of day. After a date, {@code -05} could be a month or a day. */
    private static int zoneOfTime(byte[] text, int time, int end, String form) {
        int at = afterTime(text, time, end);
        if (at == end) {
            return NO_ZONE;
        } else if (text[at] == ' ') {
            at++;
        }
        int length = end - at;
        if (length == 1 && (text[at] == 'Z' || text[at] == 'z')) {
            return 0;
        } else if (AsciiText.is(text, at, end, "UTC") || AsciiText.is(text, at, end, "GMT")) {
            return 0;
        } else if (length == 3 || length == 5) {
            return offset(text, at, end, length == 3 ? 0 : pair(text, at + 3, end, form), form);
        }
        return zone(text, at, end, form);
    }

    /** The offset in seconds that is all the rest of the text, in XML Schema's form. */
    private static int zone(byte[] text, int at, int end, String form) {
        if (at == end) {
            return NO_ZONE;
        }
        if (at + 1 == end && text[at] == 'Z') {
            return 0;
        }
        require(at + 6 == end, form);
        return offset(text, at, end, field(text, at + 3, end, ':', form), form);
    }

    private static int offset(byte[] text, int at, int end, int minutes, String form) {
        require(text[at] == '+' || text[at] == '-', form);
        int offset = pair(text, at + 1, end, form) * 3600 + minutes * 60;
        require(minutes < 60 && offset <= MAX_OFFSET, "a zone from -14:00 to +14:00");
        return text[at] == '-' ? -offset : offset;
    }

    private static int field(byte[] text, int at, int end, char separator, String form) {
        require(at < end && text[at] == separator, form);
        return pair(text, at + 1, end, form);
    }

    private static int pair(byte[] text, int at, int end, String form) {
        require(at + 1 < end && AsciiText.isDigit(text[at]) && AsciiText.isDigit(text[at + 1]), form);
        return (text[at] - '0') * 10 + text[at + 1] - '0';
    }

    private static long inRange(long second) {
        require(second >= MIN_SECOND && second <= MAX_SECOND, "a year of at most nine digits");
        return second;
    }

    private static void require(boolean holds, String expected) {
        if (!holds) {
            throw new BadValue(expected);
        }
    }
}
