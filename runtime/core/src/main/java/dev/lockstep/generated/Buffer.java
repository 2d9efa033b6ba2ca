package dev.lockstep.generated;

import java.util.Arrays;

/** The storage of a string output. The machine checks for room before it appends. */
public final class Buffer extends AbstractBytes {
    /** A run this short is copied as two whole words, which is several times cheaper than a call to arraycopy. */
    private static final int SHORT_RUN = 16;

    private final byte[] data;
    private final int size;
    private int length;

    /** The size counts the terminator, if there is one. */
    public Buffer(int size) {
        this.data = new byte[size + SHORT_RUN];
        this.size = size;
    }

    public void append(int b) {
        data[length++] = (byte) b;
    }

    /** Appends {@code in[from, to)} and writes nothing else. */
    public void appendExactly(byte[] in, int from, int to) {
        System.arraycopy(in, from, data, length, to - from);
        length += to - from;
    }

    /** Appends {@code in[from, to)}. It may spoil the stale bytes beyond, and reads nothing from {@code end} on. */
    public void append(byte[] in, int from, int to, int end) {
        if (to - from <= SHORT_RUN && end - from >= SHORT_RUN) {
            Words.put8(data, length, Words.get8(in, from));
            Words.put8(data, length + 8, Words.get8(in, from + 8));
            length += to - from;
        } else {
            appendExactly(in, from, to);
        }
    }

    /** Appends the lowest bytes of a word. It may spoil the stale bytes beyond. */
    public void appendWord(long word, int count) {
        Words.put8(data, length, word);
        length += count;
    }

    /** Appends one byte for each character. */
    public void append(String bytes) {
        for (int i = 0; i < bytes.length(); i++) {
            append(bytes.charAt(i));
        }
    }

    public void clear() {
        length = 0;
    }

    public void terminate() {
        data[length] = 0;
    }

    /** Forgets the stale bytes too. */
    public void wipe() {
        Arrays.fill(data, (byte) 0);
    }

    /** The grammar's {@code x[index]}: 0 to 255, stale past the length, and 0 outside the size. */
    public int at(long index) {
        return index >= 0 && index < size ? data[(int) index] & 0xff : 0;
    }

    @Override
    public int length() {
        return length;
    }

    @Override
    protected byte[] array() {
        return data;
    }

    @Override
    protected int arrayOffset() {
        return 0;
    }
}
