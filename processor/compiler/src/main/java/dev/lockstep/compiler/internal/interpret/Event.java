package dev.lockstep.compiler.internal.interpret;

import java.util.Map;
import java.util.Optional;

/**
 * Something that an application would see.
 *
 * @param name the hook or span, the code (empty for a plain finish and for a pause), or the keyword of the error
 * @param offset the count of bytes consumed
 * @param last the byte that a C hook receives; 0 for the other kinds
 * @param piece for a span, what was delivered
 * @param outputs numbers in decimal, with booleans as 0 or 1, enums by position and floating-point numbers as their
 *     unsigned bits; buffers in lower-case hexadecimal
 */
public record Event(Kind kind, String name, long offset, int last, Optional<Piece> piece, Map<String, String> outputs) {
    public Event(Kind kind, String name, long offset, int last, Map<String, String> outputs) {
        this(kind, name, offset, last, Optional.empty(), outputs);
    }

    /** The bytes are in lower-case hexadecimal. */
    public record Piece(String bytes, boolean first, boolean last) {}

    public enum Kind {
        HOOK,
        SPAN,
        YIELD,
        DONE,
        FAIL
    }
}
