package dev.lockstep.cli.run;

import dev.lockstep.Bytes;
import dev.lockstep.Failure;
import dev.lockstep.Piece;
import dev.lockstep.dynamic.DynamicParser;
import dev.lockstep.dynamic.OutputHandle;
import dev.lockstep.dynamic.ParserListener;
import dev.lockstep.generated.FloatWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes a line for each thing that a parser does. A fault of the writer is an {@link UncheckedIOException}. */
final class EventPrinter implements ParserListener {
    /** Bytes of a span, and the offset that follows them. */
    private record Part(Bytes bytes, long offset, boolean first, boolean last) {
        Part followedBy(Part next) {
            byte[] both = Arrays.copyOf(bytes.toByteArray(), bytes.length() + next.bytes.length());
            next.bytes.copyTo(both, bytes.length());
            return new Part(Bytes.wrap(both), next.offset, first, next.last);
        }
    }

    private final List<OutputHandle> outputs;
    private final Writer out;

    /** By span, the start of a character that the edge of a chunk has cut. */
    private final Map<String, Part> held = new LinkedHashMap<>();

    EventPrinter(List<OutputHandle> outputs, Writer out) {
        this.outputs = outputs;
        this.out = out;
    }

    @Override
    public void hook(String name, DynamicParser parser) {
        release(parser);
        write(event("hook", name, parser.offset()), parser);
    }

    @Override
    public void span(String name, Piece piece, DynamicParser parser) {
        Part part = new Part(piece, parser.offset(), piece.isFirst(), piece.isLast());
        Part earlier = held.remove(name);
        if (earlier != null && part.first()) {
            write(name, earlier, parser);
        } else if (earlier != null) {
            part = earlier.followedBy(part);
        }
        Bytes bytes = part.bytes();
        int cut = part.last() ? 0 : JsonBytes.unfinished(bytes);
        int whole = bytes.length() - cut;
        if (cut == 0 || whole > 0) {
            write(name, new Part(bytes.slice(0, whole), part.offset() - cut, part.first(), part.last()), parser);
        }
        if (cut > 0) {
            Bytes rest = bytes.slice(whole).copy();
            held.put(name, new Part(rest, part.offset(), part.first() && whole == 0, false));
        }
    }

    void yielded(DynamicParser parser) {
        release(parser);
        write(event("yield", parser.yieldCode(), parser.offset()), parser);
    }

    void done(DynamicParser parser) {
        release(parser);
        write(event("done", parser.finishCode(), parser.offset()), parser);
    }

    void failed(DynamicParser parser) {
        release(parser);
        Failure failure = parser.failure();
        write(
                event("fail", failure.kind().name(), failure.offset())
                        .string("expected", failure.expected())
                        .literal("found", failure.found() < 0 ? "null" : failure.found()),
                parser);
    }

    void flush() {
        try {
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** No hook, yield or result may overtake the bytes before it. */
    private void release(DynamicParser parser) {
        held.forEach((name, part) -> write(name, part, parser));
        held.clear();
    }

    private static JsonObject event(String kind, @Nullable String name, long offset) {
        return new JsonObject().string("event", kind).string("name", name).literal("offset", offset);
    }

    private void write(String span, Part part, DynamicParser parser) {
        JsonBytes data = JsonBytes.of(part.bytes().toByteArray());
        JsonObject line = event("span", span, part.offset())
                .literal("first", part.first())
                .literal("last", part.last())
                .string("data", data.decoded());
        data.hex().ifPresent(hex -> line.string("dataHex", hex));
        write(line, parser);
    }

    private void write(JsonObject line, DynamicParser parser) {
        JsonObject values = new JsonObject();
        JsonObject exact = new JsonObject();
        for (OutputHandle output : outputs) {
            String name = output.name();
            if (output instanceof OutputHandle.OfBytes buffer) {
                JsonBytes text = JsonBytes.of(buffer.get(parser).toByteArray());
                values.string(name, text.decoded());
                text.hex().ifPresent(hex -> exact.string(name, hex));
            } else if (output instanceof OutputHandle.OfLong number) {
                long bits = number.get(parser);
                values.literal(name, number.isUnsigned() ? Long.toUnsignedString(bits) : Long.toString(bits));
            } else if (output instanceof OutputHandle.OfFloat number) {
                float value = number.get(parser);
                values.literal(name, json(value, FloatWriter.write(value)));
                if (Float.isNaN(value)) {
                    exact.string(name, HexFormat.of().toHexDigits(Float.floatToRawIntBits(value)));
                }
            } else if (output instanceof OutputHandle.OfDouble number) {
                double value = number.get(parser);
                values.literal(name, json(value, FloatWriter.write(value)));
                if (Double.isNaN(value)) {
                    exact.string(name, HexFormat.of().toHexDigits(Double.doubleToRawLongBits(value)));
                }
            } else if (output instanceof OutputHandle.OfBoolean flag) {
                values.literal(name, flag.get(parser));
            } else {
                values.string(
                        name, ((OutputHandle.OfEnum<?>) output).get(parser).toString());
            }
        }
        line.literal("outputs", values);
        if (!exact.isEmpty()) {
            line.literal("outputsHex", exact);
        }
        try {
            out.append(line.toString()).append('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** JSON has no number for a NaN or an infinity, and many readers take a plain -0 for the integer 0. */
    private static String json(double value, String digits) {
        if (!Double.isFinite(value)) {
            return "\"" + value + "\"";
        }
        return digits.equals("-0") ? "-0.0" : digits;
    }
}
