package dev.lockstep.generated;

import dev.lockstep.Piece;

/** The one piece object of a parser, pointed at the input before each delivery. */
final class PieceView extends AbstractBytes implements Piece {
    private static final byte[] NOTHING = {};
    private static final int FIRST = 1;
    private static final int LAST = 2;

    private final byte[] held = new byte[1];
    private byte[] array = NOTHING;
    private int from;
    private int length;
    private int marks;

    /** Done once for a chunk and not for each piece, because storing a reference costs a write barrier. */
    void show(byte[] chunk) {
        if (array != chunk) {
            array = chunk;
        }
    }

    void showByte(int value) {
        held[0] = (byte) value;
        show(held);
    }

    void cut(int from, int length, boolean first, boolean last) {
        this.from = from;
        this.length = length;
        this.marks = (first ? FIRST : 0) | (last ? LAST : 0);
    }

    /** Lets go of the caller's chunk. */
    void clear() {
        array = NOTHING;
        cut(0, 0, false, false);
    }

    /** Never so in a parser without spans. */
    boolean showsChunk() {
        return array != NOTHING;
    }

    @Override
    public boolean isFirst() {
        return (marks & FIRST) != 0;
    }

    @Override
    public boolean isLast() {
        return (marks & LAST) != 0;
    }

    @Override
    public byte[] array() {
        return array;
    }

    @Override
    public int arrayOffset() {
        return from;
    }

    @Override
    public int length() {
        return length;
    }
}
