package dev.lockstep.workbench.message.oracle;

import dev.lockstep.compiler.internal.value.ItemType;
import dev.lockstep.workbench.value.Value;
import java.util.Optional;

/**
 * Some bits that a reader has understood.
 *
 * @param layer how many stuffed or trimmed blocks lie around them. Within one, bits count from the start of its content
 * @param bytes those that the bits are in
 * @param path that of their field, or a word for what has none
 */
public record Mark(int layer, long from, long to, boolean isLowestFirst, String bytes, String path, Sense sense) {
    public sealed interface Sense {}

    /** The type is that of the field's getter, if it has one. */
    public record Item(Value value, Optional<ItemType> type) implements Sense {}

    public record Remark(String text) implements Sense {}
}
