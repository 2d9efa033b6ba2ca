package dev.lockstep.workbench.grammar.oracle;

import dev.lockstep.compiler.internal.model.Checksum;
import java.math.BigInteger;
import java.util.stream.IntStream;

/** Checksums by their definitions, with no tables. */
public final class Sums {
    private Sums() {}

    public static BigInteger of(Checksum checksum, int[] bytes) {
        if (checksum instanceof Checksum.Crc crc) {
            return crc(crc, bytes);
        } else if (checksum instanceof Checksum.Fletcher fletcher) {
            long low = fletcher.init();
            long high = 0;
            for (int b : bytes) {
                low += b;
                high += low;
            }
            int half = fletcher.modulus() <= 256 ? 8 : 16;
            return BigInteger.valueOf((high % fletcher.modulus()) << half | (low % fletcher.modulus()));
        }
        return BigInteger.valueOf(
                IntStream.of(bytes).reduce(0, checksum instanceof Checksum.Xor ? (a, b) -> a ^ b : Integer::sum));
    }

    private static BigInteger crc(Checksum.Crc crc, int[] bytes) {
        int top = crc.bits() - 1;
        long mask = -1L >>> (63 - top);
        long register = crc.init();
        for (int b : bytes) {
            for (int i = 0; i < 8; i++) {
                long feedback = ((register >>> top) ^ (b >> (crc.reflectIn() ? i : 7 - i))) & 1;
                register = ((register << 1) ^ (feedback * crc.poly())) & mask;
            }
        }
        long result = crc.reflectOut() ? Long.reverse(register) >>> (63 - top) : register;
        return new BigInteger(Long.toUnsignedString(result ^ crc.xorOut()));
    }
}
