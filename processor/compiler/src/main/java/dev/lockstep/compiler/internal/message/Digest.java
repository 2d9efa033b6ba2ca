package dev.lockstep.compiler.internal.message;

import dev.lockstep.compiler.internal.model.Checksum;
import java.util.Optional;

/**
 * How a checksum is computed.
 *
 * @param algorithm empty for the ones' complement sum of RFC 1071, in 16 bits with the high byte first
 * @param bits of the result
 */
public record Digest(Optional<Checksum> algorithm, int bits, Finish finish) {
    /** What is done to the result last. */
    public enum Finish {
        NONE,
        NEGATED,
        INVERTED
    }
}
