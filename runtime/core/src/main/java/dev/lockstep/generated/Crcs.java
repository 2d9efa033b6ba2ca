package dev.lockstep.generated;

import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;

/** The two CRCs for which the JDK uses the processor's own instructions. Each gives the register, from one of all ones. */
public final class Crcs {
    private static final ThreadLocal<CRC32> IEEE = ThreadLocal.withInitial(CRC32::new);
    private static final ThreadLocal<CRC32C> CASTAGNOLI = ThreadLocal.withInitial(CRC32C::new);

    private Crcs() {}

    public static int ieee(byte[] in, int from, int to) {
        return register(IEEE.get(), in, from, to);
    }

    public static int castagnoli(byte[] in, int from, int to) {
        return register(CASTAGNOLI.get(), in, from, to);
    }

    private static int register(Checksum crc, byte[] in, int from, int to) {
        crc.reset();
        crc.update(in, from, to - from);
        return ~(int) crc.getValue();
    }
}
