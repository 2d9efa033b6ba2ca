package dev.lockstep.workbench.message.oracle;

import dev.lockstep.compiler.internal.message.BitOrder;
import dev.lockstep.compiler.internal.message.FaultKind;
import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;

/** A reader's place in some bytes, with the end of the block that it is in. */
final class Cursor {
    /** Where a fault would be reported. */
    record Spot(int offset, String path) {
        Fault fault(FaultKind kind) {
            return new Fault(kind, offset, path);
        }
    }

    private final String bytes;
    private final int windowEnd;
    private OptionalInt blockEnd;
    private long bit;
    private int needed;
    private int layer;
    private boolean isLowestFirst;
    private Optional<Consumer<Mark>> marks = Optional.empty();

    private Cursor(String bytes, int start, int windowEnd, OptionalInt blockEnd) {
        this.bytes = bytes;
        this.windowEnd = windowEnd;
        this.blockEnd = blockEnd;
        this.bit = 8L * start;
    }

    /** The bytes are all that come before the input ends or goes idle. */
    static Cursor inTheOpen(String bytes, int start, int window) {
        return new Cursor(bytes, start, start + window, OptionalInt.empty());
    }

    /** For the content of a stuffed or trimmed block that this one has read. */
    Cursor inContent(String content) {
        Cursor inner = new Cursor(content, 0, content.length(), OptionalInt.of(content.length()));
        inner.layer = layer + 1;
        inner.marks = marks;
        return inner;
    }

    Cursor marking(Consumer<Mark> listener) {
        marks = Optional.of(listener);
        return this;
    }

    long bit() {
        return bit;
    }

    /** Says what the bits from there to here were, if anybody listens. */
    void mark(long from, String path, Mark.Sense sense) {
        marks.ifPresent(listener -> listener.accept(new Mark(
                layer, from, bit, isLowestFirst, between((int) (from / 8), (int) ((bit + 7) / 8)), path, sense)));
    }

    int offset() {
        return (int) (bit / 8);
    }

    boolean isInBlock() {
        return blockEnd.isPresent();
    }

    Spot spot(String path) {
        return new Spot(offset(), path);
    }

    /** How many of the bytes had to come for all that was asked so far. One more than there are stands for their end. */
    int needed() {
        return needed;
    }

    String between(int from, int to) {
        return bytes.substring(from, to);
    }

    void wantBits(BigInteger count, Spot spot) {
        BigInteger end = count.add(BigInteger.valueOf(bit + 7)).shiftRight(3);
        if (end.compareTo(BigInteger.valueOf(blockEnd.orElse(windowEnd))) > 0) {
            throw spot.fault(blockEnd.isPresent() ? FaultKind.OVERRUN : FaultKind.TOO_LONG);
        } else if (end.intValue() > bytes.length()) {
            throw spot.fault(FaultKind.TRUNCATED);
        }
        needed = Math.max(needed, end.intValue());
    }

    void want(long count, Spot spot) {
        wantBits(BigInteger.valueOf(count).shiftLeft(3), spot);
    }

    /** The next byte, or -1 at the end of the block or the input. */
    int look(Spot spot) {
        if (blockEnd.isPresent()) {
            return offset() < blockEnd.getAsInt() ? bytes.charAt(offset()) : -1;
        } else if (offset() >= windowEnd) {
            throw spot.fault(FaultKind.TOO_LONG);
        }
        needed = Math.max(needed, offset() + 1);
        return offset() < bytes.length() ? bytes.charAt(offset()) : -1;
    }

    /** Wants the end of the block, and gives the count of bytes before it. */
    int rest(Spot spot) {
        if (blockEnd.isPresent()) {
            return blockEnd.getAsInt() - offset();
        } else if (bytes.length() >= windowEnd) {
            throw spot.fault(FaultKind.TOO_LONG);
        }
        needed = bytes.length() + 1;
        return bytes.length() - offset();
    }

    String peek(long count, Spot spot) {
        if (bit % 8 != 0) {
            throw new AssertionError("The checker let bytes begin in the middle of one, at " + spot);
        }
        want(count, spot);
        return bytes.substring(offset(), offset() + (int) count);
    }

    String take(long count, Spot spot) {
        String taken = peek(count, spot);
        bit += 8 * count;
        return taken;
    }

    int next(Spot spot) {
        return take(1, spot).charAt(0);
    }

    BigInteger bits(int count, BitOrder order, Spot spot) {
        wantBits(BigInteger.valueOf(count), spot);
        BigInteger number = BigInteger.ZERO;
        boolean highest = order == BitOrder.HIGHEST_FIRST;
        isLowestFirst = !highest;
        for (int i = 0; i < count; i++, bit++) {
            if (((bytes.charAt(offset()) >> (highest ? 7 - bit % 8 : bit % 8)) & 1) == 1) {
                number = number.setBit(highest ? count - 1 - i : i);
            }
        }
        return number;
    }

    void align() {
        bit = (bit + 7) / 8 * 8;
    }

    /** Runs a reader in a block of so many of the next bytes, which have been wanted. */
    void inBlockOf(int size, Runnable reader) {
        OptionalInt outer = blockEnd;
        blockEnd = OptionalInt.of(offset() + size);
        reader.run();
        blockEnd = outer;
    }
}
