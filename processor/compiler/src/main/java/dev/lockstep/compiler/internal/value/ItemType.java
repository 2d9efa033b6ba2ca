package dev.lockstep.compiler.internal.value;

import java.util.List;
import java.util.OptionalInt;

/** What one item of a field is. A struct is named by its index among those of its model, since structs can be recursive. */
public sealed interface ItemType permits Scalar, ItemType.Nested, ItemType.Choice, ItemType.ListOf {
    record Nested(int struct) implements ItemType {}

    /** A sealed interface, with a struct for each subtype. */
    record Choice(List<Integer> alternatives) implements ItemType {}

    /** A list that is itself an item: of another list, or of an optional. */
    record ListOf(ItemType item, OptionalInt maxItems) implements ItemType {}

    /** Itself, or what is in its innermost list. */
    default ItemType innermost() {
        return this instanceof ListOf list ? list.item().innermost() : this;
    }
}
