package dev.lockstep.compiler.internal.codec;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A statement of a routine. */
public sealed interface Instruction {
    enum Kind {
        ASSIGN,
        STORE,
        COPY,
        FILL,
        SCRATCH,
        RELEASE,
        IF,
        WHILE,
        SWITCH,
        BREAK,
        RETURN,
        FAIL,
        STARVE,
        PROPAGATE,
        COMMENT,
        CLEAR,
        PUT_NUMBER,
        PUT_DECIMAL,
        PUT_BYTES,
        OPEN,
        CLOSE,
        FETCH,
        COPY_OUT,
        EXPOSE
    }

    Kind kind();

    /** Some instructions and all that are inside them, each before its own. */
    static Stream<Instruction> all(List<Instruction> instructions) {
        return instructions.stream()
                .flatMap(each ->
                        Stream.concat(Stream.of(each), Contents.blocks(each).flatMap(Instruction::all)));
    }

    /** Every operand and handle in it, however deep, leaving out the instructions inside it. */
    default Stream<Argument> mentions() {
        return Contents.arguments(this).flatMap(Argument::all);
    }

    /** The target is a local, a register or an entry of the memo. */
    record Assign(Operand target, Operand value) implements Instruction {
        @Override
        public Kind kind() {
            return Kind.ASSIGN;
        }
    }

    /** The low 1 to 8 bytes of an INT or a LONG that has as many, at any alignment. */
    record Store(Operand.Local array, Operand at, int bytes, boolean bigEndian, Operand value) implements Instruction {
        @Override
        public Kind kind() {
            return Kind.STORE;
        }
    }

    /** From one array to another. */
    record Copy(Operand.Local source, Operand from, Operand.Local target, Operand at, Operand length)
            implements Instruction {
        @Override
        public Kind kind() {
            return Kind.COPY;
        }
    }

    record Fill(Operand.Local target, Operand at, Operand length, int value) implements Instruction {
        @Override
        public Kind kind() {
            return Kind.FILL;
        }
    }

    /** Only one array of each is in use at a time, by one reader or one writer. */
    enum Layer {
        STUFFED,
        TRIMMED
    }

    /** Gives a ROOM an array of at least so many bytes, which hold anything. The size is never above the most. */
    record Scratch(Operand.Local target, Layer layer, Operand size, int most) implements Instruction {
        @Override
        public Kind kind() {
            return Kind.SCRATCH;
        }
    }

    /** A writer is done with a scratch array. Until then it calls getters, which may write messages of their own. */
    record Release(Operand.Local array, Layer layer) implements Instruction {
        @Override
        public Kind kind() {
            return Kind.RELEASE;
        }
    }

    record If(Operand condition, List<Instruction> then, List<Instruction> otherwise) implements Instruction {
        @Override
        public Kind kind() {
            return Kind.IF;
        }
    }

    /** The condition may be the literal true, and then the body has a {@link Break}. */
    record While(Operand condition, List<Instruction> body) implements Instruction {
        @Override
        public Kind kind() {
            return Kind.WHILE;
        }
    }

    /** On an INT. No arm runs into the next, and no {@link Break} leaves one. */
    record Switch(Operand value, List<Arm> arms, List<Instruction> otherwise) implements Instruction {
        @Override
        public Kind kind() {
            return Kind.SWITCH;
        }
    }

    record Arm(List<Integer> values, List<Instruction> body) {}

    /** The kinds that control does not come back from. */
    sealed interface Jump extends Instruction {}

    /** Leaves the innermost loop. */
    record Break() implements Jump {
        @Override
        public Kind kind() {
            return Kind.BREAK;
        }
    }

    record Return(Operand value) implements Jump {
        @Override
        public Kind kind() {
            return Kind.RETURN;
        }
    }

    /**
     * Begins a fault, and gives -1.
     *
     * @param indexes INTs, for the site's path
     * @param at an INDEX in the outermost routine's array, unless a {@link Propagate} replaces it. A writer gives 0
     * @param value an INT or a LONG, for the site's reason
     */
    record Fail(int site, List<Operand> indexes, Operand at, Optional<Operand> value) implements Jump {
        @Override
        public Kind kind() {
            return Kind.FAIL;
        }
    }

    /** As {@link Fail}, for want of input: so many bytes are wanted from the position on. Both are INDEX. */
    record Starve(int site, List<Operand> indexes, Operand at, Operand wanted) implements Jump {
        @Override
        public Kind kind() {
            return Kind.STARVE;
        }
    }

    /** Adds a site to the fault of a routine that was called, moves the fault if there is a position, and gives -1. */
    record Propagate(int site, List<Operand> indexes, Optional<Operand> at) implements Jump {
        @Override
        public Kind kind() {
            return Kind.PROPAGATE;
        }
    }

    /** One line, which quotes the user's text and so may hold anything. */
    record Comment(String text) implements Instruction {
        @Override
        public Kind kind() {
            return Kind.COMMENT;
        }
    }

    /**
     * A reader makes an optional member absent. It does so for each before anything else, and then fills each place at most
     * once, which makes it present. The storage still holds an earlier message, or half of one.
     */
    record Clear(Place.Member member) implements Instruction {
        @Override
        public Kind kind() {
            return Kind.CLEAR;
        }
    }

    /** The value is as {@link Operand.Query#NUMBER} gives it, and fits. */
    record PutNumber(Place place, Operand value) implements Instruction {
        @Override
        public Kind kind() {
            return Kind.PUT_NUMBER;
        }
    }

    record PutDecimal(Place place, Operand unscaled, Operand scale) implements Instruction {
        @Override
        public Kind kind() {
            return Kind.PUT_DECIMAL;
        }
    }

    /** Copies text or binary data, which fits its capacity. */
    record PutBytes(Place place, Operand.Local array, Operand from, Operand to) implements Instruction {
        @Override
        public Kind kind() {
            return Kind.PUT_BYTES;
        }
    }

    /**
     * A reader begins a struct or an empty list at a place, and binds the handle. A choice takes the handle's struct.
     *
     * @param count of a list's items, as an INT, if it is known and their least bytes have come
     */
    record Open(Place.Handle handle, Place place, Optional<Operand> count) implements Instruction {
        @Override
        public Kind kind() {
            return Kind.OPEN;
        }
    }

    /** A reader has given a list all its items, of which there are an INT. */
    record Close(Place.Handle list, Operand count) implements Instruction {
        @Override
        public Kind kind() {
            return Kind.CLOSE;
        }
    }

    /**
     * A writer binds the handle to an item that is not a number, and may be INVALID. If the place is a choice and the handle
     * a struct, it has found that this is the alternative.
     */
    record Fetch(Place.Handle handle, Place place) implements Instruction {
        @Override
        public Kind kind() {
            return Kind.FETCH;
        }
    }

    /** A writer copies all the bytes of text or binary data. */
    record CopyOut(Place.Handle source, Operand.Local target, Operand at) implements Instruction {
        @Override
        public Kind kind() {
            return Kind.COPY_OUT;
        }
    }

    /** A writer gets the bytes of text or binary data as BYTES and an INDEX. They last until it next asks of a value. */
    record Expose(Place.Handle source, Operand.Local array, Operand.Local from) implements Instruction {
        @Override
        public Kind kind() {
            return Kind.EXPOSE;
        }
    }
}
