package dev.lockstep.compiler.internal.message;

import dev.lockstep.compiler.internal.model.Symbols;
import dev.lockstep.compiler.internal.source.Location;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One statement of a layout. Strings hold one byte to a character. */
public sealed interface Part {
    /** So that a pass can switch on parts, and javac can tell it of one that it forgets. */
    enum Kind {
        CONSTANT,
        FIELD,
        PAD,
        PAD_REST,
        ALIGN,
        WITHIN,
        RESERVE,
        IF,
        OPTIONAL,
        CHECKED,
        STUFFED,
        TRIMMED,
        CHECK,
        SALT
    }

    Kind kind();

    Location at();

    /** The parts directly inside it. */
    default List<Part> parts() {
        return List.of();
    }

    /** Each variable as often as it names it, leaving out the parts inside it. */
    default Stream<Integer> variablesRead() {
        Stream<Formula.Use> uses =
                switch (kind()) {
                    case FIELD -> ((Field) this).form().uses();
                    case PAD -> Stream.of(((Pad) this).count());
                    case WITHIN -> Stream.of(((Within) this).size());
                    case IF -> Stream.of(((If) this).condition());
                    case CHECK -> Stream.of(((Check) this).condition());
                    case CONSTANT, PAD_REST, ALIGN, RESERVE, OPTIONAL, CHECKED, STUFFED, TRIMMED, SALT ->
                        Stream.empty();
                };
        Stream<Integer> others = this instanceof Field field
                ? field.form().innermost().held().stream().flatMap(nested -> nested.arguments().stream())
                : this instanceof Checked checked ? Stream.of(checked.variable()) : Stream.empty();
        return Stream.concat(uses.flatMap(use -> use.formula().names()).map(Formula.Named::variable), others);
    }

    default boolean isSalt() {
        return this instanceof Salt || (this instanceof Field field && field.form() instanceof Form.Salt);
    }

    /** Whether it is the field in which an alternative keeps its tag. */
    default boolean isKeeper() {
        return this instanceof Field field && field.form() instanceof Form.Tag;
    }

    /** Some parts and all that are inside them, each before its own. */
    static Stream<Part> all(List<Part> parts) {
        return parts.stream().flatMap(part -> Stream.concat(Stream.of(part), all(part.parts())));
    }

