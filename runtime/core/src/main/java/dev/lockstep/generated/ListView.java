package dev.lockstep.generated;

import java.util.AbstractList;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A slot as a read-only list. Its first few iterators in each record are those of the record before. */
final class ListView extends AbstractList<Object> implements RandomAccess {
    private static final int KEPT_ITERATORS = 4;

    private final Slot slot;
    private final @Nullable Items[] iterators = new Items[KEPT_ITERATORS];
    private int iteratorsTaken;

    ListView(Slot slot) {
        this.slot = slot;
    }

    void recycle() {
        iteratorsTaken = 0;
    }

    @Override
    public int size() {
        return slot.size();
    }

    @Override
    public Object get(int index) {
        return slot.item(Objects.checkIndex(index, slot.size()));
    }

    @Override
    public void forEach(Consumer<? super Object> action) {
        for (int i = 0; i < slot.size(); i++) {
            action.accept(slot.item(i));
        }
    }

    @Override
    public Object[] toArray() {
        Object[] items = new Object[slot.size()];
        for (int i = 0; i < items.length; i++) {
            items[i] = slot.item(i);
        }
        return items;
    }

    @Override
    public Iterator<Object> iterator() {
        if (iteratorsTaken == KEPT_ITERATORS) {
            return new Items();
        }
        Items items = iterators[iteratorsTaken];
        if (items == null) {
            items = new Items();
            iterators[iteratorsTaken] = items;
        }
        iteratorsTaken++;
        items.next = 0;
        return items;
    }

    private final class Items implements Iterator<Object> {
        private int next;

        @Override
        public boolean hasNext() {
            return next < slot.size();
        }

        @Override
        public Object next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            return slot.item(next++);
        }
    }
}
