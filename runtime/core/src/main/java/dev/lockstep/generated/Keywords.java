package dev.lockstep.generated;

/**
 * Finds where a word ends and which keyword it is, with hardly a branch that depends on the word. It is a record because
 * the JIT takes the fields of a constant record for constants.
 *
 * @param classes for each byte: 0 if words are made of it, and otherwise 1, or 3 if it must not follow a word
 * @param fold the bits to set in eight bytes of a word before they are compared
 * @param keys two for each keyword, from number 1: its bytes, padded with zeros
 * @param slots for each hash, the first keyword to try
 * @param chains for each keyword, the next with its hash, or 0
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared, and only generated code holds it.
public record Keywords(byte[] classes, long fold, long[] keys, char[] slots, char[] chains) {
    /** A word is shorter than this. */
    private static final int WINDOW = 16;

    private static final int FORBIDDEN = 3;
    private static final int SLOTS_PER_KEYWORD = 32;
    private static final int MAX_SLOTS = 1 << 16;
    private static final long[] MASKS = new long[2 * WINDOW];

    static {
        for (int length = 0; length < WINDOW; length++) {
            for (int i = 0; i < length; i++) {
                MASKS[2 * length + i / Long.BYTES] |= 0xffL << (8 * (i % Long.BYTES));
            }
        }
    }

    /** The pieces hold 256 digits for the classes, and then each keyword with a NUL after it. */
    public static Keywords of(boolean ignoreCase, String... pieces) {
        String text = String.join("", pieces);
        byte[] classes = new byte[256];
        for (int b = 0; b < classes.length; b++) {
            classes[b] = (byte) (text.charAt(b) - '0');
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
        return new Keywords(classes, ignoreCase ? 0x2020_2020_2020_2020L : 0, keys, slots, chains);
    }

    /**
     * The length of the word at {@code in[p]}, plus 16 times its number if it is a keyword. It is -1 if the word is too
     * long, or the byte after it is forbidden or beyond the chunk.
     */
    public int find(byte[] in, int p, int end) {
        if (end - p < WINDOW) {
            return findNearEnd(in, p, end);
        }
        long low = Words.get8(in, p);
        long high = Words.get8(in, p + Long.BYTES);
        int stops = stops(low);
        if (stops == 0) {
            stops = stops(high) << Long.BYTES;
        }
        int length = Integer.numberOfTrailingZeros(stops);
        return stops == 0 ? -1 : identify(low, high, length, in[p + length]);
    }

    private int findNearEnd(byte[] in, int p, int end) {
        long low = 0;
        long high = 0;
        for (int length = 0; length < end - p; length++) {
            int b = in[p + length] & 0xff;
            if (classes[b] != 0) {
                return identify(low, high, length, in[p + length]);
            } else if (length < Long.BYTES) {
                low |= (long) b << (8 * length);
            } else {
                high |= (long) b << (8 * (length - Long.BYTES));
            }
        }
        return -1;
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

    private int identify(long low, long high, int length, byte next) {
        if (classes[next & 0xff] == FORBIDDEN) {
            return -1;
        }
        long first = (low | fold) & MASKS[2 * length];
        long second = (high | fold) & MASKS[2 * length + 1];
        int number = slots[hash(first, second) & (slots.length - 1)];
        while (chains[number] != 0 && difference(number, first, second) != 0) {
            number = chains[number];
        }
        long difference = difference(number, first, second);
        int ifDifferent = (int) ((difference | -difference) >> 63);
        return (number & ~ifDifferent) * WINDOW + length;
    }

    private long difference(int number, long first, long second) {
        return (keys[2 * number] ^ first) | (keys[2 * number + 1] ^ second);
    }

    private static int hash(long first, long second) {
        return (int) ((first * 0x9e37_79b9_7f4a_7c15L + second * 0xc2b2_ae3d_27d4_eb4fL) >>> 48);
    }
}
