package dev.lockstep.workbench.message.oracle;

import dev.lockstep.compiler.internal.message.BitOrder;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;

/** What a writer has written, a bit at a time. */
final class Sink {
    private final StringBuilder bytes = new StringBuilder();
    private long bit;

    /** The length of each binary number and text, by its offset. */
    private final Map<Integer, Integer> units = new HashMap<>();

    /** Whether a list has had a count that its formula did not give. This attempt will be dropped or refused. */
    private boolean isMiscounted;

    void noteMiscount() {
        isMiscounted = true;
    }

    Sink copy() {
        Sink copy = new Sink();
        copy.become(this);
        return copy;
    }

    void become(Sink other) {
        bytes.replace(0, bytes.length(), other.bytes.toString());
        bit = other.bit;
        isMiscounted = other.isMiscounted;
        units.putAll(other.units);
    }

    int offset() {
        return (int) (bit / 8);
    }

    String since(int offset) {
        return bytes.substring(offset);
    }

    void put(String more) {
        if (isMiscounted) {
            align();
        } else if (bit % 8 != 0) {
            throw new AssertionError("The checker let bytes begin in the middle of one");
        }
        bytes.append(more);
        bit += 8L * more.length();
    }

    void putUnit(String unit) {
        units.put(offset(), Math.max(1, unit.length()));
        put(unit);
    }

    /** The number or text that begins at an offset, or else one byte. */
    String unitAt(int offset) {
        return bytes.substring(offset, Math.min(bytes.length(), offset + units.getOrDefault(offset, 1)));
    }

    void put(int one) {
        put(Character.toString(one));
    }

    void bits(BigInteger number, int count, BitOrder order) {
        boolean highest = order == BitOrder.HIGHEST_FIRST;
        for (int i = 0; i < count; i++, bit++) {
            bytes.setLength(offset() + 1);
            if (number.testBit(highest ? count - 1 - i : i)) {
                bytes.setCharAt(offset(), (char) (bytes.charAt(offset()) | 1 << (highest ? 7 - bit % 8 : bit % 8)));
            }
        }
    }

    void align() {
        bit = (bit + 7) / 8 * 8;
    }
}
