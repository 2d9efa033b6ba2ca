package dev.lockstep.dynamic;

import dev.lockstep.Piece;
import dev.lockstep.Verdict;

/** Hears every hook and span of a parser by name, for code that does not know the grammar in advance. */
@FunctionalInterface
public interface ParserListener {
    /** The parser's outputs are as the grammar has left them at the call. */
    void hook(String name, DynamicParser parser);

    /** A hook that is declared {@code pausable}. By default it goes to {@link #hook}, and parsing continues. */
    default Verdict pausableHook(String name, DynamicParser parser) {
        hook(name, parser);
        return Verdict.CONTINUE;
    }

    /** A piece of a span, valid until this returns. By default it is ignored. */
    default void span(String name, Piece piece, DynamicParser parser) {}
}
