package dev.lockstep.cli.message;

import dev.lockstep.Bytes;
import dev.lockstep.MessageCodec;
import dev.lockstep.MessageException;
import dev.lockstep.MessageParser;
import dev.lockstep.cli.io.Json;
import dev.lockstep.cli.io.StandardOutput;
import dev.lockstep.dynamic.MessageField;
import dev.lockstep.dynamic.MessageValue;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;

/** Writes a line of JSON for each message of an input, and reports each stretch of damage. */
public final class Decoder {
    private static final int CHUNK = 1 << 16;

    private final StandardOutput out;
    private final Consumer<String> complaints;
    private final StringBuilder line = new StringBuilder();

    public Decoder(StandardOutput out, Consumer<String> complaints) {
        this.out = out;
        this.complaints = complaints;
    }

    public void run(MessageCodec<MessageValue> codec, InputStream in) throws IOException {
        MessageParser parser = codec.withBadRecordHandler(this::report).viewParser(this::print);
        byte[] chunk = new byte[CHUNK];
        for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
            parser.feed(chunk, 0, count);
            out.flush();
        }
        parser.end();
        out.flush();
    }

    private void report(MessageException damage) {
        out.flush();
        complaints.accept(damage.getMessage() + " (skipped " + damage.length()
                + (damage.length() == 1 ? " byte" : " bytes") + " from offset " + damage.start() + ")");
    }

    private void print(MessageValue message) {
        line.setLength(0);
        object(message);
        byte[] bytes = line.append('\n').toString().getBytes(StandardCharsets.UTF_8);
        out.write(bytes, 0, bytes.length);
    }

    private void object(MessageValue message) {
        String separator = "";
        line.append('{');
        for (MessageField field : message.type().fields()) {
            if (message.has(field)) {
                key(separator, field.name());
                item(field, message.get(field));
                separator = ", ";
            }
        }
        line.append('}');
    }

    private void key(String before, String name) {
        Json.quote(name, line.append(before));
        line.append(": ");
    }

    private void item(MessageField field, Object item) {
        if (item instanceof List<?> items) {
            line.append('[');
            for (int i = 0; i < items.size(); i++) {
                line.append(i == 0 ? "" : ", ");
                item(field, items.get(i));
            }
            line.append(']');
        } else if (item instanceof MessageValue chosen && field.kind() == MessageField.Kind.CHOICE) {
            key("{", chosen.type().name());
            object(chosen);
            line.append('}');
        } else if (item instanceof MessageValue nested) {
            object(nested);
        } else if (item instanceof String text) {
            Json.quote(text, line);
        } else if (item instanceof Bytes bytes) {
            line.append('"')
                    .append(HexFormat.of().formatHex(bytes.toByteArray()))
                    .append('"');
        } else if (item instanceof Float single) {
            line.append(JsonFloats.write(single));
        } else if (item instanceof Double real) {
            line.append(JsonFloats.write(real));
        } else {
            line.append(item instanceof BigDecimal exact ? exact.toPlainString() : item);
        }
    }
}
