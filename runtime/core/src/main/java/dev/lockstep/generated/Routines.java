package dev.lockstep.generated;

import java.util.OptionalLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The base of the class that holds a message's generated routines: what they keep while they run, and how they fail.
 *
 * <p>A routine that fails gives -1, and leaves a trail of the sites that it came out through. An instance serves one
 * reader or one writer at a time. But one that has no room for a trail records nothing, and so any number of writers that
 * need no scratch array can share it.
 */
@SuppressWarnings("exports") // Users need not have JSpecify.
public abstract class Routines {
    private static final int FAILED = -1;
    private static final int[] NO_INTS = {};
    private static final byte[] NO_BYTES = {};

    // The scratch arrays after those of the two layers of a layout.
    private static final int TEXT = 2;
    private static final int OUTPUT = 3;

    /** Whether no byte follows those that the reader was given. */
    protected boolean ended;
    /** This and the next are further results of a routine. */
    protected long number;

    protected int scale;
    /** What {@link #skim} remembers, its next entry, and how many are in use. */
    protected int[] memo = NO_INTS;

    protected int mark;
    protected int marks;

    /** Takes variables back from a method that runs part of a long switch. */
    protected final long[] carried = new long[16];

    private final byte[][] scratch = {NO_BYTES, NO_BYTES, NO_BYTES, NO_BYTES};
    /** Its values are of a class of the JDK, so that they keep no class loader alive. */
    private final ClassValue<int[]> alternatives = new ClassValue<>() {
        @Override
        protected int[] computeValue(Class<?> type) {
            return new int[1];
        }
    };

    private int[] trail = NO_INTS;
    private int trailLength;
    private int faultAt;
    private long faultValue;
    private boolean hasValue;
    private long wantedEnd;

    protected Routines() {}

    /** Reads the message at {@code in[p]}, and gives the position after it. */
    protected abstract int read(byte[] in, int p, int end, MessageSlots value, int[] inputs);

    /**
     * Reads and delivers messages for as long as all goes well. Each class has its own copy of this loop, so that the JIT
     * sees only that class's actions at the call.
     *
     * @param view null if the action is to have values
     * @return the end, or the position of a message that has just failed
     */
    protected abstract int readMany(
            byte[] in,
            int p,
            int end,
            MessageSlots value,
            int[] inputs,
            Framer framer,
            @Nullable Object view,
            Consumer<Object> action);

    /** Makes the record of a good message at once, and leaves its end in {@link #number}. Only some layouts can. */
    protected @Nullable Object build(byte[] in, int p, int end, int[] inputs) {
        return null;
    }

    /** The same. If a constructor throws, {@link #read} is left to find whether the bytes are a message at all. */
    protected final @Nullable Object built(byte[] in, int p, int end, int[] inputs) {
        try {
            return build(in, p, end, inputs);
        } catch (RuntimeException refused) {
            return null;
        }
    }

    /** Starves if the message is surely not yet whole. It goes on from where it last did so. */
    protected int skim(byte[] in, int p, int end, int[] inputs) {
        return p;
    }

    /** Makes all the checks of a writer, and gives the size. */
    protected abstract int measure(Object value, int[] inputs);

    /** Writes a message that has been measured, and gives the position after it. */
    protected abstract int write(byte[] out, int p, Object value, int[] inputs);

    final void allocate(int memoSize, int trailSize) {
        memo = new int[memoSize];
        trail = new int[Math.max(1, trailSize)];
    }

    protected final int fail(int site, int at) {
        if (trail.length > 0) {
            trail[0] = ~site;
            trailLength = 1;
            faultAt = at;
            hasValue = false;
            wantedEnd = -1;
        }
        return FAILED;
    }

    protected final int fail(int site, int at, int value) {
        return fail(site, at, (long) value);
    }

    protected final int fail(int site, int at, long value) {
        if (trail.length > 0) {
            fail(site, at);
            faultValue = value;
            hasValue = true;
        }
        return FAILED;
    }

    /** Fails for want of so many bytes from a position on. */
    protected final int starve(int site, int at, int wanted) {
        fail(site, at);
        wantedEnd = (long) at + wanted;
        return FAILED;
    }

    /** Passes on the failure of a routine that was called. */
    protected final int propagate(int site) {
        return atIndex(~site);
    }

    /** The same, and moves the fault. */
    protected final int propagate(int site, int at) {
        if (trail.length > 0) {
            faultAt = at;
        }
        return propagate(site);
    }

    /** Gives the last site its next list index. */
    protected final int atIndex(int index) {
        if (trail.length > 0) {
            trail[trailLength++] = index;
        }
        return FAILED;
    }

    /** The position up to which the last failure wanted bytes, or -1 if it had another cause. */
    final long wantedEnd() {
        return wantedEnd;
    }

    /** The last failure, given the offset of the array's first element. */
    final Fault fault(Sites sites, long origin) {
        return sites.describe(
                trail, trailLength, origin + faultAt, hasValue ? OptionalLong.of(faultValue) : OptionalLong.empty());
    }

    /** The alternative that an item's class was last found to be, if that was in the same choice, or else -1. */
    protected final int recall(int choice, @Nullable Object item) {
        int known = item == null ? 0 : alternatives.get(item.getClass())[0];
        return known >>> Short.SIZE == choice + 1 ? known & 0xffff : -1;
    }

    /** Gives the alternative back. Threads may race, since each writes one int that is true. */
    protected final int remember(int choice, @Nullable Object item, int alternative) {
        if (item != null && alternative >= 0) {
            alternatives.get(item.getClass())[0] = (choice + 1) << Short.SIZE | alternative;
        }
        return alternative;
    }

    /** An array of at least some size, which holds anything. */
    protected final byte[] scratch(int layer, int size) {
        if (scratch[layer].length < size) {
            scratch[layer] = new byte[Math.max(size, scratch[layer].length + scratch[layer].length / 2)];
        }
        return scratch[layer];
    }

    /** An array that starts with the text, and lasts until the next call. */
    protected final byte[] encoded(String text) {
        byte[] bytes = scratch(TEXT, Utf8.length(text));
        Utf8.encode(text, bytes, 0);
        return bytes;
    }

    /** For a message whose target has no array. */
    final byte[] output(int size) {
        return scratch(OUTPUT, size);
    }

    final long scratchSize() {
        long size = 0;
        for (byte[] array : scratch) {
            size += array.length;
        }
        return size;
    }
}
