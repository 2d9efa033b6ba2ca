package dev.lockstep.xml.scalar;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAccessor;
import java.util.Base64;
import java.util.HexFormat;
import java.util.UUID;

/**
 * Values in XML Schema's lexical forms.
 *
 * <p>A reader takes a range of UTF-8, drops the blanks around it, and throws {@link BadValue} if the rest spells no
 * value. Those that return a primitive do not allocate, but for a table and a kilobyte a thread that long fractions set
 * up once. A writer gives a text that reads as an equal value, or throws {@link IllegalArgumentException} if there is
 * none. A fraction of a nanosecond is refused.
 */
public final class Scalars {
    private Scalars() {}

    /** A whole number of 1, 2, 4 or 8 bytes. The largest unsigned ones come back as the same bits. */
    public static long readInteger(byte[] text, int from, int to, int bytes, boolean signed) {
        return Numbers.read(text, from, to, bytes, signed);
    }

    /** An unsigned value is taken from the low bytes, so it may have been widened with its sign. */
    public static String writeInteger(long value, int bytes, boolean signed) {
        return signed ? Long.toString(value) : Long.toUnsignedString(value & (-1L >>> (64 - 8 * bytes)));
    }

    public static boolean readBoolean(byte[] text, int from, int to) {
        int start = Text.start(text, from, to);
        int end = Text.end(text, start, to);
        if (Text.is(text, start, end, "true") || Text.is(text, start, end, "1")) {
            return true;
        }
        if (Text.is(text, start, end, "false") || Text.is(text, start, end, "0")) {
            return false;
        }
        throw new BadValue("true, false, 1 or 0");
    }

    public static String writeBoolean(boolean value) {
        return Boolean.toString(value);
    }

    /** A blank that is the whole text is that character. */
    public static char readChar(byte[] text, int from, int to) {
        int start = to - from == 1 ? from : Text.start(text, from, to);
        int length = to - from == 1 ? 1 : Text.end(text, start, to) - start;
        if (length == 1 && text[start] >= 0) {
            return (char) text[start];
        }
        if (length == 2 && (text[start] & 0xe0) == 0xc0) {
            return (char) ((text[start] & 0x1f) << 6 | (text[start + 1] & 0x3f));
        }
        if (length == 3 && (text[start] & 0xf0) == 0xe0) {
            return (char) ((text[start] & 0x0f) << 12 | (text[start + 1] & 0x3f) << 6 | (text[start + 2] & 0x3f));
        }
        throw new BadValue("one character, up to U+FFFF");
    }

    public static String writeChar(char value) {
        if (Character.isSurrogate(value)) {
            throw new IllegalArgumentException("cannot write half of a surrogate pair");
        }
        return String.valueOf(value);
    }

    /** The nearest float, for any number of digits. A number too large, or that would become zero, is an error. */
    public static float readFloat(byte[] text, int from, int to) {
        return Float.intBitsToFloat((int) FloatFormat.SINGLE.read(text, from, to));
    }

    public static String writeFloat(float value) {
        return FloatWriter.write(value);
    }

    /** The nearest double, for any number of digits. A number too large, or that would become zero, is an error. */
    public static double readDouble(byte[] text, int from, int to) {
        return Double.longBitsToDouble(FloatFormat.DOUBLE.read(text, from, to));
    }

    public static String writeDouble(double value) {
        return FloatWriter.write(value);
    }

    /** Of at most 10,000 characters. */
    public static BigInteger readBigInteger(byte[] text, int from, int to) {
        return Numbers.readBigInteger(Text.trimmed(text, from, to));
    }

    public static String writeBigInteger(BigInteger value) {
        return Numbers.write(value);
    }

    /** Of at most 10,000 characters, and with a scale no further from zero than that. It may have an exponent. */
    public static BigDecimal readBigDecimal(byte[] text, int from, int to) {
        return Numbers.readBigDecimal(Text.trimmed(text, from, to));
    }

    public static String writeBigDecimal(BigDecimal value) {
        return Numbers.write(value);
    }

    public static UUID readUuid(byte[] text, int from, int to) {
        return Binary.readUuid(Text.trimmed(text, from, to));
    }

    public static String writeUuid(UUID value) {
        return value.toString();
    }

