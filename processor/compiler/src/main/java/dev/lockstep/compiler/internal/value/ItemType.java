package dev.lockstep.compiler.internal.value;

import java.util.List;

/** What one item of a field is. A struct is named by its index among those of its model, since structs can be recursive. */
public sealed interface ItemType permits Scalar, ItemType.Nested, ItemType.Choice {
    record Nested(int struct) implements ItemType {}

    /** A sealed interface, with a struct for each subtype. */
    record Choice(List<Integer> alternatives) implements ItemType {}
}
