package dev.lockstep.xml.bind;

import dev.lockstep.Bytes;
import dev.lockstep.generated.AsciiText;
import dev.lockstep.generated.BadValue;
import dev.lockstep.generated.FloatWriter;
import dev.lockstep.generated.Numbers;
import dev.lockstep.generated.Slot;
import dev.lockstep.generated.Slot.Kind;
import dev.lockstep.xml.XmlConverter;
import dev.lockstep.xml.bind.Conversion.Form;
import dev.lockstep.xml.scalar.Binary;
import dev.lockstep.xml.scalar.Durations;
import dev.lockstep.xml.scalar.Scalars;
import dev.lockstep.xml.write.Utf8Text;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Period;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Makes the conversion that a model names. Only those of the kind {@code OBJECT} allocate as they read. */
final class Conversions {
    /** The most spellings that a message lists. */
    private static final int LISTED = 20;

    interface Maker {
        Object make(byte[] text, int from, int to);
    }

    /** Gives the count of bytes, which is no more than the text has. */
    private interface Decoder {
        int decode(byte[] text, int from, int to, byte[] into, int offset);
    }

    private Conversions() {}

    /** The words are a notation, a type, and what those need. Each of the constants is a name and its spelling. */
    static Conversion of(List<String> words, List<List<String>> constants, @Nullable ZoneId zone, JavaTypes types) {
        String type = words.get(1);
        return switch (words.get(0)) {
            case "XML_SCHEMA", "INNER_XML", "OUTER_XML" -> standard(type, words, zone);
            case "HEX" -> binary(type, Binary::readHex, Scalars::writeHex);
            case "BASE64" -> binary(type, Binary::readBase64, Scalars::writeBase64);
            case "SPELLED" -> enumeration(type, constants, types);
            case "CONVERTED" -> converted(types.converter(type));
            case "RFC_822" -> TimeConversions.rfc822(type, zone);
            case "PATTERN" -> TimeConversions.patterned(type, words.get(2), zone);
            default -> throw unknown(words.get(0));
        };
    }

    private static Conversion standard(String type, List<String> words, @Nullable ZoneId zone) {
        return switch (type) {
            case "BOOLEAN" ->
                exact(
                        Kind.BOOLEAN,
                        (slot, at, text, from, to) -> slot.putLong(at, Scalars.readBoolean(text, from, to) ? 1 : 0),
                        Object::toString);
            case "CHAR" ->
                exact(
                        Kind.CHAR,
                        (slot, at, text, from, to) -> slot.putLong(at, Scalars.readChar(text, from, to)),
                        item -> Scalars.writeChar((Character) item));
            case "INTEGER" ->
                integer(Integer.parseInt(words.get(2)), words.get(3).equals("signed"));
            case "FLOAT" ->
                exact(
                        Kind.FLOAT,
                        (slot, at, text, from, to) -> slot.putFloat(at, Numbers.readFloat(text, from, to)),
                        item -> FloatWriter.write((float) item));
            case "DOUBLE" ->
                exact(
                        Kind.DOUBLE,
                        (slot, at, text, from, to) -> slot.putDouble(at, Numbers.readDouble(text, from, to)),
                        item -> FloatWriter.write((double) item));
            case "STRING" -> verbatim(Kind.STRING, Object::toString);
            case "BYTES" ->
                verbatim(Kind.BYTES, item -> new Utf8Text().decode((Bytes) item).toString());
            case "BIG_DECIMAL" ->
                made(Form.EXACT, Numbers::readBigDecimal, item -> Numbers.writeBigDecimal((BigDecimal) item));
            case "BIG_INTEGER" ->
                made(Form.EXACT, Numbers::readBigInteger, item -> Numbers.writeBigInteger((BigInteger) item));
            case "UUID" -> made(Form.EXACT, Binary::readUuid, Object::toString);
            case "URI" -> made(Form.EXACT, Scalars::readUri, Object::toString);
            case "DURATION" -> made(Form.EXACT, Durations::readDuration, item -> Durations.write((Duration) item));
            case "PERIOD" -> made(Form.EXACT, Durations::readPeriod, item -> Durations.write((Period) item));
            default -> TimeConversions.standard(type, zone);
        };
    }

