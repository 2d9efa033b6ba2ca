package dev.lockstep.generated;

/** The floating-point arithmetic of messages, which C does in just the same way. A float or a double is passed as its bits. */
public final class Reals {
    private Reals() {}

    public static long quotient(long dividend, long divisor) {
        return Double.doubleToRawLongBits((double) dividend / (double) divisor);
    }

    /** The product with halves rounded away from zero, or 0 if it is too large for a double to have halves. */
    public static long roundedProduct(long number, long factor) {
        double product = Double.longBitsToDouble(number) * (double) factor;
        return Math.abs(product) < 0x1p52 ? (long) (product + Math.copySign(0.5, product)) : 0;
    }

    /** Every NaN gives the same one. */
    public static long widen(int number) {
        return Double.doubleToLongBits(Float.intBitsToFloat(number));
    }

    /** Every NaN gives the same one. */
    public static int narrow(long number) {
        return Float.floatToIntBits((float) Double.longBitsToDouble(number));
    }
}
