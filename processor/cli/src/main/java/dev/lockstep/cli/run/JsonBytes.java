package dev.lockstep.cli.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.Bytes;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;

/**
 * Bytes as JSON can hold them. Lone surrogates would be shorter, but many readers refuse or replace those.
 *
 * @param decoded the bytes as UTF-8, with U+FFFD for what is not
 * @param hex all the bytes, if decoding lost any
 */
record JsonBytes(String decoded, Optional<String> hex) {
    private static final int LONGEST_CHARACTER = 4;

    static JsonBytes of(byte[] bytes) {
        String decoded = new String(bytes, UTF_8);
        boolean exact = Arrays.equals(decoded.getBytes(UTF_8), bytes);
        return new JsonBytes(
                decoded, exact ? Optional.empty() : Optional.of(HexFormat.of().formatHex(bytes)));
    }

    /** How many bytes at the end begin a character and do not complete it. */
    static int unfinished(Bytes bytes) {
        for (int count = 1; count < LONGEST_CHARACTER && count <= bytes.length(); count++) {
            int leadingOnes = Integer.numberOfLeadingZeros(~(bytes.byteAt(bytes.length() - count) << 24));
            if (leadingOnes != 1) {
                return leadingOnes > count && leadingOnes <= LONGEST_CHARACTER ? count : 0;
            }
        }
        return 0;
    }
}
