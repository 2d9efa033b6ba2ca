package dev.lockstep.compiler.internal.machine;

import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Exprs;

/** How the parser came to a place, which decides what {@code $last} is there and whether a byte is still to consume. */
enum CursorPhase {
    /** No input has been offered yet. */
    START,
    /** The same, in a handler. */
    START_CAUGHT,
    /** The byte under the cursor belongs to what comes next. */
    UNMATCHED,
    /** The same, directly after an open pattern, whose last byte is before the cursor. */
    CLOSED,
    /** The byte under the cursor has been matched. */
    MATCHED,
    /** All that was matched has been consumed, and the cursor may be at the end of the chunk. */
    BETWEEN,
    END_UNMATCHED,
    END_CLOSED,
    /** The end of input is known, but a block has come to its limit first. */
    END_BETWEEN,
    END_MATCHED;

    boolean atEnd() {
        return this == END_UNMATCHED || this == END_CLOSED || this == END_BETWEEN || this == END_MATCHED;
    }

    /** Between bytes, the only thing to match is the end of a block, and there is nothing to give back. */
    CursorPhase taken() {
        return either(MATCHED, END_MATCHED);
    }

    CursorPhase closed() {
        return either(CLOSED, END_CLOSED);
    }

    CursorPhase released() {
        return this == START || this == START_CAUGHT ? START_CAUGHT : either(UNMATCHED, END_UNMATCHED);
    }

    private CursorPhase either(CursorPhase onByte, CursorPhase onEnd) {
        if (this == BETWEEN || this == END_BETWEEN) {
            return this;
        }
        return atEnd() ? onEnd : onByte;
    }

    /** Where a state finds itself at the limit of its block. */
    CursorPhase atLimit() {
        return this == END_MATCHED ? this : atEnd() ? END_BETWEEN : BETWEEN;
    }

    /** Whether a symbol is under examination. */
    boolean hasSymbol() {
        return this != START && this != START_CAUGHT && this != BETWEEN;
    }

    Expr last() {
        return switch (this) {
            case START, START_CAUGHT -> Exprs.integer(0);
            case UNMATCHED, MATCHED -> Expr.Input.CURRENT;
            case CLOSED, END_CLOSED, BETWEEN, END_BETWEEN -> Expr.Input.PREVIOUS;
            case END_UNMATCHED, END_MATCHED -> Exprs.integer(0xff);
        };
    }
}
