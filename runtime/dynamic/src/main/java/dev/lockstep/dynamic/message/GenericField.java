package dev.lockstep.dynamic.message;

import dev.lockstep.Bytes;
import dev.lockstep.LongList;
import dev.lockstep.compiler.internal.value.Field;
import dev.lockstep.compiler.internal.value.ItemType;
import dev.lockstep.compiler.internal.value.Scalar;
import dev.lockstep.dynamic.MessageField;
import dev.lockstep.dynamic.MessageType;
import java.math.BigInteger;
import java.util.AbstractList;
import java.util.List;
import java.util.OptionalInt;
import java.util.RandomAccess;
import java.util.stream.Collectors;

/**
 * A field, and how its items are kept. A boolean, an integer, a float and an enum are all kept as <i>bits</i>, just as the
 * routines compute them: in a long, or if they are narrower in an int that has been widened with its sign.
 */
final class GenericField implements MessageField {
    private final GenericType owner;
    private final int index;
    private final Field field;
    private final ItemType innermost;
    private final Kind kind;
    private final int dimensions;
    private final boolean hasBits;
    private final boolean isOptional;
    private final long mask;
    private final OptionalInt scale;
    private final List<GenericType> all;

    /** The list of all types may still be growing. */
    GenericField(GenericType owner, int index, Field field, OptionalInt scale, List<GenericType> all) {
        this.owner = owner;
        this.index = index;
        this.field = field;
        this.scale = scale;
        this.all = all;
        this.innermost = field.item().innermost();
        this.kind = kindOf(innermost);
        this.dimensions = dimensionsOf(field.content());
        this.hasBits = innermost instanceof Scalar scalar && !scalar.hasLength() && kind != Kind.DECIMAL;
        this.isOptional = field.count() == Field.Count.OPTIONAL;
        this.mask = innermost instanceof Scalar.Integral integral
                        && !integral.storage().signed()
                ? -1L >>> (Long.SIZE - Byte.SIZE * integral.storage().bytes())
                : -1L;
    }

    private static int dimensionsOf(ItemType item) {
        return item instanceof ItemType.ListOf list ? 1 + dimensionsOf(list.item()) : 0;
    }

    private static Kind kindOf(ItemType item) {
        if (item instanceof Scalar.Integral integral) {
            return integral.storage().bytes() == Long.BYTES
                            && !integral.storage().signed()
                    ? Kind.UNSIGNED_LONG
                    : Kind.INTEGER;
        } else if (item instanceof Scalar.Plain plain) {
            return plain == Scalar.Plain.BIG_DECIMAL ? Kind.DECIMAL : Kind.valueOf(plain.name());
        } else if (item instanceof Scalar) {
            return item instanceof Scalar.Enumeration ? Kind.ENUM : Kind.BYTES;
        }
        return item instanceof ItemType.Choice ? Kind.CHOICE : Kind.MESSAGE;
    }

    @Override
    public String name() {
        return field.name();
    }

    @Override
    public Kind kind() {
        return kind;
    }

    @Override
    public int dimensions() {
        return dimensions;
    }

    @Override
    public boolean isOptional() {
        return isOptional;
    }

    @Override
    public List<String> constants() {
        return innermost instanceof Scalar.Enumeration enumeration ? enumeration.constants() : List.of();
    }

    @Override
    public OptionalInt scale() {
        return scale;
    }

    @Override
    public List<MessageType> types() {
        return field.structs().stream().<MessageType>map(all::get).toList();
    }

    @Override
    public GenericType type(String name) {
        for (int struct : field.structs()) {
            if (all.get(struct).name().equals(name)) {
                return all.get(struct);
            }
        }
        throw GenericType.missing(
                name(),
                kind == Kind.CHOICE ? "alternative" : "type",
                name,
                types().stream().map(MessageType::name));
    }

    GenericType owner() {
        return owner;
    }

    int index() {
        return index;
    }

    ItemType innermost() {
        return innermost;
    }

    /** Whether its innermost items are kept as bits. */
    boolean hasBits() {
        return hasBits;
    }

    /** Whether it is one such item, and no list. */
    boolean isBits() {
        return hasBits && dimensions == 0;
    }

    String shape() {
        if (isBits() && !isOptional) {
            return "-";
        }
        String item = field.structs().isEmpty()
                ? hasBits ? "LONG" : kind.name()
                : field.structs().stream().map(String::valueOf).collect(Collectors.joining(",", "STRUCT:", ""));
        return "LIST:".repeat(dimensionsOf(field.item())) + item;
    }

    long integer(long bits) {
        return bits & mask;
    }

    /** What a user sees of bits. */
    Object show(long bits) {
        return switch (kind) {
            case BOOLEAN -> bits != 0;
            case UNSIGNED_LONG -> new BigInteger(Long.toUnsignedString(bits));
            case FLOAT -> Float.intBitsToFloat((int) bits);
            case DOUBLE -> Double.longBitsToDouble(bits);
            case ENUM -> constants().get((int) bits);
            default -> integer(bits);
        };
    }

    /** What a user sees of an item that has so many levels of lists. */
    Object show(Object kept, int levels) {
        return hasBits ? new Shown((List<?>) kept, levels) : kept;
    }

    /** An immutable copy of what a view keeps. */
    Object copy(Object kept, int levels) {
        if (levels == 1 && hasBits) {
            return LongList.copyOf((LongList) kept);
        } else if (levels > 0) {
            Object[] items = ((List<?>) kept).toArray();
            for (int i = 0; i < items.length; i++) {
                items[i] = copy(items[i], levels - 1);
            }
            return List.of(items);
        }
        return kept instanceof Fields nested ? nested.copy() : kept instanceof Bytes bytes ? bytes.copy() : kept;
    }

    @Override
    public String toString() {
        return name() + ": " + description();
    }

    String description() {
        return (isOptional ? "optional " : "") + "list of ".repeat(dimensions) + kind;
    }

    private final class Shown extends AbstractList<Object> implements RandomAccess {
        private final List<?> kept;
        private final int levels;

        Shown(List<?> kept, int levels) {
            this.kept = kept;
            this.levels = levels;
        }

        @Override
        public Object get(int at) {
            return levels == 1 ? show(((LongList) kept).getLong(at)) : show(kept.get(at), levels - 1);
        }

        @Override
        public int size() {
            return kept.size();
        }
    }
}
