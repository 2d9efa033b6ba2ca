package dev.lockstep.html.token;

import dev.lockstep.Piece;
import dev.lockstep.html.encoding.Wtf8;
import java.util.Arrays;

/** A reused string of UTF-8. It stays in the chunk being read until a second piece or the chunk's end forces a copy. */
public final class TokenText {
    static final int LARGEST_KEPT = 4096;

    private static final byte[] NOTHING = {};

    private byte[] own = NOTHING;
    private byte[] array = NOTHING;
    private int from;
    private int length;
    private boolean verbatim = true;

    TokenText() {}

    public byte[] array() {
        return array;
    }

    public int from() {
        return from;
    }

    public int to() {
        return from + length;
    }

    public int length() {
        return length;
    }

    /** Whether no character was decoded or replaced, so that an attribute's name or value can be cut from the source. */
    public boolean isVerbatim() {
        return verbatim;
    }

    /** Compares with ASCII text. */
    public boolean is(String ascii) {
        if (ascii.length() != length) {
            return false;
        }
        for (int i = 0; i < length; i++) {
            if (array[from + i] != ascii.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public String toString() {
        return Wtf8.decode(array, from, to());
    }

    boolean sameAs(TokenText other) {
        return length == other.length && Arrays.equals(array, from, to(), other.array, other.from, other.to());
    }

    void clear() {
        length = 0;
        verbatim = true;
        if (own.length > LARGEST_KEPT) {
            own = NOTHING;
            array = NOTHING;
            from = 0;
        }
    }

    void add(Piece piece) {
        if (length == 0) {
            // Storing a reference costs a write barrier, and it is usually the same one.
            if (array != piece.array()) {
                array = piece.array();
            }
            from = piece.arrayOffset();
            length = piece.length();
        } else if (piece.length() > 0) {
            copy(piece.array(), piece.arrayOffset(), piece.length());
        }
    }

    /** Adds characters that the source spells otherwise. */
    void insert(byte[] bytes, int offset, int count) {
        verbatim = false;
        copy(bytes, offset, count);
    }

    /** Lets go of the chunk. */
    void detach() {
        reserve(0);
    }

    /** Adds characters that the source spells alike. */
    void copy(byte[] bytes, int offset, int count) {
        reserve(count);
        System.arraycopy(bytes, offset, own, length, count);
        length += count;
    }

    private void reserve(int more) {
        if (own.length < length + more) {
            own = new byte[Math.max(length + more, Math.max(32, 2 * own.length))];
        }
        if (array != own) {
            System.arraycopy(array, from, own, 0, length);
            array = own;
            from = 0;
        }
    }
}
