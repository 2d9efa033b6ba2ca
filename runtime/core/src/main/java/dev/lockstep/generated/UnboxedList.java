package dev.lockstep.generated;

import java.util.AbstractList;
import java.util.RandomAccess;

/** One of Lockstep's own lists, which hold no null, and from which a writer can take numbers without boxing them. */
public abstract class UnboxedList<E> extends AbstractList<E> implements RandomAccess {
    protected UnboxedList() {}

    /** An integer, a boolean as 0 or 1, or the bits of a float or a double. */
    protected abstract long bits(int index);
}
