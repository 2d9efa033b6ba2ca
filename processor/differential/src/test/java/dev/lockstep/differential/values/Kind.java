package dev.lockstep.differential.values;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.generated.BadValue;
import dev.lockstep.generated.FloatWriter;
import dev.lockstep.generated.Numbers;
import dev.lockstep.xml.scalar.Binary;
import dev.lockstep.xml.scalar.Scalars;
import dev.lockstep.xml.scalar.TimeWriter;
import dev.lockstep.xml.scalar.Times;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.temporal.TemporalAccessor;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;

/** The types that both Java and C convert, with Java's answer in the form that the C driver prints. */
enum Kind {
    INT8,
    INT16,
    INT32,
    INT64,
    UINT8,
    UINT16,
    UINT32,
    UINT64,
    BOOL,
    FLOAT,
    DOUBLE,
    TIMESTAMP,
    UUID,
    BASE64,
    HEX,
    YEAR,
    YEAR_MONTH,
    MONTH_DAY,
    DATE,
    TIME,
    DATE_TIME,
    OFFSET_TIME,
    OFFSET_DATE_TIME,
    ANY_DATE_TIME,
    DECIMAL;

    static final String REFUSED = "refused";

    List<String> texts() {
        Texts texts = new Texts();
        return switch (this) {
            case BOOL -> texts.booleans();
            case FLOAT, DOUBLE -> texts.reals();
            case TIMESTAMP, OFFSET_DATE_TIME, ANY_DATE_TIME -> texts.timestamps();
            case YEAR -> texts.parts("(?<=\\d)-\\d\\d-\\d\\d[Tt ][\\d:.,]+", "");
            case YEAR_MONTH -> texts.parts("-\\d\\d[Tt ][\\d:.,]+", "");
            case MONTH_DAY -> texts.parts("-?\\d+(-\\d\\d-\\d\\d)[Tt ][\\d:.,]+", "-$1");
            case DATE -> texts.parts("[Tt ][\\d:.,]+", "");
            case TIME, OFFSET_TIME -> texts.parts("[-\\d]+[Tt ]", "");
            case DATE_TIME -> texts.parts("(Z|\\+14:00)", "");
            case DECIMAL -> texts.decimals();
            case UUID -> texts.uuids();
            case BASE64 -> texts.base64();
            case HEX -> texts.hex();
            default -> texts.integers();
        };
    }

    int bits() {
        return Integer.parseInt(name().substring(signed() ? 3 : 4));
    }

    boolean signed() {
        return name().startsWith("INT");
    }

    /** The value read, a space, and the value written again. */
    String inJava(String text) {
        // The digits on either side would change the value, if a reader strayed.
        byte[] bytes = ("1" + text + "1").getBytes(UTF_8);
        try {
            return convert(bytes, bytes.length - 1);
        } catch (BadValue e) {
            return REFUSED;
        }
    }

    private String convert(byte[] text, int to) {
        return switch (this) {
            case BOOL -> both(Scalars.readBoolean(text, 1, to), v -> v ? "1" : "0", Object::toString);
            case FLOAT -> both(Numbers.readFloat(text, 1, to), Kind::show, FloatWriter::write);
            case DOUBLE -> both(Numbers.readDouble(text, 1, to), Kind::show, FloatWriter::write);
            case TIMESTAMP ->
                both(
                        Instant.ofEpochSecond(Times.epochSecond(text, 1, to, null), Times.nano(text, 1, to)),
                        Kind::show,
                        TimeWriter::write);
            case YEAR -> time(Times.year(text, 1, to));
            case YEAR_MONTH -> time(Times.yearMonth(text, 1, to));
            case MONTH_DAY -> time(Times.monthDay(text, 1, to));
            case DATE -> time(Times.localDate(text, 1, to));
            case TIME -> time(Times.localTime(text, 1, to));
            case DATE_TIME -> time(Times.localDateTime(text, 1, to));
            case OFFSET_TIME -> time(Times.offsetTime(text, 1, to, null));
            case OFFSET_DATE_TIME -> time(Times.offsetDateTime(text, 1, to, null));
            case ANY_DATE_TIME -> "time " + Times.respelled(text, 1, to);
            case DECIMAL -> decimal(Numbers.readBigDecimal(text, 1, to));
            case UUID -> both(Binary.readUuid(text, 1, to), v -> v.toString().replace("-", ""), Object::toString);
            case BASE64 ->
                both(
                        Arrays.copyOf(text, Binary.readBase64(text, 1, to, text, 0)),
                        HexFormat.of()::formatHex,
                        Scalars::writeBase64);
            case HEX ->
                both(
                        Arrays.copyOf(text, Binary.readHex(text, 1, to, text, 0)),
                        HexFormat.of()::formatHex,
                        Scalars::writeHex);
            default ->
                both(
                        Numbers.readInteger(text, 1, to, bits() / 8, signed()),
                        Long::toHexString,
                        v -> Numbers.writeInteger(v, bits() / 8, signed()));
        };
    }

    /** Its text shows every member. */
    private static String time(TemporalAccessor value) {
        return "time " + TimeWriter.write(value);
    }

    /** C has less room. */
    private static String decimal(BigDecimal value) {
        boolean fits = Math.abs(value.scale()) <= 40
                && value.setScale(Math.max(value.scale(), 0)).unscaledValue().bitLength() < Long.SIZE;
        return fits ? both(value, v -> v.unscaledValue() + "/" + v.scale(), Numbers::writeBigDecimal) : REFUSED;
    }

    private static <T> String both(T value, Function<T, String> show, Function<T, String> write) {
        return show.apply(value) + " " + write.apply(value);
    }

    static String show(float value) {
        return Integer.toHexString(Float.floatToRawIntBits(value));
    }

    static String show(double value) {
        return Long.toHexString(Double.doubleToRawLongBits(value));
    }

    static String show(Instant value) {
        return value.getEpochSecond() + "+" + value.getNano();
    }
}
