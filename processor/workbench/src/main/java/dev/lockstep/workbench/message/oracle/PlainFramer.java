package dev.lockstep.workbench.message.oracle;

import dev.lockstep.compiler.internal.codec.Codec;
import dev.lockstep.compiler.internal.message.FaultKind;
import dev.lockstep.compiler.internal.message.Layout;
import dev.lockstep.compiler.internal.message.Part;
import dev.lockstep.workbench.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Finds the messages and the damage in all the bytes that come before the input ends or goes idle. */
public final class PlainFramer {
    /** A stretch of the bytes. */
    public sealed interface Finding {
        int start();

        int length();
    }

    /** A message. A reader must have the needed bytes to know it, and one more than there are stands for their end. */
    public record Found(int start, int length, Value value, int needed) implements Finding {}

    /** Its length is 0 if it ends the parse. */
    public record Damaged(int start, int length, Fault fault) implements Finding {}

    private PlainFramer() {}

    public static List<Finding> frame(Layout layout, List<Long> inputs, String bytes, boolean goesOn) {
        List<Finding> findings = new ArrayList<>();
        Optional<Damaged> open = Optional.empty();
        Optional<Fault> seeking = Optional.empty();
        for (int at = 0; at < bytes.length(); ) {
            Optional<Found> found = Optional.empty();
            if (seeking.isPresent()) {
                open = Optional.of(open.orElse(new Damaged(at, 0, seeking.get())));
            } else if (layout.idle().bytes().indexOf(bytes.charAt(at)) < 0) {
                try {
                    found = Optional.of(read(layout, inputs, bytes, at));
                } catch (Fault fault) {
                    open = Optional.of(open.orElse(new Damaged(at, 0, fault)));
                    seeking = open.map(Damaged::fault)
                            .filter(unused -> layout.boundary().isPresent());
                }
            }
            if (layout.boundary().equals(OptionalInt.of(bytes.charAt(at)))) {
                seeking = Optional.empty();
            }
            if (found.isPresent()) {
                open.ifPresent(findings::add);
                open = Optional.empty();
                findings.add(found.get());
                at += found.get().length();
            } else if (open.isPresent() && !goesOn) {
                break;
            } else {
                at++;
                open = open.map(so -> new Damaged(so.start(), so.length() + 1, so.fault()));
                if (open.isPresent() && open.get().length() == Codec.LONGEST_STRETCH) {
                    findings.add(open.get());
                    open = Optional.empty();
                }
            }
        }
        open.ifPresent(findings::add);
        return findings;
    }

    /** What a reader makes of the message that the bytes begin with, up to any fault. */
    public static List<Mark> marks(Layout layout, List<Long> inputs, String bytes) {
        List<Mark> marks = new ArrayList<>();
        try {
            PlainReader.read(
                    layout, inputs, Cursor.inTheOpen(bytes, 0, layout.window()).marking(marks::add), part -> {});
            return marks;
        } catch (Fault fault) {
            return marks;
        }
    }

    /** The parts that a reader begins, in the first message after an offset and up to any fault. */
    public static List<Part> partsBegun(Layout layout, List<Long> inputs, String bytes, int from) {
        int start = from;
        while (start < bytes.length() && layout.idle().bytes().indexOf(bytes.charAt(start)) >= 0) {
            start++;
        }
        List<Part> parts = new ArrayList<>();
        try {
            if (start < bytes.length()) {
                PlainReader.read(layout, inputs, Cursor.inTheOpen(bytes, start, layout.window()), parts::add);
            }
            return parts;
        } catch (Fault fault) {
            return parts;
        }
    }

    /** The message that begins at an offset. It is empty only if no byte follows. */
    public static Found read(Layout layout, List<Long> inputs, String bytes, int start) {
        Cursor in = Cursor.inTheOpen(bytes, start, layout.window());
        Value value = PlainReader.read(layout, inputs, in, part -> {});
        if (in.offset() == start && start < bytes.length()) {
            throw new Fault(FaultKind.LEFT_OVER, start, "");
        }
        return new Found(start, in.offset() - start, value, in.needed());
    }
}
