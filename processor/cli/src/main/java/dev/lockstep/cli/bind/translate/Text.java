package dev.lockstep.cli.bind.translate;

import dev.lockstep.cli.bind.model.Component.Room;
import dev.lockstep.cli.bind.model.Declaration.Enumeration;
import dev.lockstep.cli.bind.model.Gap;
import dev.lockstep.cli.bind.model.Item;
import dev.lockstep.cli.bind.model.Scalar;
import java.util.List;
import java.util.Optional;

/**
 * How the text of an attribute or element is bound.
 *
 * @param spaced whether it is a list of such items
 * @param blankIsAbsent whether an optional component would take a valid value for none
 * @param rules for the Javadoc
 */
record Text(Item item, boolean spaced, boolean blankIsAbsent, Room room, List<String> rules, Optional<Gap> gap) {
    static Text of(Scalar scalar) {
        return new Text(scalar, false, false, Room.UNKNOWN, List.of(), Optional.empty());
    }

    /** A default, spelled as its constant is if it differs from that only in blanks. */
    String normalised(String value) {
        String collapsed = value.strip().replaceAll("\\s+", " ");
        boolean isConstant = item instanceof Enumeration type
                && type.constants().stream()
                        .anyMatch(constant -> constant.spelling().equals(collapsed));
        return isConstant ? collapsed : value;
    }

    /** Whether an empty element gives a value of its own. */
    boolean keepsBlank() {
        return item == Scalar.STRING || item == Scalar.INNER_XML;
    }
}
