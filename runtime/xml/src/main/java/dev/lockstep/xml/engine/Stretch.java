package dev.lockstep.xml.engine;

import dev.lockstep.generated.Words;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Markup with no value in it, kept so that it can be recognised by comparing words. {@code <a b="1" c="2"/>} has three:
 * {@code <a b="}, {@code " c="} and {@code "/>}. The stretches of start tags form a tree, so reaching one says which came
 * before it.
 */
final class Stretch {
    /** Matches nothing, as no word masked to 0 is 1. It saves a test for null. */
    static final Stretch NONE = new Stretch();

    final int length;

    /** The quote that it ends in, or 0 if no value follows. */
    final int quote;

    /** The first of the stretches that have followed its value. */
    Stretch follower = this;

    /** Another that has stood in its place. */
    @Nullable
    Stretch alternative;

    /** If it ends a start tag: the first of the meanings that the tag has had. */
    @Nullable
    TagShape shape;

    private final byte[] bytes;

    // The first word and the last, which overlap. If there is less than a word, both are that under the mask.
    private final long mask;
    private final long first;
    private final long last;
    private final int lastAt;

    private Stretch() {
        this.length = 0;
        this.quote = 0;
        this.bytes = new byte[0];
        this.mask = 0;
        this.first = 1;
        this.last = 1;
        this.lastAt = 0;
    }

    Stretch(byte[] array, int from, int to) {
        this.length = to - from;
        this.quote = array[to - 1] == '"' || array[to - 1] == '\'' ? array[to - 1] : 0;
        this.follower = NONE;
        this.lastAt = Math.max(0, length - Long.BYTES);
        this.bytes = new byte[lastAt + Long.BYTES];
        System.arraycopy(array, from, bytes, 0, length);
        this.mask = length < Long.BYTES ? (1L << (Byte.SIZE * length)) - 1 : -1;
        this.first = Words.get8(bytes, 0);
        this.last = Words.get8(bytes, lastAt);
    }

    /** It says no within a word of {@code end}, past which it does not look. */
    boolean isAt(byte[] array, int at, int end) {
        return end - at - Long.BYTES >= lastAt
                && (((Words.get8(array, at) & mask) ^ first) | ((Words.get8(array, at + lastAt) & mask) ^ last)) == 0
                && (lastAt <= Long.BYTES || hasMiddleAt(array, at));
    }

    private boolean hasMiddleAt(byte[] array, int at) {
        int word = lastAt - Long.BYTES;
        while (Words.get8(bytes, word) == Words.get8(array, at + word)) {
            word -= Long.BYTES;
            if (word <= 0) {
                return true;
            }
        }
        return false;
    }

    boolean spells(byte[] array, int from, int to) {
        return Arrays.equals(bytes, 0, length, array, from, to);
    }

    /** This or one of its alternatives. */
    @Nullable
    Stretch match(byte[] array, int at, int end) {
        Stretch candidate = this;
        while (candidate != null && !candidate.isAt(array, at, end)) {
            candidate = candidate.alternative;
        }
        return candidate;
    }

    /** What the tag means under the DTD of this number and the namespaces in force, if it has been met under those. */
    @Nullable
    TagShape shapeUnder(long dtd) {
        TagShape candidate = shape;
        while (candidate != null && !candidate.holdsUnder(dtd)) {
            candidate = candidate.alternative;
        }
        return candidate;
    }
}
