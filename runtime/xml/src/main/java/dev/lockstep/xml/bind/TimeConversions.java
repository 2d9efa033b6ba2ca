package dev.lockstep.xml.bind;

import dev.lockstep.generated.AsciiText;
import dev.lockstep.generated.BadValue;
import dev.lockstep.generated.Slot.Kind;
import dev.lockstep.xml.XmlDate;
import dev.lockstep.xml.XmlDateTime;
import dev.lockstep.xml.XmlTime;
import dev.lockstep.xml.bind.Conversion.Form;
import dev.lockstep.xml.bind.Conversions.Maker;
import dev.lockstep.xml.scalar.Rfc822;
import dev.lockstep.xml.scalar.TimePattern;
import dev.lockstep.xml.scalar.TimeWriter;
import dev.lockstep.xml.scalar.Times;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQuery;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The conversions of dates and times. The zone is that of {@code @AssumeZone}. */
final class TimeConversions {
    private TimeConversions() {}

    static Conversion standard(String type, @Nullable ZoneId zone) {
        return switch (type) {
            case "INSTANT" ->
                Conversions.exact(
                        Kind.INSTANT,
                        (slot, at, text, from, to) -> slot.putInstant(
                                at, Times.epochSecond(text, from, to, zone), Times.nanoOfInstant(text, from, to)),
                        TimeConversions::write);
            case "XML_DATE_TIME" -> asWritten(XmlDateTime::new);
            case "XML_DATE" -> asWritten(XmlDate::new);
            case "XML_TIME" -> asWritten(XmlTime::new);
            default -> Conversions.made(Form.EXACT, maker(type, zone), TimeConversions::write);
        };
    }

    static Conversion rfc822(String type, @Nullable ZoneId zone) {
        TemporalQuery<?> query = query(type);
        return Conversions.made(
                Form.LOSSY,
                (text, from, to) -> Rfc822.read(text, from, to, zone).query(query),
                item -> Rfc822.write((TemporalAccessor) item));
    }

    static Conversion patterned(String type, String letters, @Nullable ZoneId zone) {
        TemporalQuery<?> query = query(type);
        TimePattern pattern = new TimePattern(letters, zone);
        return Conversions.made(
                Form.LOSSY,
                (text, from, to) -> pattern.read(text, from, to, query),
                item -> pattern.write((TemporalAccessor) item));
    }

    private static Conversion asWritten(Function<String, Object> type) {
        return Conversions.made(
                Form.EXACT, (text, from, to) -> made(type, AsciiText.trimmed(text, from, to)), Object::toString);
    }

    private static Object made(Function<String, Object> type, String text) {
        try {
            return type.apply(text);
        } catch (IllegalArgumentException refused) {
            throw refused.getCause() instanceof BadValue bad ? bad : refused;
        }
    }

    private static String write(Object item) {
        return TimeWriter.write((TemporalAccessor) item);
    }

    private static Maker maker(String type, @Nullable ZoneId zone) {
        return switch (type) {
            case "OFFSET_DATE_TIME" -> (text, from, to) -> Times.offsetDateTime(text, from, to, zone);
            case "ZONED_DATE_TIME" -> (text, from, to) -> Times.zonedDateTime(text, from, to, zone);
            case "OFFSET_TIME" -> (text, from, to) -> Times.offsetTime(text, from, to, zone);
            case "LOCAL_DATE_TIME" -> Times::localDateTime;
            case "LOCAL_DATE" -> Times::localDate;
            case "LOCAL_TIME" -> Times::localTime;
            case "YEAR_MONTH" -> Times::yearMonth;
            case "YEAR" -> Times::year;
            case "MONTH_DAY" -> Times::monthDay;
            default -> throw Conversions.unknown(type);
        };
    }

    private static TemporalQuery<?> query(String type) {
        return switch (type) {
            case "INSTANT" -> Instant::from;
            case "OFFSET_DATE_TIME" -> OffsetDateTime::from;
            case "ZONED_DATE_TIME" -> ZonedDateTime::from;
            case "LOCAL_DATE_TIME" -> LocalDateTime::from;
            case "LOCAL_DATE" -> LocalDate::from;
            case "LOCAL_TIME" -> LocalTime::from;
            case "OFFSET_TIME" -> OffsetTime::from;
            case "YEAR_MONTH" -> YearMonth::from;
            case "YEAR" -> Year::from;
            case "MONTH_DAY" -> MonthDay::from;
            default -> throw Conversions.unknown(type);
        };
    }
}
