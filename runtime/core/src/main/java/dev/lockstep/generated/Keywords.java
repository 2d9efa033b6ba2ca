package dev.lockstep.generated;

/**
 * Finds where a word ends and which keyword it is, with hardly a branch that depends on the word. It is a record because
 * the JIT takes the fields of a constant record for constants.
 *
 * <p>Those are two calls so that the cursor depends only on the first. A processor then starts on the next token while it
 * still hashes this one.
 *
 * @param classes for each byte: 0 if words are made of it, and otherwise 1, or 3 if it must not follow a word
 * @param forbids whether any byte has the class 3
 * @param fold the bits to set in eight bytes of a word before they are compared
 * @param keys two for each keyword, from number 1: its bytes, padded with zeros
 * @param slots for each hash, the first keyword to try
 * @param chains for each keyword, the next with its hash, or 0
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared, and only generated code holds it.
public record Keywords(byte[] classes, boolean forbids, long fold, long[] keys, char[] slots, char[] chains) {
    /** A word is shorter than this. */
    private static final int WINDOW = 16;

    private static final int FORBIDDEN = 3;
    private static final int SLOTS_PER_KEYWORD = 32;
    private static final int MAX_SLOTS = 1 << 16;

    // For each length, the bytes of a word that lie in its first eight, and in its second.
    private static final long[] LOW_MASKS = new long[WINDOW];
    private static final long[] HIGH_MASKS = new long[WINDOW];

    static {
        for (int length = 0; length < WINDOW; length++) {
            LOW_MASKS[length] = length < Long.BYTES ? ~(-1L << (8 * length)) : -1L;
            HIGH_MASKS[length] = length < Long.BYTES ? 0 : LOW_MASKS[length - Long.BYTES];
        }
    }

    /** The pieces hold 256 digits for the classes, and then each keyword with a NUL after it. */
    public static Keywords of(boolean ignoreCase, String... pieces) {
        String text = String.join("", pieces);
        byte[] classes = new byte[256];
        boolean forbids = false;
        for (int b = 0; b < classes.length; b++) {
            classes[b] = (byte) (text.charAt(b) - '0');
            forbids |= classes[b] == FORBIDDEN;
        }
        String[] words = text.substring(classes.length).split("\0", -1);
        long[] keys = new long[2 * words.length];
        char[] slots = new char[Math.min(Integer.highestOneBit(SLOTS_PER_KEYWORD * words.length), MAX_SLOTS)];
        char[] chains = new char[words.length];
        for (int number = 1; number < words.length; number++) {
            String word = words[number - 1];
            for (int i = 0; i < word.length(); i++) {
                keys[2 * number + i / Long.BYTES] |= (long) word.charAt(i) << (8 * (i % Long.BYTES));
            }
            int slot = hash(keys[2 * number], keys[2 * number + 1]) & (slots.length - 1);
            chains[number] = slots[slot];
            slots[slot] = (char) number;
        }
        return new Keywords(classes, forbids, ignoreCase ? 0x2020_2020_2020_2020L : 0, keys, slots, chains);
    }

    /** Where the word at {@code in[p]} ends. It looks no further than the chunk goes, or than a keyword could. */
    public int endOfWord(byte[] in, int p, int end) {
        if (end - p < WINDOW) {
            return endOfWordNearEnd(in, p, end);
        }
        int stops = stops(Words.get8(in, p));
        if (stops == 0) {
            stops = stops(Words.get8(in, p + Long.BYTES)) << Long.BYTES | 1 << WINDOW;
        }
        return p + Integer.numberOfTrailingZeros(stops);
    }

    private int endOfWordNearEnd(byte[] in, int p, int end) {
        int stop = p;
        while (stop < end && classes[in[stop] & 0xff] == 0) {
            stop++;
        }
        return stop;
    }

    /**
     * The number of the keyword that {@code in[p, stop)} is, or 0 for any other word. It is -1 if the word is too long, or
     * the byte after it is forbidden or beyond the chunk.
     */
    public int identify(byte[] in, int p, int stop, int end) {
        int length = stop - p;
        if (length >= WINDOW || stop >= end || (forbids && classes[in[stop] & 0xff] == FORBIDDEN)) {
            return -1;
        }
        boolean isNearEnd = end - p < WINDOW;
        long low = isNearEnd ? gather(in, p, stop) : Words.get8(in, p);
        long high = isNearEnd ? gather(in, p + Math.min(length, Long.BYTES), stop) : Words.get8(in, p + Long.BYTES);
        return number((low | fold) & LOW_MASKS[length], (high | fold) & HIGH_MASKS[length]);
    }

    /** The first eight bytes of {@code in[from, to)}, padded with zeros. */
    private static long gather(byte[] in, int from, int to) {
        long bytes = 0;
        for (int i = 0; i < Math.min(to - from, Long.BYTES); i++) {
            bytes |= (in[from + i] & 0xffL) << (8 * i);
        }
        return bytes;
    }

    /** The lowest set bit is the index of the first of eight bytes that ends a word. */
    private int stops(long bytes) {
        return classes[(int) bytes & 0xff]
                | classes[(int) (bytes >>> 8) & 0xff] << 1
                | classes[(int) (bytes >>> 16) & 0xff] << 2
                | classes[(int) (bytes >>> 24) & 0xff] << 3
                | classes[(int) (bytes >>> 32) & 0xff] << 4
                | classes[(int) (bytes >>> 40) & 0xff] << 5
                | classes[(int) (bytes >>> 48) & 0xff] << 6
                | classes[(int) (bytes >>> 56)] << 7;
    }

    private int number(long first, long second) {
        int number = slots[hash(first, second) & (slots.length - 1)];
        while (chains[number] != 0 && difference(number, first, second) != 0) {
            number = chains[number];
        }
        long difference = difference(number, first, second);
        int ifDifferent = (int) ((difference | -difference) >> 63);
        return number & ~ifDifferent;
    }

    private long difference(int number, long first, long second) {
        return (keys[2 * number] ^ first) | (keys[2 * number + 1] ^ second);
    }

    private static int hash(long first, long second) {
        return (int) ((first * 0x9e37_79b9_7f4a_7c15L + second * 0xc2b2_ae3d_27d4_eb4fL) >>> 48);
    }
}
