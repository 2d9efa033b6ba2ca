package dev.lockstep.workbench.message.oracle;

import dev.lockstep.compiler.internal.message.Digest;
import dev.lockstep.workbench.grammar.oracle.Sums;
import dev.lockstep.workbench.value.Octets;
import java.math.BigInteger;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** The checksums of messages, by their definitions. */
final class Digests {
    private Digests() {}

    static BigInteger of(Digest digest, String bytes) {
        BigInteger sum = digest.algorithm()
                .map(algorithm -> Sums.of(algorithm, bytes.chars().toArray()))
                .orElseGet(() -> internet(bytes));
        BigInteger finished =
                switch (digest.finish()) {
                    case NONE -> sum;
                    case NEGATED -> sum.negate();
                    case INVERTED -> sum.not();
                };
        return finished.mod(BigInteger.ONE.shiftLeft(digest.bits()));
    }

    /** The least byte that gives the sum when it follows the others. */
    static OptionalInt salt(Digest digest, String bytes, long sum) {
        return IntStream.range(0, 256)
                .filter(salt -> of(digest, bytes + (char) salt).longValue() == sum)
                .findFirst();
    }

    /** The bytes, with zeros for those of a number that is among them. */
    static String blanked(String bytes, int from, int to) {
        return from < 0 || to > bytes.length()
                ? bytes
                : bytes.substring(0, from) + Octets.zeros(to - from) + bytes.substring(to);
    }

    private static BigInteger internet(String bytes) {
        int sum = 0;
        for (int i = 0; i < bytes.length(); i++) {
            sum += bytes.charAt(i) << (i % 2 == 0 ? 8 : 0);
            sum = (sum & 0xffff) + (sum >> 16);
        }
        return BigInteger.valueOf(0xffff - sum);
    }
}