    static Conversion exact(Kind kind, Conversion.Reader reader, Function<Object, String> writer) {
        return new Conversion(kind, List.of(), Form.EXACT, reader, writer);
    }

    private static Conversion verbatim(Kind kind, Function<Object, String> writer) {
        return new Conversion(kind, List.of(), Form.VERBATIM, Slot::putBytes, writer);
    }

    /** For types that cannot be checked without making them. */
    static Conversion made(Form form, Maker maker, Function<Object, String> writer) {
        Conversion.Reader reader = (slot, at, text, from, to) -> slot.putObject(at, maker.make(text, from, to));
        return new Conversion(Kind.OBJECT, List.of(), form, reader, writer);
    }

    private static Conversion integer(int bytes, boolean signed) {
        return exact(
                List.of(Kind.BYTE, Kind.SHORT, Kind.INT, Kind.LONG).get(Integer.numberOfTrailingZeros(bytes)),
                (slot, at, text, from, to) -> slot.putLong(at, Numbers.readInteger(text, from, to, bytes, signed)),
                item -> Numbers.writeInteger(((Number) item).longValue(), bytes, signed));
    }

    private static Conversion binary(String type, Decoder decoder, Function<byte[], String> encoder) {
        return exact(
                Kind.valueOf(type),
                (slot, at, text, from, to) ->
                        slot.claim(at, decoder.decode(text, from, to, slot.reserve(to - from), slot.bytesUsed())),
                item -> encoder.apply(item instanceof Bytes bytes ? bytes.toByteArray() : (byte[]) item));
    }

    static String listed(List<String> all) {
        return all.stream().limit(LISTED).collect(Collectors.joining("\", \"", "one of \"", "\""))
                + (all.size() > LISTED ? " and " + (all.size() - LISTED) + " more" : "");
    }

    private static Conversion enumeration(String type, List<List<String>> constants, JavaTypes types) {
        Map<Object, String> spellings = new LinkedHashMap<>();
        constants.forEach(constant -> spellings.put(types.constant(type, constant.get(0)), constant.get(1)));
        byte[][] texts = spellings.values().stream()
                .map(text -> text.getBytes(StandardCharsets.UTF_8))
                .toArray(byte[][]::new);
        String expected = listed(List.copyOf(spellings.values()));
        return new Conversion(
                Kind.ENUM,
                spellings.keySet().stream().map(Optional::of).toList(),
                Form.EXACT,
                (slot, at, text, from, to) -> slot.putLong(at, indexAmong(texts, text, from, to, expected)),
                item -> spellings.getOrDefault(item, ((Enum<?>) item).name()));
    }

    private static int indexAmong(byte[][] spellings, byte[] text, int from, int to, String expected) {
        int start = AsciiText.start(text, from, to);
        int end = AsciiText.end(text, start, to);
        for (int i = 0; i < spellings.length; i++) {
            if (Arrays.equals(text, start, end, spellings[i], 0, spellings[i].length)) {
                return i;
            }
        }
        throw new BadValue(expected);
    }

    @SuppressWarnings("unchecked") // The compiler checked the converter against the getter, and that it can write.
    private static Conversion converted(XmlConverter<?> converter) {
        return made(
                Form.CONVERTED,
                (text, from, to) -> convert(converter, RecordFaults.text(text, from, to)),
                item -> Objects.requireNonNull(
                        ((XmlConverter.TwoWay<Object>) converter).write(item),
                        () -> converter.getClass().getName() + " wrote null"));
    }

    private static Object convert(XmlConverter<?> converter, String text) {
        try {
            return Objects.requireNonNull(converter.read(text), "it returned null");
        } catch (RuntimeException refusal) {
            String why = Objects.requireNonNullElse(
                    refusal.getMessage(), refusal.getClass().getName());
            String name = converter.getClass().getSimpleName();
            throw new Conversion.Refusal("expected a text that " + name + " reads (" + why + ")", refusal);
        }
    }

    static IllegalArgumentException unknown(String word) {
        return new IllegalArgumentException("The model has an unknown type: " + word);
    }
}