    public static URI readUri(byte[] text, int from, int to) {
        try {
            return new URI(Text.trimmed(text, from, to));
        } catch (URISyntaxException e) {
            String place = e.getIndex() < 0 ? "" : " at character " + (e.getIndex() + 1);
            throw new BadValue("a URI (" + e.getReason() + place + ")");
        }
    }

    public static String writeUri(URI value) {
        return value.toString();
    }

    /**
     * Decodes into an array, and returns the count of bytes. Room for {@code to - from} is enough, and the array may be
     * the text itself if the offset is not past {@code from}. Blanks inside are allowed; padding is required.
     */
    public static int readBase64(byte[] text, int from, int to, byte[] into, int offset) {
        return Binary.readBase64(text, from, to, into, offset);
    }

    public static String writeBase64(byte[] value) {
        return Base64.getEncoder().encodeToString(value);
    }

    /** Decodes into an array as {@link #readBase64} does. */
    public static int readHex(byte[] text, int from, int to, byte[] into, int offset) {
        return Binary.readHex(text, from, to, into, offset);
    }

    public static String writeHex(byte[] value) {
        return HexFormat.of().withUpperCase().formatHex(value);
    }

    public static Instant readInstant(byte[] text, int from, int to) {
        return Instant.ofEpochSecond(readEpochSecond(text, from, to), readNano(text, from, to));
    }

    /** Checks the whole text of an instant, and gives its seconds. */
    public static long readEpochSecond(byte[] text, int from, int to) {
        return Times.epochSecond(text, from, to);
    }

    /** The nanoseconds of a text that {@link #readEpochSecond} has accepted. */
    public static int readNano(byte[] text, int from, int to) {
        return Times.nano(text, from, to);
    }

    public static OffsetDateTime readOffsetDateTime(byte[] text, int from, int to) {
        return Times.offsetDateTime(text, from, to);
    }

    /** A region may follow in brackets, as in {@code 2024-05-17T09:30:00+02:00[Europe/Paris]}. */
    public static ZonedDateTime readZonedDateTime(byte[] text, int from, int to) {
        return Times.zonedDateTime(text, from, to);
    }

    public static LocalDateTime readLocalDateTime(byte[] text, int from, int to) {
        return Times.localDateTime(text, from, to);
    }

    /** As written: a zone after it is checked and left out. */
    public static LocalDate readLocalDate(byte[] text, int from, int to) {
        return Times.localDate(text, from, to);
    }

    public static LocalTime readLocalTime(byte[] text, int from, int to) {
        return Times.localTime(text, from, to);
    }

    public static OffsetTime readOffsetTime(byte[] text, int from, int to) {
        return Times.offsetTime(text, from, to);
    }

    /** As written: a zone after it is checked and left out. */
    public static YearMonth readYearMonth(byte[] text, int from, int to) {
        return Times.yearMonth(text, from, to);
    }

    /** As written: a zone after it is checked and left out. */
    public static Year readYear(byte[] text, int from, int to) {
        return Times.year(text, from, to);
    }

    /** As written: a zone after it is checked and left out. */
    public static MonthDay readMonthDay(byte[] text, int from, int to) {
        return Times.monthDay(text, from, to);
    }

    /** Any of the dates and times above. A {@code ZonedDateTime} in a region has its brackets. */
    public static String writeTemporal(TemporalAccessor value) {
        return TimeWriter.write(value);
    }

    /** A day counts as 24 hours. */
    public static Duration readDuration(byte[] text, int from, int to) {
        return Durations.readDuration(Text.trimmed(text, from, to));
    }

    public static String writeDuration(Duration value) {
        return Durations.write(value);
    }

    public static Period readPeriod(byte[] text, int from, int to) {
        return Durations.readPeriod(Text.trimmed(text, from, to));
    }

    public static String writePeriod(Period value) {
        return Durations.write(value);
    }

    /** Years of two digits run from 1950 to 2049. */
    public static OffsetDateTime readRfc822(byte[] text, int from, int to) {
        return Rfc822.read(Text.trimmed(text, from, to));
    }

    /** An {@code Instant}, {@code OffsetDateTime} or {@code ZonedDateTime}. The form has no fraction and no region. */
    public static String writeRfc822(TemporalAccessor value) {
        return Rfc822.write(value instanceof Instant instant ? TimeWriter.inUtc(instant) : OffsetDateTime.from(value));
    }
}
