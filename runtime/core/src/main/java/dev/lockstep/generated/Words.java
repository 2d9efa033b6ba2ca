package dev.lockstep.generated;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Access to several bytes of an array at once, lowest first unless the name ends in "be". The JIT makes each one move. */
public final class Words {
    private static final VarHandle CHARS = MethodHandles.byteArrayViewVarHandle(char[].class, ByteOrder.LITTLE_ENDIAN);
    private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private Words() {}

    public static int get1(byte[] in, int index) {
        return in[index] & 0xff;
    }

    public static int get2(byte[] in, int index) {
        return (char) CHARS.get(in, index);
    }

    public static int get4(byte[] in, int index) {
        return (int) INTS.get(in, index);
    }

    public static long get8(byte[] in, int index) {
        return (long) LONGS.get(in, index);
    }

    public static int get2be(byte[] in, int index) {
        return Character.reverseBytes((char) CHARS.get(in, index));
    }

    public static int get4be(byte[] in, int index) {
        return Integer.reverseBytes(get4(in, index));
    }

    public static long get8be(byte[] in, int index) {
        return Long.reverseBytes(get8(in, index));
    }

    /** From 3 to 7 bytes, as two loads that overlap. */
    public static long get(byte[] in, int index, int bytes) {
        return bytes == 3
                ? get2(in, index) | get2(in, index + 1) << 8
                : Integer.toUnsignedLong(get4(in, index))
                        | Integer.toUnsignedLong(get4(in, index + bytes - 4)) << (8 * (bytes - 4));
    }

    public static long getbe(byte[] in, int index, int bytes) {
        return Long.reverseBytes(get(in, index, bytes)) >>> (8 * (Long.BYTES - bytes));
    }

    public static void put2(byte[] out, int index, int word) {
        CHARS.set(out, index, (char) word);
    }

    public static void put4(byte[] out, int index, int word) {
        INTS.set(out, index, word);
    }

    public static void put8(byte[] out, int index, long word) {
        LONGS.set(out, index, word);
    }

    public static void put2be(byte[] out, int index, int word) {
        CHARS.set(out, index, Character.reverseBytes((char) word));
    }

    public static void put4be(byte[] out, int index, int word) {
        put4(out, index, Integer.reverseBytes(word));
    }

    public static void put8be(byte[] out, int index, long word) {
        put8(out, index, Long.reverseBytes(word));
    }

    /** From 3 to 7 bytes, as two stores that overlap. */
    public static void put(byte[] out, int index, int bytes, long word) {
        if (bytes == 3) {
            put2(out, index, (int) word);
            put2(out, index + 1, (int) word >> 8);
        } else {
            put4(out, index, (int) word);
            put4(out, index + bytes - 4, (int) (word >> (8 * (bytes - 4))));
        }
    }

    public static void putbe(byte[] out, int index, int bytes, long word) {
        put(out, index, bytes, Long.reverseBytes(word << (8 * (Long.BYTES - bytes))));
    }

    public static void fill(byte[] out, int index, int length, int value) {
        Arrays.fill(out, index, index + length, (byte) value);
    }
}
