package dev.lockstep.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.MessageCodec;
import dev.lockstep.MessageException;
import dev.lockstep.MessageParser;
import dev.lockstep.compiler.internal.Messages;
import dev.lockstep.compiler.internal.codec.Codec;
import dev.lockstep.compiler.internal.message.Layout;
import dev.lockstep.compiler.internal.mirror.FaultException;
import dev.lockstep.compiler.internal.source.Environment;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** An input that begins with "message" is a layout, for the checker and the lowering. Any other is bytes for two codecs. */
public final class MessageTarget {
    private static final Environment LOCKED_DOWN = Environment.EMPTY.lockedDown(Set.of());

    private MessageTarget() {}

    public static void fuzzerTestOneInput(byte[] input) {
        check(input);
    }

    /** Returns the first line of a layout's refusal, or its size. For bytes, it returns what each codec made of them. */
    static String check(byte[] input) {
        String text = new String(input, UTF_8);
        if (text.startsWith("message")) {
            return compile(text);
        }
        return read(FastPacketWire.codec().withInput("reply", input.length % 4 == 3), input) + " "
                + read(FastDatagramWire.codec(), input);
    }

    private static String compile(String text) {
        try {
            Layout layout = Messages.check(new Source("fuzzed", text), LOCKED_DOWN, text.length() % 2 == 0);
            for (Codec.Shape shape : Codec.Shape.values()) {
                Messages.lower(layout, shape);
            }
            return "at most " + layout.size() + " bytes";
        } catch (GrammarException | FaultException refused) {
            return refused.getMessage().lines().findFirst().orElseThrow();
        }
    }

    private static <T> List<String> read(MessageCodec<T> codec, byte[] input) {
        List<String> whole = new ArrayList<>();
        codec.withBadRecordHandler(damage -> whole.add(describe(damage))).forEach(input, message -> {
            whole.add(message.toString());
            writeBack(codec, message);
        });
        List<String> pushed = new ArrayList<>();
        MessageParser parser = codec.withBadRecordHandler(damage -> pushed.add(describe(damage)))
                .viewParser(view -> pushed.add(codec.copyOf(view).toString()));
        Chunks.of(input).forEach(parser::feed);
        parser.end();
        Same.lines("views in chunks", whole, pushed);
        return whole;
    }

    private static String describe(MessageException damage) {
        return damage.kind() + " in " + damage.length() + " bytes from " + damage.start() + ", " + damage.getMessage();
    }

    private static <T> void writeBack(MessageCodec<T> codec, T message) {
        byte[] written;
        try {
            written = codec.toBytes(message);
        } catch (IllegalArgumentException refused) {
            // A writer sends some things that a reader can do without, which may take a message past its limit.
            if (refused.getMessage().contains("longer than its limit")) {
                return;
            }
            throw refused;
        }
        T again = codec.read(written);
        if (!again.equals(message)) {
            throw new AssertionError(message + " was written, and read back as " + again);
        }
    }
}
