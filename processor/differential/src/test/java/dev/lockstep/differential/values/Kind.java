package dev.lockstep.differential.values;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.generated.BadValue;
import dev.lockstep.generated.FloatWriter;
import dev.lockstep.generated.Numbers;
import dev.lockstep.xml.scalar.Binary;
import dev.lockstep.xml.scalar.Scalars;
import dev.lockstep.xml.scalar.TimeWriter;
import dev.lockstep.xml.scalar.Times;
import java.time.Instant;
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
    HEX;

    static final String REFUSED = "refused";

    List<String> texts() {
        Texts texts = new Texts();
        return switch (this) {
            case BOOL -> texts.booleans();
            case FLOAT, DOUBLE -> texts.reals();
            case TIMESTAMP -> texts.timestamps();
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
