package dev.lockstep;

import java.util.Collection;
import java.util.List;
import java.util.RandomAccess;

/**
 * A read-only list whose {@code long} items can be had without boxing. It is equal to any list of the same items.
 *
 * <p>This interface is not for applications to implement: later releases may add methods.
 */
public interface LongList extends List<Long>, RandomAccess {
    /** An immutable, serializable list of the items. */
    static LongList of(long... items) {
        return new ImmutableLists.Longs(items.clone());
    }

    /** An immutable, serializable list of the items, of which none may be null. */
    static LongList copyOf(Collection<Long> items) {
        if (items instanceof LongList list) {
            return list instanceof ImmutableLists.Longs ? list : new ImmutableLists.Longs(list.toLongArray());
        }
        Object[] boxes = items.toArray();
        long[] copy = new long[boxes.length];
        for (int i = 0; i < copy.length; i++) {
            copy[i] = (Long) boxes[i];
        }
        return new ImmutableLists.Longs(copy);
    }

    /** The item at an index from 0 up to the size. */
    long getLong(int index);

    /** A new array of the items. */
    default long[] toLongArray() {
        long[] copy = new long[size()];
        for (int i = 0; i < copy.length; i++) {
            copy[i] = getLong(i);
        }
        return copy;
    }
}
