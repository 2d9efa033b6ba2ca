package dev.lockstep.compiler.internal.value;

import java.util.List;
import java.util.OptionalInt;

/**
 * One getter of a struct.
 *
 * @param capacity for C, the most bytes of a string or of binary data
 * @param maxItems for C, the most items of a list
 */
public record Field(String name, Count count, ItemType item, OptionalInt capacity, OptionalInt maxItems) {
    public enum Count {
        ONE,
        OPTIONAL,
        LIST
    }

    public boolean isList() {
        return count == Count.LIST;
    }

    /** The structs that an item may be. A scalar has none. */
    public List<Integer> structs() {
        if (item instanceof ItemType.Choice choice) {
            return choice.alternatives();
        }
        return item instanceof ItemType.Nested nested ? List.of(nested.struct()) : List.of();
    }
}
