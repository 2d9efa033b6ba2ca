package dev.lockstep.workbench.message.oracle;

import dev.lockstep.compiler.internal.message.Extent;
import dev.lockstep.compiler.internal.message.FaultKind;
import dev.lockstep.compiler.internal.message.Form;
import dev.lockstep.compiler.internal.pattern.Dfa;
import dev.lockstep.workbench.value.Octets;
import dev.lockstep.workbench.value.Value;
import java.util.Optional;
import java.util.OptionalInt;

/** Reads bytes and text. */
final class Texts {
    private Texts() {}

    static Value read(Form.Text form, long[] variables, Cursor in, Cursor.Spot spot) {
        String bytes = extent(form.extent(), form.capacity(), variables, in, spot);
        check(bytes, form.capacity(), form.isUtf8(), spot);
        Value.Data data = new Value.Data(bytes);
        return form.words().isEmpty()
                ? data
                : Value.Whole.of(
                        Meanings.owner(form.words(), data).orElseThrow(() -> spot.fault(FaultKind.UNKNOWN_TAG)));
    }

    static void check(String bytes, OptionalInt capacity, boolean isUtf8, Cursor.Spot spot) {
        size(bytes.length(), capacity, spot);
        if (isUtf8 && !Octets.isUtf8(bytes)) {
            throw spot.fault(FaultKind.ENCODING);
        }
    }

    /** Refuses a count of bytes or items that is negative, or too great. */
    static long size(long count, OptionalInt most, Cursor.Spot spot) {
        if (count < 0) {
            throw spot.fault(FaultKind.RANGE);
        } else if (most.isPresent() && count > most.getAsInt()) {
            throw spot.fault(FaultKind.CAPACITY);
        }
        return count;
    }

    private static String extent(Extent extent, OptionalInt capacity, long[] variables, Cursor in, Cursor.Spot spot) {
        if (extent instanceof Extent.Counted counted) {
            return in.take(size(Formulas.value(counted.count().formula(), variables), capacity, spot), spot);
        } else if (extent instanceof Extent.Prefixed prefixed) {
            Value count = Meanings.value(prefixed.count(), Raw.read(prefixed.count(), in, spot))
                    .orElseThrow();
            return in.take(size(Meanings.number(prefixed.count(), count), capacity, spot), spot);
        } else if (extent instanceof Extent.Padded padded) {
            long count = Formulas.value(padded.count().formula(), variables);
            return unpadded(in.take(size(count, OptionalInt.empty(), spot), spot), padded.filler());
        } else if (extent instanceof Extent.Until until) {
            StringBuilder text = new StringBuilder();
            while (!in.peek(until.mark().length(), spot).equals(until.mark())) {
                size(text.appendCodePoint(in.next(spot)).length(), capacity, spot);
            }
            in.take(until.mark().length(), spot);
            return text.toString();
        } else if (extent instanceof Extent.Matched matched) {
            return matched(matched.automaton(), capacity, in, spot);
        }
        return in.take(in.rest(spot), spot);
    }

    static String unpadded(String bytes, int filler) {
        return filler == 0 ? bytes.split("\0", -1)[0] : Octets.withoutLast(filler, bytes);
    }

    private static String matched(Dfa automaton, OptionalInt capacity, Cursor in, Cursor.Spot spot) {
        StringBuilder text = new StringBuilder();
        Dfa.State state = automaton.state(0);
        while (!state.edges().isEmpty()) {
            Optional<Dfa.State> next = step(automaton, state, in.look(spot));
            if (next.isEmpty()) {
                break;
            }
            state = next.get();
            size(text.appendCodePoint(in.next(spot)).length(), capacity, spot);
        }
        if (!state.accepts()) {
            in.want(1, spot);
            throw spot.fault(FaultKind.MISMATCH);
        }
        return text.toString();
    }

    static boolean matches(Dfa automaton, String text) {
        Optional<Dfa.State> state = Optional.of(automaton.state(0));
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            state = state.flatMap(from -> step(automaton, from, next));
        }
        return state.filter(Dfa.State::accepts).isPresent();
    }

    private static Optional<Dfa.State> step(Dfa automaton, Dfa.State from, int next) {
        return from.edges().stream()
                .filter(edge -> next >= 0 && edge.on().contains(next))
                .map(edge -> automaton.state(edge.target()))
                .findFirst();
    }
}
