package dev.lockstep.xml.engine;

import dev.lockstep.generated.AbstractBytes;
import dev.lockstep.xml.syntax.Utf8Builder;

/** Bytes that may come in several tokens. They stay where they are in the input for as long as they lie side by side. */
final class TokenBytes extends AbstractBytes {
    private final Utf8Builder copy = new Utf8Builder();
    private byte[] input = {};
    private int from;
    private int length;
    private boolean copied;

    /** Whether they are known to be ASCII. */
    boolean ascii;

    @Override
    public int length() {
        return length;
    }

    @Override
    protected byte[] array() {
        return copied ? copy.array() : input;
    }

    @Override
    protected int arrayOffset() {
        return copied || length == 0 ? 0 : from;
    }

    void clear() {
        length = 0;
        copied = false;
        ascii = false;
    }

    /** The first bytes since it was cleared. */
    void setAscii(byte[] bytes, int start, int count) {
        set(bytes, start, count);
        ascii = true;
    }

    private void set(byte[] bytes, int start, int count) {
        if (input != bytes) {
            input = bytes;
        }
        from = start;
        length = count;
    }

    void add(byte[] bytes, int start, int end) {
        ascii = false;
        if (length == 0 && !copied) {
            set(bytes, start, 0);
        } else if (copied || input != bytes || from + length != start) {
            save();
            copy.append(bytes, start, end);
        }
        length += end - start;
    }

    void add(int codePoint) {
        rewriting().append(codePoint);
        rewritten();
    }

    /** Where to append. Call {@link #rewritten} afterwards. */
    Utf8Builder rewriting() {
        ascii = false;
        save();
        return copy;
    }

    void rewritten() {
        length = copy.length();
    }

    /** Makes the bytes independent of the input. */
    void save() {
        if (!copied) {
            copy.truncate(0);
            copy.append(input, length == 0 ? 0 : from, length == 0 ? 0 : from + length);
            copied = true;
        }
    }

    /** For when the input is about to change. */
    void release() {
        if (length > 0) {
            save();
        }
        input = copy.array();
    }
}
