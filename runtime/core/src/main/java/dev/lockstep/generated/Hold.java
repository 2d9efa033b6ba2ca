package dev.lockstep.generated;

/** The bytes of a message that the edge of a chunk has cut. They are {@code bytes[from, to)}. */
final class Hold {
    private static final byte[] NOTHING = {};
    private static final int FIRST_SIZE = 64;

    byte[] bytes = NOTHING;
    int from;
    int to;

    int size() {
        return to - from;
    }

    void clear() {
        from = 0;
        to = 0;
    }

    /**
     * Adds bytes, and says whether that moved those before them. After a move at least half of the array is free, so the
     * moves cost no more in all than the bytes that were added.
     */
    boolean append(byte[] in, int at, int count) {
        boolean moves = count > bytes.length - to;
        if (moves) {
            int size = size();
            int needed = 2 * (size + count);
            byte[] target = needed > bytes.length ? new byte[Math.max(needed, FIRST_SIZE)] : bytes;
            System.arraycopy(bytes, from, target, 0, size);
            bytes = target;
            from = 0;
            to = size;
        }
        System.arraycopy(in, at, bytes, to, count);
        to += count;
        return moves;
    }
}
