package dev.lockstep.xml.bind;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** A stack that keeps the objects it has made, so that it allocates only when it is higher than ever. */
final class Pile<T> {
    private final List<T> made = new ArrayList<>();
    private final Supplier<T> maker;
    private int size;

    Pile(Supplier<T> maker) {
        this.maker = maker;
    }

    int size() {
        return size;
    }

    /** Gives the object as its last use left it. */
    T push() {
        return at(size++);
    }

    T top() {
        return made.get(size - 1);
    }

    T at(int index) {
        while (made.size() <= index) {
            made.add(maker.get());
        }
        return made.get(index);
    }

    void truncate(int newSize) {
        size = newSize;
    }
}
