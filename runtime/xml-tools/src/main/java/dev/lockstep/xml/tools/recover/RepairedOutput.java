package dev.lockstep.xml.tools.recover;

import dev.lockstep.xml.internal.produce.Origin;
import dev.lockstep.xml.internal.produce.XmlSink;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The repaired XML on its way to the parser. It is held back from where an end tag may yet be put in. */
final class RepairedOutput implements Closeable {
    private static final int MAX_IN_MEMORY = 1 << 22;

    sealed interface Held permits Stretch, Overflow.Block {}

    /** What a stretch weighs beside its characters. */
    private static final int OVERHEAD = 64;

    /** Some XML, or a gap for it. */
    static final class Stretch implements Held {
        final Origin start;
        final Origin end;
        String xml;
        private boolean undecided;

        Stretch(String xml, Origin start, Origin end) {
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

    private final long lookAhead;

    /** What comes before the recent stretches: blocks in the file, the gaps between them, and a block that was read back. */
    private final Deque<Held> older = new ArrayDeque<>();

    private final Deque<Stretch> recent = new ArrayDeque<>();
    private @Nullable Overflow overflow;

    /** That of the recent stretches. */
    private long weight;

    private long offset;

    /** A gap stays empty once the source has been read so far beyond it. */
    RepairedOutput(long lookAhead) {
        this.lookAhead = lookAhead;
    }

    void add(CharSequence xml, Origin start, Origin end) {
        recent.add(new Stretch(xml.toString(), start, end));
        weight += OVERHEAD + xml.length();
        offset = end.offset();
    }

    Stretch addGap(Origin at) {
        add("", at, at);
        recent.getLast().undecided = true;
        return recent.getLast();
    }

    void fill(Stretch gap, String xml) {
        gap.xml = xml;
        gap.undecided = false;
    }

    boolean isEmpty() {
        return older.isEmpty() && recent.isEmpty();
    }

    private void moveToFile() throws IOException {
        if (overflow == null) {
            overflow = new Overflow();
        }
        while (!recent.isEmpty()) {
            List<Stretch> decided = new ArrayList<>();
            while (!recent.isEmpty() && !recent.element().undecided) {
                decided.add(recent.remove());
            }
            older.add(decided.isEmpty() ? recent.remove() : overflow.store(decided));
        }
        weight = 0;
    }

    @Override
    public void close() throws IOException {
        if (overflow != null) {
            overflow.close();
        }
    }

    /** Writes the next stretch if it need not wait, and says whether it did. */
    boolean release(XmlSink piece) throws IOException {
        if (older.peek() instanceof Overflow.Block block) {
            older.remove();
            List<Stretch> stored = Objects.requireNonNull(overflow).take(block);
            for (int i = stored.size() - 1; i >= 0; i--) {
                older.push(stored.get(i));
            }
        }
        Stretch first = older.peek() instanceof Stretch stretch ? stretch : recent.peek();
        if (first == null || (first.undecided && offset - first.start.offset() < lookAhead)) {
            if (weight >= MAX_IN_MEMORY) {
                moveToFile();
            }
            return false;
        }
        first.leaveEmpty();
        if (older.poll() == null) {
            recent.remove();
            weight = Math.max(0, weight - OVERHEAD - first.xml.length());
        }
        if (!first.xml.isEmpty()) {
            piece.from(first.start);
            piece.markup(first.xml).until(first.end);
        }
        return true;
    }
}
