package dev.lockstep.generated;

import dev.lockstep.DoubleList;
import dev.lockstep.FloatList;
import dev.lockstep.IntList;
import dev.lockstep.LongList;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A slot as a read-only list. Its first few iterators in each record are those of the record before. */
class ListView<E> extends UnboxedList<E> {
    private static final int KEPT_ITERATORS = 4;

    private final Slot slot;
    private final List<Cursor> iterators = new ArrayList<>(0);
    private int iteratorsTaken;
    private @Nullable MapView map;

    private ListView(Slot slot) {
        this.slot = slot;
    }

    /** One that is an {@link IntList} or the like, if the kind has such a list. */
    static ListView<?> of(Slot slot, Slot.Kind items) {
        return switch (items) {
            case INT -> new Ints(slot);
            case LONG -> new Longs(slot);
            case FLOAT -> new Floats(slot);
            case DOUBLE -> new Doubles(slot);
            default -> new ListView<>(slot);
        };
    }

    void rewind() {
        iteratorsTaken = 0;
    }

    void recycle() {
        iteratorsTaken = 0;
        if (map != null) {
            map.recycle();
        }
    }

    @SuppressWarnings("unchecked") // Only a slot of entries is asked.
    MapView asMap() {
        if (map == null) {
            map = new MapView((List<Map.Entry<String, Object>>) this);
        }
        return map;
    }

    @Override
    public int size() {
        return slot.size();
    }

    @Override
    @SuppressWarnings("unchecked") // The view and the slot were made from the same getter.
    public E get(int index) {
        return (E) slot.item(Objects.checkIndex(index, slot.size()));
    }

    @Override
    protected long bits(int index) {
        return slot.number(Objects.checkIndex(index, slot.size()));
    }

    @Override
    public void forEach(Consumer<? super E> action) {
        for (int i = 0; i < slot.size(); i++) {
            action.accept(get(i));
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
    public Iterator<E> iterator() {
        if (iteratorsTaken == KEPT_ITERATORS) {
            return new Cursor();
        } else if (iteratorsTaken == iterators.size()) {
            iterators.add(new Cursor());
        }
        Cursor items = iterators.get(iteratorsTaken++);
        items.next = 0;
        return items;
    }

    private final class Cursor implements Iterator<E> {
        private int next;

        @Override
        public boolean hasNext() {
            return next < slot.size();
        }

        @Override
        public E next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            return get(next++);
        }
    }

    private static final class Ints extends ListView<Integer> implements IntList {
        Ints(Slot slot) {
            super(slot);
        }

        @Override
        public int getInt(int index) {
            return (int) bits(index);
        }
    }

    private static final class Longs extends ListView<Long> implements LongList {
        Longs(Slot slot) {
            super(slot);
        }

        @Override
        public long getLong(int index) {
            return bits(index);
        }
    }

    private static final class Floats extends ListView<Float> implements FloatList {
        Floats(Slot slot) {
            super(slot);
        }

        @Override
        public float getFloat(int index) {
            return Float.intBitsToFloat((int) bits(index));
        }
    }

    private static final class Doubles extends ListView<Double> implements DoubleList {
        Doubles(Slot slot) {
            super(slot);
        }

        @Override
        public double getDouble(int index) {
            return Double.longBitsToDouble(bits(index));
        }
    }
}
