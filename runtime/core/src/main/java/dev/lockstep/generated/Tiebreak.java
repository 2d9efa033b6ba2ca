package dev.lockstep.generated;

/** Compares decimal digits exactly with the point halfway between two floating-point numbers. */
final class Tiebreak {
    /** No halfway point has more than 768 significant digits, so later digits matter only in not being zero. */
    private static final int DIGITS = 800;

    private static final ThreadLocal<int[][]> SCRATCH = ThreadLocal.withInitial(() -> new int[2][128]);

    private Tiebreak() {}

    /** The sign of {@code digits * 10^scale - halfway * 2^exponent}, where a point among the digits is ignored. */
    static int compare(byte[] text, int from, int to, long scale, long halfway, int exponent) {
        int[][] scratch = SCRATCH.get();
        int[] decimal = scratch[0];
        int[] binary = scratch[1];
        decimal[0] = 0;
        binary[0] = 0;
        multiplyAdd(binary, 1, halfway);
        int kept = 0;
        long tens = scale;
        boolean more = false;
        for (int at = from; at < to; at++) {
            if (text[at] == '.' || (kept == 0 && text[at] == '0')) {
                continue;
            }
            if (kept < DIGITS) {
                multiplyAdd(decimal, 10, text[at] - '0');
                kept++;
            } else {
                tens++;
                more |= text[at] != '0';
            }
        }
        long twos = tens - exponent;
        multiplyByPower(tens > 0 ? decimal : binary, 5, Math.abs(tens));
        multiplyByPower(twos > 0 ? decimal : binary, 2, Math.abs(twos));
        int order = compare(decimal, binary);
        return order == 0 && more ? 1 : order;
    }

    private static void multiplyByPower(int[] number, int base, long power) {
        int factor = 1;
        for (long i = 0; i < power; i++) {
            factor *= base;
            if (factor > Integer.MAX_VALUE / 5) {
                multiplyAdd(number, factor, 0);
                factor = 1;
            }
        }
        multiplyAdd(number, factor, 0);
    }

    /** A number is its count of 32-bit limbs and then the limbs, least first. */
    private static void multiplyAdd(int[] number, int factor, long addend) {
        long carry = addend;
        for (int i = 1; i <= number[0]; i++) {
            carry += Integer.toUnsignedLong(number[i]) * factor;
            number[i] = (int) carry;
            carry >>>= 32;
        }
        for (; carry != 0; carry >>>= 32) {
            number[0]++;
            number[number[0]] = (int) carry;
        }
    }

    private static int compare(int[] left, int[] right) {
        int order = Integer.compare(left[0], right[0]);
        for (int i = left[0]; order == 0 && i > 0; i--) {
            order = Integer.compareUnsigned(left[i], right[i]);
        }
        return order;
    }
}
