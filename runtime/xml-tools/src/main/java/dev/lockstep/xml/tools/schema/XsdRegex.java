package dev.lockstep.xml.tools.schema;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** A pattern of XML Schema, matched in one pass over a value: all ways through it are followed at once, after Thompson. */
final class XsdRegex {
    /** The states of part of a pattern are made from the last back, since a counted part is made more than once. */
    private interface Part {
        int before(int next);
    }

    /** It takes a character and goes to {@code next}; or, with no test, goes on to both states. */
    private record State(@Nullable IntPredicate test, int next, int other) {}

    private static final int ACCEPT = 0;

    private final List<State> states = new ArrayList<>(List.of(new State(c -> false, ACCEPT, ACCEPT)));
    private final int start;

    /** The pattern must be well-formed. */
    XsdRegex(String pattern) {
        start = choice(new RegexText(pattern)).before(ACCEPT);
    }

    boolean matches(String value) {
        Step now = new Step();
        Step then = new Step();
        now.enter(start);
        for (int at = 0; at < value.length() && now.count > 0; ) {
            int c = value.codePointAt(at);
            at += Character.charCount(c);
            then.count = 0;
            for (int i = 0; i < now.count; i++) {
                State state = states.get(now.members[i]);
                if (state.test() != null && state.test().test(c)) {
                    then.enter(state.next());
                }
            }
            Step spare = now;
            now = then;
            then = spare;
        }
        return now.has(ACCEPT);
    }

    /** The states that some characters lead to, as a sparse set. */
    private final class Step {
        final int[] members = new int[states.size()];
        private final int[] indexes = new int[states.size()];
        int count;

        boolean has(int state) {
            return indexes[state] < count && members[indexes[state]] == state;
        }

        void enter(int first) {
            int followed = count;
            add(first);
            while (followed < count) {
                State state = states.get(members[followed++]);
                if (state.test() == null) {
                    add(state.next());
                    add(state.other());
                }
            }
        }

        private void add(int state) {
            if (!has(state)) {
                indexes[state] = count;
                members[count++] = state;
            }
        }
    }

    private Part choice(RegexText text) {
        Part first = sequence(text);
        List<Part> others = new ArrayList<>();
        while (text.take("|")) {
            others.add(sequence(text));
        }
        return next -> {
            int entry = first.before(next);
            for (Part other : others) {
                entry = add(new State(null, entry, other.before(next)));
            }
            return entry;
        };
    }

    private Part sequence(RegexText text) {
        Deque<Part> lastFirst = new ArrayDeque<>();
        while (!text.endsBranch()) {
            lastFirst.push(repeated(atom(text), text));
        }
        return next -> {
            int entry = next;
            for (Part part : lastFirst) {
                entry = part.before(entry);
            }
            return entry;
        };
    }

    private Part atom(RegexText text) {
        if (text.take("(")) {
            Part group = choice(text);
            text.take(")");
            return group;
        }
        IntPredicate test = text.characters();
        return next -> add(new State(test, next, next));
    }

    private Part repeated(Part part, RegexText text) {
        if (text.take("?")) {
            return repeat(part, 0, 1);
        } else if (text.take("*")) {
            return repeat(part, 0, -1);
        } else if (text.take("+")) {
            return repeat(part, 1, -1);
        } else if (!text.take("{")) {
            return part;
        }
        String[] counts = text.until('}').split(",", -1);
        String most = counts[counts.length - 1];
        return repeat(part, Integer.parseInt(counts[0]), most.isEmpty() ? -1 : Integer.parseInt(most));
    }

    /** A negative {@code most} sets no bound. */
    private Part repeat(Part part, int least, int most) {
        return next -> {
            int entry = next;
            if (most < 0) {
                entry = add(new State(null, next, next));
                states.set(entry, new State(null, part.before(entry), next));
            }
            for (int i = least; i < most; i++) {
                entry = add(new State(null, part.before(entry), next));
            }
            for (int i = 0; i < least; i++) {
                entry = part.before(entry);
            }
            return entry;
        };
    }

    private int add(State state) {
        states.add(state);
        return states.size() - 1;
    }
}
