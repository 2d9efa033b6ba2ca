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

    /** The buffer at an index. */
    public Bytes bytes(int buffer) {
        throw new IndexOutOfBoundsException(buffer);
    }
}
