package dev.lockstep.compiler.internal.model;

import java.util.stream.LongStream;

/**
 * The register of a CRC, and the arithmetic of its tables.
 *
 * <p>A reflected register lies in the low bits and shifts right. A plain one shifts left, and lies at the top of its width.
 *
 * @param width the bits that hold it: those of the CRC if it is reflected, and otherwise at least those and at least 8
 */
public record CrcRegister(Checksum.Crc crc, int width) {
    /** How many bytes wide tables take at once. */
    public static final int SLICES = 8;

    public long initial() {
        return placed(crc.init());
    }

    public long mask() {
        return -1L >>> (Long.SIZE - width);
    }

    private long placed(long value) {
        return crc.reflectIn() ? Long.reverse(value) >>> (Long.SIZE - width) : value << (width - crc.bits());
    }

    /** What each half of a byte leaves in an empty register. */
    public LongStream nibbleTable() {
        return LongStream.range(0, 16).map(nibble -> entry(nibble, 4, 0));
    }

    /**
     * Tables of 256 entries, one after another. Table k gives what a byte leaves in an empty register after k more zero
     * bytes. A CRC is linear, so the look-ups for a row of bytes can be made side by side and joined by exclusive or.
     */
    public LongStream byteTables(int count) {
        return LongStream.range(0, 256L * count).map(i -> entry(i % 256, Byte.SIZE, (int) (i / 256) * Byte.SIZE));
    }

    private long entry(long input, int bits, int zeros) {
        long poly = placed(crc.poly());
        long register = crc.reflectIn() ? input : input << (width - bits);
        for (int i = 0; i < bits + zeros; i++) {
            long out = (crc.reflectIn() ? register : register >>> (width - 1)) & 1;
            register = (crc.reflectIn() ? register >>> 1 : register << 1) ^ (out * poly);
        }
        return register & mask();
    }
}
