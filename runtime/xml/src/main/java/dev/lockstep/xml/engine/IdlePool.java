package dev.lockstep.xml.engine;

import java.lang.ref.SoftReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** A few idle engines with their buffers, for any thread to take. They are held softly, as a document may have grown them. */
public final class IdlePool<T> {
    private static final int SLOTS = 8;

    private final AtomicReferenceArray<SoftReference<T>> idle = new AtomicReferenceArray<>(SLOTS);

    /** One that nobody else has until it is given back. Those that do not fit are dropped, to make room. */
    public T take(Predicate<T> fits, Supplier<T> fresh) {
        for (int i = 0; i < SLOTS; i++) {
            SoftReference<T> held = idle.get(i) == null ? null : idle.getAndSet(i, null);
            T item = held == null ? null : held.get();
            if (item != null && fits.test(item)) {
                return item;
            }
        }
        return fresh.get();
    }

    public void give(T item) {
        SoftReference<T> held = new SoftReference<>(item);
        for (int i = 0; i < SLOTS; i++) {
            if (idle.compareAndSet(i, null, held)) {
                return;
            }
        }
    }
}
