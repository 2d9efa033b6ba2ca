package dev.lockstep.workbench.grammar.oracle;

import dev.lockstep.compiler.internal.model.ErrorKind;
import dev.lockstep.compiler.internal.model.Symbols;
import java.math.BigInteger;
import java.util.Optional;

/** Where the oracle is on its tape, and what it has looked at. In a {@code within} block, the input ends at the limit. */
final class Cursor {
    /** Which byte is under examination. */
    private enum Moment {
        START,
        /** It has just been matched. */
        MATCHED,
        /** A pattern has ended because the next byte did not extend it. */
        CLOSED,
        /** It is the next one, unconsumed. */
        LOOKING,
        /** None is, at the limit of a block. */
        LIMIT
    }

    private final Tape tape;
    private final Limits limits;
    private Moment moment = Moment.START;
    private int offset;
    private int peeked;
    private int seen;
    private boolean matchedEnd;

    Cursor(Tape tape) {
        this.tape = tape;
        this.limits = new Limits(tape);
    }

    int offset() {
        return offset;
    }

    /** The offset that the application sees, which a rewind does not move. */
    int consumed() {
        return Math.max(offset, peeked);
    }

    void rewindTo(int start) {
        if (offset > start) {
            peeked = consumed();
            offset = start;
            moment = Moment.LOOKING;
        }
    }

    /** How many symbols have had to be offered. */
    int seen() {
        return seen;
    }

    boolean hasJustMatched() {
        return moment == Moment.MATCHED;
    }

    boolean isAtLimit() {
        return limits.isAt(offset);
    }

    /** Whether it is known that no byte follows. */
    boolean isAtEnd() {
        return isAtLimit() || (seen > consumed() && tape.glance(consumed()) == Symbols.END_SYMBOL);
    }

    int last() {
        return switch (moment) {
            case START -> 0;
            case MATCHED, CLOSED, LIMIT -> offset == 0 ? 0 : tape.glance(offset - 1);
            case LOOKING -> Math.min(tape.glance(offset), 255);
        };
    }

    /** {@code needed} says that the grammar fails if the answer is no. */
    boolean fits(Symbols wanted, boolean needed) {
        if (matchedEnd && !isAtLimit()) {
            throw Exit.fail(ErrorKind.NO_MATCH.keyword());
        }
        if (needed && !wanted.hasEnd()) {
            limits.stretchOver(offset);
        }
        look();
        if (isAtLimit()) {
            return wanted.hasEnd();
        }
        boolean fits = tape.fits(offset, limits.any() ? wanted.and(Symbols.BYTES) : wanted, needed);
        failIfCutShort();
        return fits;
    }

    void look() {
        if (isAtLimit()) {
            moment = matchedEnd ? moment : Moment.LIMIT;
        } else {
            moment = Moment.LOOKING;
            seen = Math.max(seen, offset + 1);
            failIfCutShort();
        }
    }

    private void failIfCutShort() {
        if (limits.any() && tape.glance(offset) == Symbols.END_SYMBOL) {
            throw Exit.fail(ErrorKind.NO_MATCH.keyword());
        }
    }

    /** What a strict DONE waits for. */
    void lookBeyondMatch() {
        if (moment == Moment.MATCHED || moment == Moment.LIMIT) {
            look();
        }
    }

    void closePattern() {
        moment = isAtLimit() ? moment : Moment.CLOSED;
    }

    int consume() {
        int symbol = isAtLimit() ? Symbols.END_SYMBOL : tape.symbol(offset);
        if (symbol != Symbols.END_SYMBOL) {
            offset++;
            moment = Moment.MATCHED;
        } else if (!limits.any()) {
            matchedEnd = true;
        }
        return symbol;
    }

    /** A handler starts at the byte that the failed action ran with. */
    void giveBack() {
        if (moment == Moment.MATCHED) {
            offset--;
        }
        if (moment != Moment.START && moment != Moment.LIMIT) {
            moment = Moment.LOOKING;
        }
        matchedEnd = false;
    }

    /** Runs a block under a limit, and tells which error that is, if any. */
    Optional<ErrorKind> within(BigInteger length, Runnable body) {
        if (!limits.open(offset, length)) {
            return Optional.of(ErrorKind.OVERFLOW);
        }
        try {
            body.run();
            boolean filled = isAtLimit() || limits.shrinkTo(offset);
            look();
            return filled ? Optional.empty() : Optional.of(ErrorKind.NO_MATCH);
        } finally {
            limits.close();
        }
    }
}
