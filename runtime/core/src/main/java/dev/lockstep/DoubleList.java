package dev.lockstep;

import java.util.Collection;
import java.util.List;
import java.util.RandomAccess;

/**
 * A read-only list whose {@code double} items can be had without boxing. It is equal to any list of the same items.
 *
 * <p>This interface is not for applications to implement: later releases may add methods.
 */
public interface DoubleList extends List<Double>, RandomAccess {
    /** An immutable, serializable list of the items. */
    static DoubleList of(double... items) {
        return new ImmutableLists.Doubles(items.clone());
    }

    /** An immutable, serializable list of the items, of which none may be null. */
    static DoubleList copyOf(Collection<Double> items) {
        if (items instanceof DoubleList list) {
            return list instanceof ImmutableLists.Doubles ? list : new ImmutableLists.Doubles(list.toDoubleArray());
        }
        Object[] boxes = items.toArray();
        double[] copy = new double[boxes.length];
        for (int i = 0; i < copy.length; i++) {
            copy[i] = (Double) boxes[i];
        }
        return new ImmutableLists.Doubles(copy);
    }

    /** The item at an index from 0 up to the size. */
    double getDouble(int index);

    /** A new array of the items. */
    default double[] toDoubleArray() {
        double[] copy = new double[size()];
        for (int i = 0; i < copy.length; i++) {
            copy[i] = getDouble(i);
        }
        return copy;
    }
}
