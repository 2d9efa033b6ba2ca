package dev.lockstep.compiler.internal.message;

import java.util.SortedMap;

/** A way to keep the mark that ends a block out of its content. */
public sealed interface Stuffing {
    /**
     * Some bytes are sent as the escape and a code. A reader goes from the front. For each byte or pair it wants the bytes,
     * refuses an unknown code as {@link FaultKind#STUFFING}, and then tests the capacity.
     *
     * @param codes for each byte that a writer escapes
     * @param xor unless it is 0, a reader takes any code but the mark, for the byte that differs from it by these bits
     * @param mark one byte, or the escape and a code of its own
     */
    record Escaped(int escape, SortedMap<Integer, Integer> codes, int xor, String mark) implements Stuffing {}

    /**
     * Consistent overhead byte stuffing, which ends at a zero. A reader first finds that, and stops with
     * {@link FaultKind#CAPACITY} once it has passed more bytes than the most content could need. No byte at all, or a group
     * that passes the zero, is STUFFING. A writer adds no empty group after a full one at the end.
     */
    record Cobs() implements Stuffing {
        /** The most bytes before the zero. */
        public static long encoded(long content) {
            return content + content / 254 + 1;
        }
    }
}
