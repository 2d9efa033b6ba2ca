package dev.lockstep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Steps through the parts between separators without allocating. Make one and reuse it, on one thread at a time.
 *
 * <pre>{@code
 * commas.reset(parser.fields());
 * while (commas.next()) {
 *     handle(commas.part());
 * }
 * }</pre>
 *
 * <p>Separators are found from the left and do not overlap. There is always one more part than there are separators, so
 * parts can be empty. A separator that is empty, or that {@link Bytes} does not take as a byte or as text, is an {@link
 * IllegalArgumentException}.
 */
public final class ByteSplitter {
    private static final int EXHAUSTED = -1;

    private final Bytes separator;
    private final ByteSlice whole = new ByteSlice();
    private final ByteSlice part = new ByteSlice();
    private int nextStart = EXHAUSTED;

    /** Splits at one byte, given from -128 to 255. */
    public ByteSplitter(int separator) {
        this(new byte[] {ByteSlice.single(separator)});
    }

    public ByteSplitter(byte[] separator) {
        this(Bytes.wrap(separator));
    }

    /** Splits at the text's UTF-8 encoding. */
    public ByteSplitter(CharSequence separator) {
        this(Bytes.copyOf(separator));
    }

    public ByteSplitter(Bytes separator) {
        if (separator.isEmpty()) {
            throw new IllegalArgumentException("A separator needs at least one byte.");
        }
        this.separator = separator.copy();
    }

    /** Starts before the first part of the source, which must stay valid while its parts are read. */
    public void reset(Bytes source) {
        whole.set(source, 0, source.length());
        part.set(whole, 0, 0);
        nextStart = 0;
    }

    /** Moves to the next part, and says whether there was one. */
    public boolean next() {
        if (nextStart == EXHAUSTED) {
            part.set(whole, 0, 0);
            return false;
        }
        int found = whole.indexOf(separator, nextStart);
        part.set(whole, nextStart, found < 0 ? whole.length() : found);
        nextStart = found < 0 ? EXHAUSTED : found + separator.length();
        return true;
    }

    /** The current part, or no bytes if there is none. It is always the same view, which {@link #next()} moves. */
    public Bytes part() {
        return part;
    }

    List<Bytes> slicesOf(Bytes source) {
        List<Bytes> slices = new ArrayList<>();
        reset(source);
        for (int start = 0; next(); start = nextStart) {
            slices.add(source.slice(start, start + part.length()));
        }
        return Collections.unmodifiableList(slices);
    }
}
