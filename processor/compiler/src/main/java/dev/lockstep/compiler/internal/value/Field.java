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

    /** What it holds when it is present, with a list taken as one item. */
    public ItemType content() {
        return isList() ? new ItemType.ListOf(item, maxItems) : item;
    }

    /** The structs that an innermost item may be. A scalar has none. */
    public List<Integer> structs() {
        if (item.innermost() instanceof ItemType.Choice choice) {
            return choice.alternatives();
        }
        return item.innermost() instanceof ItemType.Nested nested ? List.of(nested.struct()) : List.of();
    }
}
