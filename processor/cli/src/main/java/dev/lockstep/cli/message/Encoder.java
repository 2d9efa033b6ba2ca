package dev.lockstep.cli.message;

import dev.lockstep.MessageCodec;
import dev.lockstep.cli.io.BadInputException;
import dev.lockstep.cli.io.StandardOutput;
import dev.lockstep.dynamic.MessageType;
import dev.lockstep.dynamic.MessageValue;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes the message of each line of JSON. A bad line is reported, and nothing of it is written. */
public final class Encoder {
    private static final int CHUNK = 1 << 16;
    private static final int LONGEST_LINE = 1 << 28;
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

    private final MessageType type;
    private final MessageCodec<MessageValue> codec;
    private final StandardOutput out;
    private final Consumer<String> complaints;
    private final ByteArrayOutputStream line = new ByteArrayOutputStream();
    private boolean isTooLong;
    private long number;

    public Encoder(
            MessageType type, MessageCodec<MessageValue> codec, StandardOutput out, Consumer<String> complaints) {
        this.type = type;
        this.codec = codec;
        this.out = out;
        this.complaints = complaints;
    }

    public void run(InputStream in) throws IOException {
        byte[] chunk = new byte[CHUNK];
        for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
            int from = 0;
            for (int i = 0; i < count; i++) {
                if (chunk[i] == '\n') {
                    keep(chunk, from, i);
                    endLine();
                    from = i + 1;
                }
            }
            keep(chunk, from, count);
            out.flush();
        }
        endLine();
        out.flush();
    }

    private void keep(byte[] chunk, int from, int to) {
        isTooLong |= to - from > LONGEST_LINE - line.size();
        if (!isTooLong) {
            line.write(chunk, from, to - from);
        }
    }

    private void endLine() throws IOException {
        number++;
        try {
            if (isTooLong) {
                throw new BadInputException("the line is longer than 256 MiB");
            }
            Optional<MessageValue> message = JsonMessage.read(type, line.toByteArray());
            if (message.isPresent()) {
                codec.write(message.get(), out);
            }
        } catch (BadInputException | IllegalArgumentException refusal) {
            out.flush();
            complaints.accept("line " + number + ": " + printable(String.valueOf(refusal.getMessage())));
        }
        line.reset();
        isTooLong = false;
    }

    /** A reason may quote a name from the line, which must neither end the report's line nor steer a terminal. */
    private static String printable(String reason) {
        return CONTROL.matcher(reason)
                .replaceAll(control -> Matcher.quoteReplacement(
                        "\\u" + HexFormat.of().toHexDigits(control.group().charAt(0))));
    }
}
