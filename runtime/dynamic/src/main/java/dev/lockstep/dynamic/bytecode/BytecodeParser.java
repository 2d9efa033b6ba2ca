package dev.lockstep.dynamic.bytecode;

import dev.lockstep.Bytes;
import dev.lockstep.generated.AbstractParser;

/** What a printed class can do beyond parsing: give any output by its place in the plan's declarations. */
public abstract class BytecodeParser extends AbstractParser {
    protected BytecodeParser(int startBlock) {
        super(startBlock);
    }

    /** The variable at an index. One of 32 bits is sign-extended, even if it is unsigned. */
    public long number(int variable) {
        throw new IndexOutOfBoundsException(variable);
    }

    /** Sets the input at an index among the inputs, to a value that it can hold. */
    protected void input(int index, long value) {
        throw new IndexOutOfBoundsException(index);
    }

    /** The buffer at an index. */
    public Bytes bytes(int buffer) {
        throw new IndexOutOfBoundsException(buffer);
    }
}
