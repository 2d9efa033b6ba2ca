package dev.lockstep.generated;

import java.nio.charset.StandardCharsets;

/**
 * Unpacks tables from string constants. An array initialiser would cost several bytes of code for each element, and a
 * class initialiser may hold only 64 KB. So may one constant, which is why a table comes in pieces.
 */
public final class Tables {
    private Tables() {}

    /** One element for each character. */
    public static byte[] bytes(String... pieces) {
        return String.join("", pieces).getBytes(StandardCharsets.ISO_8859_1);
    }

    /** One element for each character. */
    public static char[] chars(String... pieces) {
        return String.join("", pieces).toCharArray();
    }

    /** One element for each two characters, the more significant first. */
    public static int[] ints(String... pieces) {
        char[] chars = chars(pieces);
        int[] values = new int[chars.length / 2];
        for (int i = 0; i < chars.length; i++) {
            values[i / 2] = values[i / 2] << 16 | chars[i];
        }
        return values;
    }

    /** One element for each four characters, the most significant first. */
    public static long[] longs(String... pieces) {
        char[] chars = chars(pieces);
        long[] values = new long[chars.length / 4];
        for (int i = 0; i < chars.length; i++) {
            values[i / 4] = values[i / 4] << 16 | chars[i];
        }
        return values;
    }

    /** The line at an index, where each line ends in a line feed. */
    public static String line(int index, String... pieces) {
        return String.join("", pieces).lines().skip(index).findFirst().orElseThrow();
    }

    /**
     * Passes as many whole sequences as lie at {@code in[p, end)}. The table has 256 entries to a row, starting with row 0:
     * 0 if the byte does not fit, and otherwise one more than the next row. A sequence is whole when it is back at row 0.
     */
    public static int skipSequences(byte[] table, byte[] in, int p, int end) {
        int whole = p;
        int row = 0;
        for (int at = p; at < end; at++) {
            row = table[row << 8 | (in[at] & 0xff)] - 1;
            if (row < 0) {
                break;
            } else if (row == 0) {
                whole = at + 1;
            }
        }
        return whole;
    }
}
