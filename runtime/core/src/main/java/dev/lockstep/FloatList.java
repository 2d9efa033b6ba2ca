package dev.lockstep;

import java.util.Collection;
import java.util.List;
import java.util.RandomAccess;

/**
 * A read-only list whose {@code float} items can be had without boxing. It is equal to any list of the same items.
 *
 * <p>This interface is not for applications to implement: later releases may add methods.
 */
public interface FloatList extends List<Float>, RandomAccess {
    /** An immutable, serializable list of the items. */
    static FloatList of(float... items) {
        return new ImmutableLists.Floats(items.clone());
    }

    /** An immutable, serializable list of the items, of which none may be null. */
    static FloatList copyOf(Collection<Float> items) {
        if (items instanceof FloatList list) {
            return list instanceof ImmutableLists.Floats ? list : new ImmutableLists.Floats(list.toFloatArray());
        }
        Object[] boxes = items.toArray();
        float[] copy = new float[boxes.length];
        for (int i = 0; i < copy.length; i++) {
            copy[i] = (Float) boxes[i];
        }
        return new ImmutableLists.Floats(copy);
    }

    /** The item at an index from 0 up to the size. */
    float getFloat(int index);

    /** A new array of the items. */
    default float[] toFloatArray() {
        float[] copy = new float[size()];
        for (int i = 0; i < copy.length; i++) {
            copy[i] = getFloat(i);
        }
        return copy;
    }
}
