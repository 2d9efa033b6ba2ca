package dev.lockstep.cli.message;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.MessageCodec;
import dev.lockstep.MessageException;
import dev.lockstep.MessageParser;
import dev.lockstep.cli.io.StandardOutput;
import dev.lockstep.compiler.internal.message.Layout;
import dev.lockstep.compiler.internal.message.Part;
import dev.lockstep.dynamic.MessageValue;
import dev.lockstep.workbench.message.oracle.Mark;
import dev.lockstep.workbench.message.oracle.PlainFramer;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;

/**
 * Shows an input as a hex dump with each field beside its bytes. The real parser says where the messages and the damage are,
 * and the oracle then walks each stretch to find its fields.
 */
public final class Explainer {
    private static final int CHUNK = 1 << 12;

    private final Layout layout;
    private final List<Long> inputs;
    private final StandardOutput out;
    private final MessageParser parser;

    /** Stops at the first fault, and so gives the cause of any one frame. */
    private final MessageParser strict;

    /** The constant that every message begins with, if there is one. */
    private final Optional<String> opening;

    /** The input from {@link #base} on, one byte to a character. */
    private final StringBuilder held = new StringBuilder();

    private long base;

    /** How much of what is held has been shown. */
    private int shown;

    private boolean sawDamage;

    public Explainer(Layout layout, List<Long> inputs, MessageCodec<MessageValue> codec, StandardOutput out) {
        this.layout = layout;
        this.inputs = inputs;
        this.out = out;
        this.parser = codec.withBadRecordHandler(this::damage).viewParser(view -> message());
        this.strict = codec.viewParser(view -> {});
        this.opening = Part.all(layout.body(0).parts())
                .filter(part -> !(part instanceof Part.Checked || part instanceof Part.Reserve))
                .findFirst()
                .flatMap(part -> part instanceof Part.Constant first ? Optional.of(first.bytes()) : Optional.empty());
    }

    /** Says whether all the input was good. */
    public boolean run(InputStream in) throws IOException {
        byte[] chunk = new byte[CHUNK];
        for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
            held.append(new String(chunk, 0, count, ISO_8859_1));
            parser.feed(chunk, 0, count);
            out.flush();
            held.delete(0, shown);
            base += shown;
            shown = 0;
        }
        parser.end();
        idleUpTo(held.length());
        out.flush();
        return !sawDamage;
    }

    private void message() {
        int end = (int) (parser.offset() - base);
        int start = shown;
        while (start < end && layout.idle().bytes().indexOf(held.charAt(start)) >= 0) {
            start++;
        }
        idleUpTo(start);
        HexDump dump = dump(layout.body(0).name(), end);
        dump.marks(PlainFramer.marks(layout, inputs, held.substring(start, end)));
        print(dump.finish(""), end);
    }

    /** The parser gives one cause for a stretch. Each further frame that begins in it is explained too. */
    private void damage(MessageException damage) {
        sawDamage = true;
        int end = (int) (damage.start() - base + damage.length());
        idleUpTo((int) (damage.start() - base));
        while (shown < end) {
            // The frame may reach into the good messages that follow.
            String frame = held.substring(shown, (int) Math.min(held.length(), (long) shown + layout.window()));
            List<Mark> marks = PlainFramer.marks(layout, inputs, frame);
            long understood = marks.stream()
                    .filter(mark -> mark.layer() == 0)
                    .mapToLong(mark -> mark.to() / Byte.SIZE)
                    .reduce(1, Math::max);
            int next = opening.map(first -> held.indexOf(first, shown + (int) understood))
                    .orElse(-1);
            next = next < 0 ? end : Math.min(next, end);
            HexDump dump = dump("Damage", next);
            if (base + shown == damage.start()) {
                dump.fault(damage.offset(), causeOf(damage));
            } else {
                faultOf(frame).ifPresent(fault -> dump.fault(base + shown + fault.offset(), causeOf(fault)));
            }
            dump.marks(marks);
            print(dump.finish("skipped"), next);
        }
    }

    private Optional<MessageException> faultOf(String frame) {
        strict.reset();
        strict.feed(frame.getBytes(ISO_8859_1));
        strict.end();
        return strict.error().filter(fault -> fault.start() == 0);
    }

    private static String causeOf(MessageException fault) {
        return (fault.path().isEmpty() ? "" : fault.path() + ": ") + fault.reason();
    }

    private void idleUpTo(int end) {
        if (end > shown) {
            print(dump("Idle", end).finish(""), end);
        }
    }

    private HexDump dump(String title, int end) {
        return new HexDump(title, base + shown, held.substring(shown, end));
    }

    private void print(String text, int end) {
        byte[] bytes = text.getBytes(UTF_8);
        out.write(bytes, 0, bytes.length);
        shown = end;
    }
}
