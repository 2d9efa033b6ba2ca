package dev.lockstep;

import java.util.Collection;
import java.util.List;
import java.util.RandomAccess;

/**
 * A read-only list whose {@code int} items can be had without boxing. It is equal to any list of the same items.
 *
 * <p>This interface is not for applications to implement: later releases may add methods.
 */
public interface IntList extends List<Integer>, RandomAccess {
    /** An immutable, serializable list of the items. */
    static IntList of(int... items) {
        return new ImmutableLists.Ints(items.clone());
    }

    /** An immutable, serializable list of the items, of which none may be null. */
    static IntList copyOf(Collection<Integer> items) {
        if (items instanceof IntList list) {
            return list instanceof ImmutableLists.Ints ? list : new ImmutableLists.Ints(list.toIntArray());
        }
        Object[] boxes = items.toArray();
        int[] copy = new int[boxes.length];
        for (int i = 0; i < copy.length; i++) {
            copy[i] = (Integer) boxes[i];
        }
        return new ImmutableLists.Ints(copy);
    }

    /** The item at an index from 0 up to the size. */
    int getInt(int index);

    /** A new array of the items. */
    default int[] toIntArray() {
        int[] copy = new int[size()];
        for (int i = 0; i < copy.length; i++) {
            copy[i] = getInt(i);
        }
        return copy;
    }
}
