package dev.lockstep.benchmarks.wire;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Frames as a careful programmer would read and write them: one test of the length, direct loads, and a CRC by words. */
final class HandFrames {
    static final int SIZE = 32;

    private static final int PAYLOAD = 28;
    private static final VarHandle SHORT = MethodHandles.byteArrayViewVarHandle(short[].class, ByteOrder.LITTLE_ENDIAN);
    private static final VarHandle INT = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
    private static final VarHandle LONG = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final char[] TABLES = new char[8 * 256];

    static {
        for (int i = 0; i < TABLES.length; i++) {
            TABLES[i] = (char) (i < 256 ? Frames.crc(0, i) : Frames.crc(TABLES[i - 256], 0));
        }
    }

    private HandFrames() {}

    private static int crc(byte[] bytes, int from, int to) {
        int crc = 0xffff;
        int p = from;
        for (; p + 8 <= to; p += 8) {
            long word = (long) LONG.get(bytes, p) ^ crc;
            crc = TABLES[7 * 256 + (int) (word & 0xff)]
                    ^ TABLES[6 * 256 + (int) (word >>> 8 & 0xff)]
                    ^ TABLES[5 * 256 + (int) (word >>> 16 & 0xff)]
                    ^ TABLES[4 * 256 + (int) (word >>> 24 & 0xff)]
                    ^ TABLES[3 * 256 + (int) (word >>> 32 & 0xff)]
                    ^ TABLES[2 * 256 + (int) (word >>> 40 & 0xff)]
                    ^ TABLES[256 + (int) (word >>> 48 & 0xff)]
                    ^ TABLES[(int) (word >>> 56)];
        }
        for (; p < to; p++) {
            crc = crc >>> 8 ^ TABLES[(crc ^ bytes[p]) & 0xff];
        }
        return crc;
    }

    static long read(byte[] in) {
        long sum = 0;
        int p = 0;
        while (p + 4 <= in.length) {
            int end = p + 2 + (in[p + 1] & 0xff);
            if (in[p] != (byte) 0xfd
                    || end != p + 2 + PAYLOAD
                    || end + 2 > in.length
                    || crc(in, p + 1, end) != ((short) SHORT.get(in, end) & 0xffff)) {
                p++;
                continue;
            }
            sum += ((int) INT.get(in, p + 2) & 0xffff_ffffL)
                    + (int) INT.get(in, p + 6)
                    + (int) INT.get(in, p + 10)
                    + (int) INT.get(in, p + 14)
                    + (int) INT.get(in, p + 18)
                    + (short) SHORT.get(in, p + 22)
                    + (short) SHORT.get(in, p + 24)
                    + (short) SHORT.get(in, p + 26)
                    + ((short) SHORT.get(in, p + 28) & 0xffff);
            p = end + 2;
        }
        return sum;
    }

    /** It checks no range. */
    static void write(Frame frame, byte[] out, int p) {
        out[p] = (byte) 0xfd;
        out[p + 1] = PAYLOAD;
        INT.set(out, p + 2, (int) frame.time());
        INT.set(out, p + 6, frame.lat());
        INT.set(out, p + 10, frame.lon());
        INT.set(out, p + 14, frame.alt());
        INT.set(out, p + 18, frame.rel());
        SHORT.set(out, p + 22, (short) frame.vx());
        SHORT.set(out, p + 24, (short) frame.vy());
        SHORT.set(out, p + 26, (short) frame.vz());
        SHORT.set(out, p + 28, (short) frame.hdg());
        SHORT.set(out, p + 30, (short) crc(out, p + 1, p + 30));
    }
}
