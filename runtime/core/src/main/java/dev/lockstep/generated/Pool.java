package dev.lockstep.generated;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lends out objects that are costly to make, without a lock. A thread mostly gets back the one that it last gave. Unlike a
 * thread-local it serves a call within a call, and short-lived threads, and it lets its class loader go.
 */
final class Pool<T> {
    /** The bytes above which an object is not worth keeping. */
    private static final long LARGEST = 1 << 22;

    private static final int PLACES =
            Integer.highestOneBit(Math.min(64, 4 * Runtime.getRuntime().availableProcessors()));

    /** Keeps each place in a cache line of its own. */
    private static final int SPACING = 16;

    private final Supplier<T> factory;
    private final AtomicReferenceArray<@Nullable T> places = new AtomicReferenceArray<>(PLACES * SPACING);

    Pool(Supplier<T> factory) {
        this.factory = factory;
    }

    T take() {
        int home = System.identityHashCode(Thread.currentThread());
        for (int i = 0; i < PLACES; i++) {
            int place = place(home + i);
            T found = places.get(place);
            if (found != null && places.compareAndSet(place, found, null)) {
                return found;
            }
        }
        return factory.get();
    }

    /** If two threads find the same place empty, one object is dropped, which does no harm. */
    void give(T object, long size) {
        int home = System.identityHashCode(Thread.currentThread());
        for (int i = 0; i < PLACES && size <= LARGEST; i++) {
            int place = place(home + i);
            if (places.get(place) == null) {
                places.setRelease(place, object);
                return;
            }
        }
    }

    private static int place(int number) {
        return (number & (PLACES - 1)) * SPACING;
    }
}