    /** The indexes of the fields that have getters, among some parts and inside them. */
    static Set<Integer> fields(List<Part> parts) {
        return all(parts)
                .flatMap(part ->
                        part instanceof Field field ? field.field().stream().boxed() : Stream.empty())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Read a byte at a time: the offset of a fault is that of the byte that differs or is lacking. */
    record Constant(String bytes, Location at) implements Part {
        @Override
        public Kind kind() {
            return Kind.CONSTANT;
        }
    }

    /**
     * A name and its form. A writer that comes to one whose value is absent refuses it.
     *
     * @param field its index in the struct, if it has a getter
     * @param variable its index in the body, if it is a number that formulas can name
     */
    record Field(String name, OptionalInt field, OptionalInt variable, Form form, Location at) implements Part {
        @Override
        public Kind kind() {
            return Kind.FIELD;
        }
    }

    /**
     * Ignored, and written as zeros. A negative count is {@link FaultKind#RANGE}. Faults have the count's first name.
     *
     * @param count it has no derived name, and for bits it is a constant
     * @param order present if it counts bits
     */
    record Pad(Formula.Use count, Optional<BitOrder> order, Location at) implements Part {
        @Override
        public Kind kind() {
            return Kind.PAD;
        }
    }

    /** The rest of the block is ignored. Nothing is written. */
    record PadRest(Location at) implements Part {
        @Override
        public Kind kind() {
            return Kind.PAD_REST;
        }
    }

    /** Pads to the end of the byte, if one is begun. */
    record Align(Location at) implements Part {
        @Override
        public Kind kind() {
            return Kind.ALIGN;
        }
    }

    /**
     * A block. A reader wants all its bytes before it reads any. A negative size is {@link FaultKind#RANGE}. Bytes that
     * remain are {@link FaultKind#LEFT_OVER}, at the first of them. These faults have the size's first name.
     *
     * @param isFilled whether a writer fills it up with zeros: its size is given, and it ends in {@link PadRest}
     */
    record Within(Formula.Use size, boolean isFilled, List<Part> parts, Location at) implements Part {
        @Override
        public Kind kind() {
            return Kind.WITHIN;
        }
    }

    /**
     * Parts that take the rest of the block, but for some bytes that later parts need. A reader wants the end of the block
     * and then those bytes. It reads the parts in a block that ends before them, and goes on where the parts stop.
     *
     * <p>In the open, to want the end of the block is to look at every byte up to the end of the input, which a
     * reader puts off as {@link Trailer} says.
     */
    record Reserve(Trailer trailer, List<Part> parts, Location at) implements Part {
        @Override
        public Kind kind() {
            return Kind.RESERVE;
        }
    }

    /**
     * A writer refuses a value that has a field which is only in the branch not taken.
     *
     * @param witness how a writer chooses the branch
     */
    record If(Formula.Use condition, Witness witness, List<Part> then, List<Part> otherwise, Location at)
            implements Part {
        public enum Witness {
            /** By the condition, which has no derived name. */
            CONDITION,
            /** The first, if any field that only it has is present. */
            THEN,
            /** The second, if any field that only it has is present. */
            OTHERWISE
        }

        @Override
        public Kind kind() {
            return Kind.IF;
        }

        @Override
        public List<Part> parts() {
            return Stream.concat(then.stream(), otherwise.stream()).toList();
        }

        /** The fields that are in one branch alone. */
        public Set<Integer> onlyIn(boolean first) {
            Set<Integer> only = fields(first ? then : otherwise);
            only.removeAll(fields(first ? otherwise : then));
            return only;
        }
    }

    /** Read if a look at the next byte finds one of a set. Written if any of its fields is present, or it has none. */
    record Maybe(Symbols first, List<Part> parts, Location at) implements Part {
        @Override
        public Kind kind() {
            return Kind.OPTIONAL;
        }
    }

    /**
     * Parts, and a checksum of their bytes and then of any {@link Salt}. A reader compares it once it has read both. The
     * offset of {@link FaultKind#CHECKSUM} is that of the number, and the path has its name, which may be "checksum".
     *
     * @param variable that of the number. If the number is among the parts, its bytes count as zeros
     * @param trailer the parts that follow and are not covered: any constant, and the number unless it came before
     */
    record Checked(Digest digest, int variable, List<Part> covered, List<Part> trailer, Location at) implements Part {
        @Override
        public Kind kind() {
            return Kind.CHECKED;
        }

        @Override
        public List<Part> parts() {
            return Stream.concat(covered.stream(), trailer.stream()).toList();
        }
    }

    /**
     * A block whose bytes are stuffed, and the mark that ends it. A reader finds the mark and undoes the stuffing before it
     * reads any part. Every fault in it has the offset of its first byte.
     *
     * @param most bytes of content. More are {@link FaultKind#CAPACITY}
     */
    record Stuffed(Stuffing stuffing, int most, List<Part> parts, Location at) implements Part {
        @Override
        public Kind kind() {
            return Kind.STUFFED;
        }
    }

    /**
     * Parts of a fixed size, whose last zeros are not sent. A reader wants the end of the block, takes the size or as much
     * as there is, and supplies the zeros. Every fault in it has the offset of its first byte.
     *
     * @param least the bytes that a writer sends in any case. A reader takes fewer too
     */
    record Trimmed(int size, int least, List<Part> parts, Location at) implements Part {
        @Override
        public Kind kind() {
            return Kind.TRIMMED;
        }
    }

    /**
     * If it is false, that is {@link FaultKind#RANGE} at the next byte, with the condition's first name. If it has an unknown
     * it is {@code unknown == FORMULA}, and a writer sets that here.
     */
    record Check(Formula.Use condition, Location at) implements Part {
        @Override
        public Kind kind() {
            return Kind.CHECK;
        }
    }

    /**
     * A byte that is not sent, but counts last in a checksum. It stands directly in the body of an alternative. The choice
     * is a field that a {@link Checked} covers, with nothing but blocks between them, and the innermost such is meant.
     */
    record Salt(int value, Location at) implements Part {
        @Override
        public Kind kind() {
            return Kind.SALT;
        }
    }
}
