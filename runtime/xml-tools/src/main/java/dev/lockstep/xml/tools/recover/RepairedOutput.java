package dev.lockstep.xml.tools.recover;

import dev.lockstep.xml.internal.produce.Origin;
import dev.lockstep.xml.internal.produce.XmlSink;
import java.util.ArrayDeque;
import java.util.Deque;

/** The repaired XML on its way to the parser. It is held back, within a bound, from where an end tag may yet be put in. */
final class RepairedOutput {
    private static final int MAX_HELD = 1 << 22;

    /** What a stretch weighs beside its characters. */
    private static final int OVERHEAD = 64;

    /** Some XML, or a gap for it. */
    static final class Stretch {
        private final Origin start;
        private final Origin end;
        private String xml;
        private boolean undecided;

        private Stretch(String xml, Origin start, Origin end) {
            this.xml = xml;
            this.start = start;
            this.end = end;
        }

        /** Whether it is a gap that can still be filled. */
        boolean isOpen() {
            return undecided;
        }

        void leaveEmpty() {
            undecided = false;
        }

        Origin place() {
            return start;
        }
    }

    private final Deque<Stretch> held = new ArrayDeque<>();
    private long weight;

    void add(CharSequence xml, Origin start, Origin end) {
        held.add(new Stretch(xml.toString(), start, end));
        weight += OVERHEAD + xml.length();
    }

    Stretch addGap(Origin at) {
        add("", at, at);
        held.getLast().undecided = true;
        return held.getLast();
    }

    void fill(Stretch gap, String xml) {
        gap.xml = xml;
        gap.undecided = false;
        weight += xml.length();
    }

    boolean isEmpty() {
        return held.isEmpty();
    }

    /** Writes the next stretch if it need not wait, and says whether it did. */
    boolean release(XmlSink piece) {
        Stretch first = held.peek();
        if (first == null || (first.undecided && weight < MAX_HELD)) {
            return false;
        }
        held.remove().leaveEmpty();
        weight -= OVERHEAD + first.xml.length();
        if (!first.xml.isEmpty()) {
            piece.from(first.start);
            piece.markup(first.xml).until(first.end);
        }
        return true;
    }
}
