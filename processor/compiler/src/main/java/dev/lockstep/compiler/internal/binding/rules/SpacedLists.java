package dev.lockstep.compiler.internal.binding.rules;

import dev.lockstep.annotations.SpaceSeparated;
import dev.lockstep.compiler.internal.binding.Notation;
import dev.lockstep.compiler.internal.mirror.Fault;
import dev.lockstep.compiler.internal.mirror.FaultException;
import dev.lockstep.compiler.internal.mirror.JavaMethod;
import dev.lockstep.compiler.internal.value.Field;
import java.util.Optional;

/** Checks {@code @SpaceSeparated}. */
final class SpacedLists {
    private SpacedLists() {}

    /** Says whether the getter has it. The item is empty for a nested binding. */
    static boolean check(JavaMethod method, Field.Count count, Optional<TextType> item) {
        if (!method.has(SpaceSeparated.class)) {
            return false;
        } else if (count != Field.Count.LIST) {
            throw new FaultException(
                    Fault.Tag.TYPE,
                    "@SpaceSeparated is for a List",
                    "Remove it, or return a List. A converter is then given one item at a time.");
        } else if (item.isEmpty()) {
            throw new FaultException(
                    Fault.Tag.TYPE,
                    "@SpaceSeparated splits a text, and a nested binding needs an element",
                    "Remove it, or return a List of strings, numbers or other values that a text spells.");
        } else if (hasBlank(item.get().notation())) {
            throw new FaultException(
                    Fault.Tag.TYPE,
                    "the items of " + method.name()
                            + " are spelled with blanks, where @SpaceSeparated would split them",
                    "Give each item an element of its own, or use @Convert with a converter that makes the List.");
        }
        return true;
    }

    private static boolean hasBlank(Notation notation) {
        if (notation instanceof Notation.Spellings spellings) {
            return spellings.texts().stream().anyMatch(SpacedLists::hasBlank);
        }
        return notation == Notation.Fixed.RFC_822
                || notation.isMarkup()
                || (notation instanceof Notation.TimePattern pattern && hasBlank(pattern.letters()));
    }

    private static boolean hasBlank(String text) {
        return text.chars().anyMatch(c -> c <= ' ');
    }
}
