package dev.lockstep.xml.scalar;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;

/** Writes XML Schema's dates and times, which unlike ISO 8601's always have seconds and never a plus before the year. */
public final class TimeWriter {
    private TimeWriter() {}

    /** Any of the dates and times that {@link Times} reads. A {@code ZonedDateTime} in a region has its brackets. */
    public static String write(TemporalAccessor value) {
        if (value instanceof Instant instant) {
            return write(inUtc(instant));
        }
        if (value instanceof ZonedDateTime zoned) {
            String region = zoned.getZone() instanceof ZoneOffset ? "" : "[" + zoned.getZone() + "]";
            return write(zoned.toOffsetDateTime()) + region;
        }
        if (value instanceof OffsetDateTime moment) {
            return write(moment.toLocalDateTime()) + zone(moment.getOffset());
        }
        if (value instanceof OffsetTime time) {
            return write(time.toLocalTime()) + zone(time.getOffset());
        }
        if (value instanceof LocalDateTime local) {
            return write(local.toLocalDate()) + "T" + write(local.toLocalTime());
        }
        if (value instanceof LocalDate date) {
            return write(YearMonth.from(date)) + "-" + padded(date.getDayOfMonth(), 2);
        }
        if (value instanceof LocalTime time) {
            return DateTimeFormatter.ISO_LOCAL_TIME.format(time);
        }
        if (value instanceof YearMonth month) {
            return padded(month.getYear(), 4) + "-" + padded(month.getMonthValue(), 2);
        }
        if (value instanceof Year year) {
            return padded(year.getValue(), 4);
        }
        return MonthDay.from(value).toString();
    }

    static OffsetDateTime inUtc(Instant instant) {
        if (instant.getEpochSecond() < Times.MIN_SECOND || instant.getEpochSecond() > Times.MAX_SECOND) {
            throw new IllegalArgumentException("cannot write " + instant + ": a year has at most nine digits");
        }
        return instant.atOffset(ZoneOffset.UTC);
    }

    static String zone(ZoneOffset offset) {
        int seconds = offset.getTotalSeconds();
        if (seconds % 60 != 0 || Math.abs(seconds) > Times.MAX_OFFSET) {
            throw new IllegalArgumentException(
                    "cannot write the offset " + offset + ": it must be whole minutes from -14:00 to +14:00");
        }
        return offset.getId();
    }

    private static String padded(int value, int width) {
        String digits = Integer.toString(Math.abs(value));
        return (value < 0 ? "-" : "") + "0".repeat(Math.max(width - digits.length(), 0)) + digits;
    }
}
