package dev.lockstep.workbench.grammar.oracle;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;

/** Where the open {@code within} blocks end. A tape that is being made up may have their lengths put right. */
final class Limits {
    private static final long LONGEST = 0xffff_ffffL;

    private static final class Block {
        int start;
        long end;
    }

    private final Deque<Block> blocks = new ArrayDeque<>();
    private final Tape tape;

    Limits(Tape tape) {
        this.tape = tape;
    }

    /** False if the length is an overflow. */
    boolean open(int offset, BigInteger length) {
        if (length.signum() < 0 || length.compareTo(BigInteger.valueOf(LONGEST)) > 0) {
            return false;
        }
        Block block = new Block();
        block.start = offset;
        block.end = offset + length.longValue();
        if (any() && block.end > blocks.getFirst().end && !move(block, blocks.getFirst().end)) {
            return false;
        }
        blocks.push(block);
        return true;
    }

    void close() {
        blocks.pop();
    }

    boolean any() {
        return !blocks.isEmpty();
    }

    boolean isAt(int offset) {
        return any() && blocks.getFirst().end == offset;
    }

    boolean shrinkTo(int offset) {
        return move(blocks.getFirst(), offset);
    }

    /** Makes room for the byte at this offset, if the tape will. */
    void stretchOver(int offset) {
        Iterator<Block> outermostFirst = blocks.descendingIterator();
        while (outermostFirst.hasNext()) {
            Block block = outermostFirst.next();
            if (block.end == offset && !move(block, offset + 1L)) {
                return;
            }
        }
    }

    private boolean move(Block block, long end) {
        boolean moved = tape.amendLength(block.start - 1, block.end - block.start, end - block.start);
        if (moved) {
            block.end = end;
        }
        return moved;
    }
}
