package dev.lockstep.xml.bind;

import dev.lockstep.xml.scalar.Scalars;
import dev.lockstep.xml.scalar.TimePattern;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalQuery;
import java.util.List;
import java.util.function.LongFunction;

/** Chooses the conversion that a model names. */
final class Conversions {
    private Conversions() {}

    /** Each of the constants is a name and its spelling. */
    static Conversion of(List<String> words, List<List<String>> constants, JavaTypes types) {
        return switch (words.get(0)) {
            case "BOOLEAN" -> new Stored.Truth();
            case "CHAR" -> new Stored.Char();
            case "FLOAT" -> new Stored.SingleFloat();
            case "DOUBLE" -> new Stored.DoubleFloat();
            case "STRING" -> new Stored.Text();
            case "BYTES" -> new Stored.Octets(Stored::copy, false, true);
            case "BIG_DECIMAL" -> new Stored.Made(Scalars::readBigDecimal);
            case "BIG_INTEGER" -> new Stored.Made(Scalars::readBigInteger);
            case "UUID" -> new Stored.Made(Scalars::readUuid);
            case "URI" -> new Stored.Made(Scalars::readUri);
            case "INTEGER" ->
                new Stored.Whole(Integer.parseInt(words.get(1)), words.get(2).equals("signed"), box(words.get(3)));
            case "HEX" -> new Stored.Octets(Scalars::readHex, words.get(1).equals("array"), false);
            case "BASE64" -> new Stored.Octets(Scalars::readBase64, words.get(1).equals("array"), false);
            case "ENUM" ->
                new EnumConversion(
                        constants.stream()
                                .<Enum<?>>map(constant -> types.constant(words.get(1), constant.get(0)))
                                .toList(),
                        constants.stream().map(constant -> constant.get(1)).toList());
            case "CONVERTED" -> new Converted(types.converter(words.get(1)));
            case "XML_SCHEMA" ->
                words.get(1).equals("INSTANT") ? new Stored.Moment() : new Stored.Made(schemaTime(words.get(1)));
            case "RFC_822" -> {
                TemporalQuery<?> type = query(words.get(1));
                yield new Stored.Made(
                        (text, from, to) -> Scalars.readRfc822(text, from, to).query(type));
            }
            case "PATTERN" -> {
                TemporalQuery<?> type = query(words.get(1));
                TimePattern pattern = new TimePattern(words.get(2));
                yield new Stored.Made((text, from, to) -> pattern.read(text, from, to, type));
            }
            default -> throw unknown(words.get(0));
        };
    }

    private static LongFunction<Object> box(String type) {
        return switch (type) {
            case "byte", "java.lang.Byte" -> value -> (byte) value;
            case "short", "java.lang.Short" -> value -> (short) value;
            case "int", "java.lang.Integer" -> value -> (int) value;
            case "long", "java.lang.Long" -> value -> value;
            default -> throw unknown(type);
        };
    }

    private static Stored.Maker schemaTime(String type) {
        return switch (type) {
            case "OFFSET_DATE_TIME" -> Scalars::readOffsetDateTime;
            case "ZONED_DATE_TIME" -> Scalars::readZonedDateTime;
            case "LOCAL_DATE_TIME" -> Scalars::readLocalDateTime;
            case "LOCAL_DATE" -> Scalars::readLocalDate;
            case "LOCAL_TIME" -> Scalars::readLocalTime;
            case "OFFSET_TIME" -> Scalars::readOffsetTime;
            case "YEAR_MONTH" -> Scalars::readYearMonth;
            case "YEAR" -> Scalars::readYear;
            case "MONTH_DAY" -> Scalars::readMonthDay;
            case "DURATION" -> Scalars::readDuration;
            case "PERIOD" -> Scalars::readPeriod;
            default -> throw unknown(type);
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
            default -> throw unknown(type);
        };
    }

    private static IllegalArgumentException unknown(String word) {
        return new IllegalArgumentException("The model has an unknown type: " + word);
    }
}
