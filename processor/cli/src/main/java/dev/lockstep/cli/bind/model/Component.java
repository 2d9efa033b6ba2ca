package dev.lockstep.cli.bind.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import javax.xml.namespace.QName;

/**
 * A component of a record.
 *
 * @param wish its name, in the schema's spelling
 */
public record Component(
        String wish,
        Path path,
        Count count,
        Item item,
        Optional<String> defaultText,
        Room room,
        List<String> documentation) {

    /** With neither part, it is the record's own element, or for a choice that element's children. */
    public record Path(Optional<QName> child, Optional<QName> attribute) {
        public static final Path SELF = new Path(Optional.empty(), Optional.empty());

        /** In place of an element's name: any that has no component or alternative of its own. */
        public static final QName OTHER = new QName("other()");

        public static Path toChild(QName name) {
            return new Path(Optional.of(name), Optional.empty());
        }

        public static Path toAttribute(QName name) {
            return new Path(Optional.empty(), Optional.of(name));
        }
    }

    public enum Count {
        ONE,
        OPTIONAL,
        LIST,
        /** A list in one text. */
        SPACE_SEPARATED
    }

    /** What C must set aside, as far as the schema says. */
    public record Room(OptionalInt bytes, OptionalInt items) {
        public static final Room UNKNOWN = new Room(OptionalInt.empty(), OptionalInt.empty());
    }

    public static Component plain(String wish, Path path, Count count, Item item, List<String> documentation) {
        return new Component(wish, path, count, item, Optional.empty(), Room.UNKNOWN, documentation);
    }
}
