package dev.lockstep.cli.bind.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** A Java type to be written. Types refer to one another in cycles, so each is made empty and filled later. */
public abstract sealed class Declaration implements Item {
    private final List<String> wishes;
    private final List<String> documentation;
    private final boolean local;
    private @Nullable Tag tag;

    private Declaration(List<String> wishes, List<String> documentation, boolean local) {
        this.wishes = List.copyOf(wishes);
        this.documentation = List.copyOf(documentation);
        this.local = local;
    }

    /** The names that would suit it, best first, in the schema's spelling. */
    public final List<String> wishes() {
        return wishes;
    }

    public final List<String> documentation() {
        return documentation;
    }

    /** Whether it means nothing outside its choice, and so belongs inside that. */
    public final boolean isLocal() {
        return local;
    }

    public final Optional<Tag> tag() {
        return Optional.ofNullable(tag);
    }

    /** A type has only one tag. This says whether it now has the one wanted. */
    public final boolean claim(Tag wanted) {
        tag = tag == null ? wanted : tag;
        return tag.equals(wanted);
    }

    /**
     * What picks a type, as the root or among the alternatives of a choice.
     *
     * @param types the values of {@code xsi:type}, of which the first is written
     */
    public record Tag(Optional<QName> element, List<QName> types) {
        /** As a type, stands for an element that has none. */
        public static final QName UNTYPED = new QName("");

        /** A run of text between elements. */
        public static final Tag TEXT = new Tag(Optional.empty(), List.of());
    }

    /** A record. */
    public static final class Struct extends Declaration {
        private final List<Component> components = new ArrayList<>();

        public Struct(List<String> wishes, List<String> documentation, boolean local) {
            super(wishes, documentation, local);
        }

        public List<Component> components() {
            return components;
        }
    }

    /** A sealed interface. */
    public static final class Choice extends Declaration {
        private final List<Declaration> alternatives = new ArrayList<>();

        public Choice(List<String> wishes, List<String> documentation) {
            super(wishes, documentation, false);
        }

        public List<Declaration> alternatives() {
            return alternatives;
        }
    }

    /** An enum. */
    public static final class Enumeration extends Declaration {
        public record Constant(String spelling, List<String> documentation) {}

        private final List<Constant> constants;

        public Enumeration(List<String> wishes, List<String> documentation, List<Constant> constants) {
            super(wishes, documentation, false);
            this.constants = List.copyOf(constants);
        }

        public List<Constant> constants() {
            return constants;
        }
    }
}
