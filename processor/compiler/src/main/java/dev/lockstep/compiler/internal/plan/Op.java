package dev.lockstep.compiler.internal.plan;

import dev.lockstep.compiler.internal.model.Action;
import dev.lockstep.compiler.internal.model.Buffer;
import dev.lockstep.compiler.internal.model.CrcRegister;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Symbols;
import dev.lockstep.compiler.internal.model.Variable;
import java.util.List;
import java.util.Optional;

/** One step of a block. Every nested list of steps ends in a {@link Jump}, and a jump is always last in its list. */
public sealed interface Op {
    /** One for each record, as {@link Action.Kind} explains. */
    enum Kind {
        PERFORM,
        AWAIT,
        ADVANCE,
        IF,
        SWITCH,
        WHILE,
        RUN,
        EXPECT,
        LOOK_UP,
        KEYWORD,
        GOTO,
        AGAIN,
        NEXT,
        REST,
        YIELD,
        FINISH,
        FAIL
    }

    Kind kind();

    record Perform(Action action) implements Op {
        @Override
        public Kind kind() {
            return Kind.PERFORM;
        }
    }

    /** If the chunk is used up, the parser rests at this block and asks for more. */
    record Await(int block) implements Op {
        @Override
        public Kind kind() {
            return Kind.AWAIT;
        }
    }

    record Advance(int count) implements Op {
        @Override
        public Kind kind() {
            return Kind.ADVANCE;
        }
    }

    /** {@code seldom} is a hint that a C compiler may be given. */
    record If(Expr condition, List<Op> body, boolean seldom) implements Op {
        @Override
        public Kind kind() {
            return Kind.IF;
        }

        public If(Expr condition, List<Op> body) {
            this(condition, body, false);
        }
    }

    /** Runs the arm that lists the value, an {@code I32}. If none does, goes on with the next step. */
    record Switch(Expr value, List<Arm> arms) implements Op {
        @Override
        public Kind kind() {
            return Kind.SWITCH;
        }
    }

    record Arm(List<Integer> values, List<Op> body) {}

    /** Runs the body while the chunk has a byte and the condition holds. It goes round by {@link Again}. */
    record While(Expr condition, List<Op> body) implements Op {
        @Override
        public Kind kind() {
            return Kind.WHILE;
        }
    }

    /**
     * Consumes, in one go, as many bytes as the scanner accepts and every limit allows: perhaps none.
     *
     * @param limits {@code I32} values that are never negative, or unsigned ones, evaluated beforehand
     * @param copies the buffers that the bytes are appended to; the limits leave room
     * @param counters the variables that move by a fixed step for each byte
     * @param folds assignments to run for each byte, with the cursor on it. They read no buffer or counter that the run
     *     changes, and come only with a scanner that has no {@link Scanner#stops stops}
     * @param stride does the folds of several bytes at once, for as long as it can, before the rest go one by one
     * @param unrolled how many bytes are tested one by one, after a single test for input and room. On the JVM it
     *     is 0, or a word for a run that has folds and no counters
     * @param inOnePass in C, the one of the copies that is written while the run is scanned
     */
    record Run(
            Scanner scanner,
            List<Expr> limits,
            List<Buffer> copies,
            List<Counter> counters,
            List<Action> folds,
            Optional<Stride> stride,
            int unrolled,
            Optional<Buffer> inOnePass)
            implements Op {
        @Override
        public Kind kind() {
            return Kind.RUN;
        }
    }

    /** What a run asks of its next {@link #BYTES} bytes, and does with them, while the cursor is on the first. */
    record Stride(Expr accepts, List<Action> folds) {
        public static final int BYTES = CrcRegister.SLICES;
    }

    /** The step is 1 or -1. */
    record Counter(Variable variable, int step) {}

    /**
     * Goes on, with the cursor unmoved, if the chunk has {@code length} more bytes and all the words match them.
     *
     * @param text the bytes, spelt for a comment
     */
    record Expect(int length, List<Word> words, String text, List<Op> otherwise) implements Op {
        @Override
        public Kind kind() {
            return Kind.EXPECT;
        }
    }

    /** Matches if the 1, 2, 4 or 8 bytes at an offset from the cursor, read little-endian, or'ed with mask, are value. */
    record Word(int offset, int bytes, long mask, long value) {}

    /**
     * A shortcut, for C alone. If the chunk has a byte for which {@code begins} holds, and the word of letters from there is
     * short and ends within the chunk, a target may consume it and run the body. There {@link Lexicon#VALUE} is its value.
     */
    record LookUp(Expr begins, Symbols letters, VectorScan scan, Lexicon lexicon, List<Op> body) implements Op {
        @Override
        public Kind kind() {
            return Kind.LOOK_UP;
        }
    }

    /**
     * On the JVM only: consumes a whole word and leaves which it was in {@link WordList#FOUND}. If it cannot tell, the cursor
     * stays and the other steps run.
     */
    record Keyword(WordList list, List<Op> otherwise) implements Op {
        @Override
        public Kind kind() {
            return Kind.KEYWORD;
        }
    }

    /** A step that control does not come back from. */
    sealed interface Jump extends Op {}

    record Goto(int block) implements Jump {
        @Override
        public Kind kind() {
            return Kind.GOTO;
        }
    }

    /** Back to the condition of the enclosing {@link While}, which is never inside another. */
    record Again() implements Jump {
        @Override
        public Kind kind() {
            return Kind.AGAIN;
        }
    }

    /** In the {@code LOOP} shape: consumes the byte, and goes to the block when there is another. */
    record Next(int block) implements Jump {
        @Override
        public Kind kind() {
            return Kind.NEXT;
        }
    }

    /** Ends {@code start}: the parser rests at a block and asks for input. */
    record Rest(int block) implements Jump {
        @Override
        public Kind kind() {
            return Kind.REST;
        }
    }

    /** Returns a yield code, or the empty one for a pause, with the cursor unmoved and the parser resting at a block. */
    record Yield(String code, int block) implements Jump {
        @Override
        public Kind kind() {
            return Kind.YIELD;
        }
    }

    /** Stops with success. {@code consumed} says whether the byte under the cursor belongs to the message. */
    record Finish(Optional<String> code, boolean consumed) implements Jump {
        @Override
        public Kind kind() {
            return Kind.FINISH;
        }
    }

    /** Stops on the symbol under the cursor, for the reason at this index of {@link Plan#failures}. */
    record Fail(int failure) implements Jump {
        @Override
        public Kind kind() {
            return Kind.FAIL;
        }
    }
}
