package dev.lockstep.generated;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.RandomAccess;

/**
 * An immutable list that takes over its array. {@code List.of} would copy that, and would choose between two classes by the
 * length, which a processor cannot predict when each list has another.
 */
final class ItemList extends AbstractList<Object> implements RandomAccess, Serializable {
    private static final long serialVersionUID = 1;

    private final transient Object[] items;

    ItemList(Object[] items) {
        this.items = items;
    }

    @Override
    public int size() {
        return items.length;
    }

    @Override
    public Object get(int index) {
        return items[index];
    }

    @Override
    public Iterator<Object> iterator() {
        Object[] all = items;
        return new Iterator<>() {
            private int next;

            @Override
            public boolean hasNext() {
                return next < all.length;
            }

            @Override
            public Object next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                return all[next++];
            }
        };
    }

    /** What is stored names no class of ours. */
    private Object writeReplace() {
        return List.of(items);
    }
}
