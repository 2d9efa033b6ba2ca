package dev.lockstep.compiler.internal.message;

import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Location;
import dev.lockstep.compiler.internal.source.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Follows the phase through a layout, and refuses anything but bit fields in the middle of a byte. */
public final class Alignment {
    private record Entry(int struct, Phase phase) {}

    private final List<Layout.Body> bodies;
    private final Map<Entry, Phase> exits = new HashMap<>();

    public Alignment(List<Layout.Body> bodies) {
        this.bodies = bodies;
    }

    public void requireWholeBytes(Location at) {
        List<Part> parts = bodies.get(0).parts();
        requireAligned(
                after(0, Phase.ALIGNED),
                parts.isEmpty() ? at : parts.get(parts.size() - 1).at(),
                "the message would end");
    }

    /** A recursive struct ends on a byte, so that its phase is known before all of it has been followed. */
    public Phase after(int struct, Phase phase) {
        Entry entry = new Entry(struct, phase);
        if (!exits.containsKey(entry)) {
            exits.put(entry, Phase.ALIGNED);
            Layout.Body body = bodies.get(struct);
            Phase exit = after(body.parts(), phase);
            if (body.isRecursive()) {
                requireAligned(
                        exit, body.parts().get(body.parts().size() - 1).at(), "a type that holds itself would end");
            }
            exits.put(entry, exit);
        }
        return exits.get(entry);
    }

    public Phase after(List<Part> parts, Phase phase) {
        Phase now = phase;
        for (Part part : parts) {
            now = after(part, now);
        }
        return now;
    }

    public Phase after(Part part, Phase phase) {
        Location at = part.at();
        return switch (part.kind()) {
            case CHECK, SALT -> phase;
            case ALIGN -> Phase.ALIGNED;
            case FIELD -> after(((Part.Field) part).form(), phase, at);
            case IF -> join(after(((Part.If) part).then(), phase), after(((Part.If) part).otherwise(), phase), at);
            case PAD -> {
                Part.Pad pad = (Part.Pad) part;
                yield pad.order().isPresent()
                        ? bits(
                                phase,
                                Lengths.least(pad.count().formula().range()),
                                pad.order().get(),
                                at)
                        : requireAligned(phase, at, "this would begin");
            }
            case CONSTANT, PAD_REST, WITHIN, RESERVE, OPTIONAL, CHECKED, STUFFED, TRIMMED -> {
                requireAligned(phase, at, "this would begin");
                List<Part> inside = part instanceof Part.Checked checked ? checked.covered() : part.parts();
                yield requireAligned(after(inside, phase), at, "this block would end");
            }
        };
    }

    public Phase after(Form form, Phase phase, Location at) {
        return switch (form.kind()) {
            case TAG, SALT -> phase;
            case NUMBER ->
                ((Form.Numeric) form).encoding() instanceof Encoding.Bits field
                        ? bits(phase, field.width(), field.order(), at)
                        : requireAligned(phase, at, "this would begin");
            case TEXT -> requireAligned(phase, at, "this would begin");
            case PREFIXED -> after(((Form.Prefixed) form).item(), requireAligned(phase, at, "this would begin"), at);
            case NESTED -> after(((Form.Nested) form).struct(), phase);
            case REPEAT -> repeat((Form.Repeat) form, phase, at);
            case CHOICE -> {
                Phase tagged = ((Form.Choice) form).selector() instanceof Form.Selector.Here here
                        ? after(here.form(), phase, at)
                        : phase;
                yield afterTag((Form.Choice) form, tagged, at);
            }
        };
    }

    /** After a choice, given the phase after its tag. */
    public Phase afterTag(Form.Choice choice, Phase tagged, Location at) {
        return choice.held().stream()
                .map(alternative -> after(alternative.struct(), tagged))
                .reduce((one, other) -> join(one, other, at))
                .orElseThrow();
    }

    /** The phase that does for the beginning of every item. */
    public Phase ofItems(Form.Repeat list, Phase phase, Location at) {
        Phase items = join(phase, after(list.item(), phase, at), at);
        return join(items, after(list.item(), items, at), at);
    }

    private Phase repeat(Form.Repeat list, Phase phase, Location at) {
        Phase items = ofItems(list, phase, at);
        if (!(list.ending() instanceof Form.Ending.Counted counted)) {
            return requireAligned(items, at, "a list with no count would have an item");
        }
        Formula count = counted.count().formula();
        if (count instanceof Formula.Literal literal) {
            return after(literal.value(), list.item(), phase, at);
        }
        // If each group of items ends as it began, so does any number of groups, as in repeat [size * 8] u1.
        return after(1L << zeroBits(count), list.item(), phase, at).equals(phase) ? phase : items;
    }

    /** How many of the three lowest bits are sure to be 0. Overflow leaves them so. */
    private static int zeroBits(Formula formula) {
        int zeros = 0;
        if (formula instanceof Formula.Literal literal) {
            zeros = Long.numberOfTrailingZeros(literal.value());
        } else if (formula instanceof Formula.Arithmetic arithmetic) {
            int left = zeroBits(arithmetic.left());
            int right = zeroBits(arithmetic.right());
            zeros = switch (arithmetic.operator()) {
                case MULTIPLY -> left + right;
                case SHIFT_LEFT -> left + (int) Lengths.least(arithmetic.right().range());
                case AND -> Math.max(left, right);
                case ADD, SUBTRACT, OR, XOR, REMAINDER -> Math.min(left, right);
                case DIVIDE, SHIFT_RIGHT -> 0;
            };
        }
        return Math.min(zeros, 3);
    }

    private Phase after(long count, Form item, Phase phase, Location at) {
        // There are few phases, so those of the items soon go round in a cycle.
        List<Phase> seen = new ArrayList<>();
        Phase now = phase;
        while (seen.size() < count && !seen.contains(now)) {
            seen.add(now);
            now = after(item, now, at);
        }
        int start = seen.indexOf(now);
        return start < 0 ? now : seen.get(start + (int) ((count - start) % (seen.size() - start)));
    }

    private static Phase bits(Phase phase, long width, BitOrder order, Location at) {
        join(phase, new Phase(1, order), at);
        return phase.plus(width, order);
    }

    private static Phase join(Phase one, Phase other, Location at) {
        if (one.clashesWith(other)) {
            throw new GrammarException(
                    Problem.ALIGNMENT,
                    at,
                    "one byte could have bit fields in both orders here",
                    "Finish the byte first, with 'pad' or 'align', or use 'bits lsb' for both.");
        }
        return one.or(other);
    }

    private static Phase requireAligned(Phase phase, Location at, String what) {
        if (!phase.isAligned()) {
            throw new GrammarException(
                    Problem.ALIGNMENT,
                    at,
                    what
                            + (phase.isKnown()
                                    ? " " + phase.bits() + " bits into a byte"
                                    : " in the middle of a byte, for some values"),
                    phase.isKnown()
                            ? "Finish the byte inside 'bits { }', with: pad " + (Byte.SIZE - phase.bits()) + ";"
                            : "Finish the byte first, with: align;");
        }
        return phase;
    }
}
