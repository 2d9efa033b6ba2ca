package dev.lockstep.xml.input;

import dev.lockstep.xml.input.Chunks.Outcome;
import dev.lockstep.xml.syntax.MalformedException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** Encodes characters as UTF-8, strictly. */
abstract class CharFeed extends Feed {
    static final int SIZE = 1 << 12;

    private final CharsetEncoder encoder = StandardCharsets.UTF_8.newEncoder();
    private final CharBuffer chars = CharBuffer.allocate(SIZE).flip();
    private final ByteBuffer utf8 = ByteBuffer.allocate(3 * SIZE);

    /** Adds characters. There may turn out to be none, even if the outcome is a chunk. */
    abstract Outcome fill(CharBuffer into) throws IOException;

    /** What a character takes in the source. */
    abstract int width(int codePoint);

    final void restart() {
        clear();
        encoder.reset();
        chars.clear().flip();
    }

    @Override
    final Outcome load() throws IOException {
        while (true) {
            CoderResult result = encoder.encode(chars, utf8.clear(), false);
            if (utf8.position() > 0) {
                return offer(utf8.array(), 0, utf8.position());
            } else if (result.isError()) {
                throw halfAPair();
            }
            Outcome outcome = fill(chars.compact());
            chars.flip();
            if (outcome == Outcome.ENDED && chars.hasRemaining()) {
                throw halfAPair();
            } else if (outcome != Outcome.CHUNK) {
                return outcome;
            }
        }
    }

    private MalformedException halfAPair() {
        return new MalformedException(String.format(
                Locale.ROOT, "U+%04X is half of a surrogate pair, without its other half", (int) chars.charAt(0)));
    }
}
