package dev.lockstep.differential.messages.generate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Where a statement is to stand.
 *
 * @param numbers the names that its formulas may use. It grows with the statements of a block
 * @param level how many blocks, lists and types are around it
 */
record Site(Draft draft, List<String> numbers, int level, Set<Trait> traits) {
    enum Trait {
        /** Nothing follows it in its block. */
        LAST,
        /** Its getters are optional. */
        OPTIONAL,
        STUFFED,
        /** Its type may hold itself. */
        MAY_RECURSE,
        /** It is among bit fields, and need not begin or end on a byte. */
        BITS,
        LOWEST_FIRST,
        /** An item of a list. */
        ITEM
    }

    boolean is(Trait trait) {
        return traits.contains(trait);
    }

    Site with(Trait trait, boolean holds) {
        Set<Trait> changed = new HashSet<>(traits);
        changed.remove(trait);
        if (holds) {
            changed.add(trait);
        }
        return new Site(draft, numbers, level, changed);
    }

    /** In a block, whose names are not seen after it. */
    Site inner() {
        return new Site(draft, new ArrayList<>(numbers), level + 1, traits);
    }

    /** At the head of a nested type. */
    Site in(Draft nested) {
        return new Site(nested, new ArrayList<>(), level + 1, traits)
                .with(Trait.OPTIONAL, false)
                .with(Trait.ITEM, false)
                .with(Trait.MAY_RECURSE, !is(Trait.LAST) && !is(Trait.BITS));
    }

    String bits(String statements) {
        return (is(Trait.LOWEST_FIRST) ? "bits lsb { " : "bits { ") + statements + "} ";
    }
}
