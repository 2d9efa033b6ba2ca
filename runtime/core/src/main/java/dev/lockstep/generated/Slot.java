package dev.lockstep.generated;

import dev.lockstep.ByteSlice;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The items of one field, kept so that storing them allocates nothing once the arrays have grown. An item is a number, an
 * object or a range of bytes, and becomes the getter's type only when it is asked for.
 */
@SuppressWarnings("exports") // Users need not have JSpecify.
public class Slot {
    /** The Java type of the items. It decides which method stores them. */
    public enum Kind {
        /** This and the next five are stored by {@link #putLong}. */
        BOOLEAN,
        CHAR,
        BYTE,
        SHORT,
        INT,
        LONG,
        /** This and the next are kept as their bits, so that a NaN stays the one that it was. */
        FLOAT,
        DOUBLE,
        /** Its index among the slot's constants, by {@link #putLong}. */
        ENUM,
        INSTANT,
        /** Its digits and its scale. */
        DECIMAL,
        /** This and the next two are stored by {@link #putBytes}, or by {@link #reserve} and {@link #claim}. */
        STRING,
        BYTES,
        BYTE_ARRAY,
        OBJECT,
        STRUCT,
        /** Each item is a slot. */
        LIST
    }

    private static final byte[] NO_BYTES = {};
    private static final Slots[] NO_STRUCTS = {};
    private static final int BYTES_PER_ITEM = 16;

    private final Kind kind;
    private final List<Optional<Object>> constants;
    private int size;
    /** From {@link #base} on. While there is room for only one, they are in the flat array of the struct. */
    private long[] numbers = new long[1];

    private int base;
    /** The rest of an instant or a decimal. */
    private int[] rests = new int[1];
    /** They outlive {@link #clear}, to be reused. */
    private @Nullable Object[] objects = new Object[1];
    /** The bytes of all items, one after another. */
    private byte[] bytes = NO_BYTES;

    private int bytesUsed;
    /** For each alternative, the structs that have been made for it, and then room; and how many of them are now items. */
    private final Slots[][] structs;

    private final int[] structsUsed;
    private int lastAlternative;
    private Optional<Object> optional = Optional.empty();
    private @Nullable ListView<?> list;

    /**
     * An empty slot.
     *
     * @param constants of an enum, each wrapped once so that an optional getter allocates nothing
     * @param alternatives how many kinds of struct the items have: none for a scalar, and several for a choice
     */
    public Slot(Kind kind, List<Optional<Object>> constants, int alternatives) {
        this.kind = kind;
        this.constants = constants;
        this.structsUsed = new int[alternatives];
        this.structs = new Slots[alternatives][];
        Arrays.fill(structs, NO_STRUCTS);
    }

    final void startIn(long[] flat, int field) {
        numbers = flat;
        base = field;
    }

    /** Is told of roughly how many more bytes the slot now takes. */
    void grew(long more) {}

    public final int size() {
        return size;
    }

    public final void clear() {
        if (kind == Kind.STRUCT && size == 1) {
            // A choice may have hundreds of alternatives.
            structsUsed[lastAlternative] = 0;
        } else if (kind == Kind.STRUCT && size > 1) {
            Arrays.fill(structsUsed, 0);
        }
        size = 0;
        bytesUsed = 0;
        if (list != null) {
            list.recycle();
        }
    }

    /** It is about to be shown for one more record, which may have the iterators of the last. */
    final void rewind() {
        if (list != null) {
            list.rewind();
        } else if (kind == Kind.STRUCT && size == 1) {
            struct(0).rewind();
        }
    }

    /** Makes room for an item, and gives its index. */
    public final int add() {
        if (size == rests.length) {
            grow();
        }
        return size++;
    }

    /** Adds what another slot of the same kind has at an index, which is not a struct. */
    public final void addCopy(Slot other, int index) {
        int added = add();
        long number = other.number(index);
        if (kind == Kind.STRING || kind == Kind.BYTES || kind == Kind.BYTE_ARRAY) {
            int offset = (int) (number >>> Integer.SIZE);
            putBytes(added, other.bytes, offset, offset + (int) number);
        } else {
            numbers[base + added] = number;
            rests[added] = other.rests[index];
            objects[added] = other.objects[index];
        }
    }

    public final Slots struct(int index) {
        return (Slots) objectAt(index);
    }

    /** Takes an item out, and moves those after it down. */
    public final void remove(int index) {
        Object removed = objects[index];
        int after = --size - index;
        System.arraycopy(numbers, base + index + 1, numbers, base + index, after);
        System.arraycopy(rests, index + 1, rests, index, after);
        System.arraycopy(objects, index + 1, objects, index, after);
        objects[size] = removed;
    }

    /** Takes out a struct that is an item, and makes it a spare again. Those that were added last are found soonest. */
    public final void removeStruct(int alternative, Slots struct) {
        remove(lastIndexOf(struct, objects, size));
        Slots[] made = structs[alternative];
        int at = lastIndexOf(struct, made, structsUsed[alternative]);
        int last = --structsUsed[alternative];
        System.arraycopy(made, at + 1, made, at, last - at);
        made[last] = struct;
        for (int other = 0; size == 1 && other < structsUsed.length; other++) {
            if (structsUsed[other] > 0) {
                lastAlternative = other;
            }
        }
    }

    private static int lastIndexOf(Object wanted, @Nullable Object[] among, int count) {
        int at = count - 1;
        while (among[at] != wanted) {
            at--;
        }
        return at;
    }

    private void grow() {
        numbers = Arrays.copyOfRange(numbers, base, base + 2 * size);
        base = 0;
        rests = Arrays.copyOf(rests, 2 * size);
        objects = Arrays.copyOf(objects, 2 * size);
        grew((long) BYTES_PER_ITEM * size);
    }

    public final void putLong(int index, long value) {
        numbers[base + index] = value;
    }

    public final void putFloat(int index, float value) {
        putLong(index, Float.floatToRawIntBits(value));
    }

    public final void putDouble(int index, double value) {
        numbers[base + index] = Double.doubleToRawLongBits(value);
    }

    public final void putInstant(int index, long epochSecond, int nano) {
        numbers[base + index] = epochSecond;
        rests[index] = nano;
    }

    final void putDecimal(int index, long unscaled, int scale) {
        numbers[base + index] = unscaled;
        rests[index] = scale;
    }

    /** A boxed primitive is kept as a number too, which is where a view looks for it. */
    public final void putObject(int index, Object item) {
        objects[index] = item;
        if (item instanceof Double number) {
            putDouble(index, number);
        } else if (item instanceof Float number) {
            putFloat(index, number);
        } else if (item instanceof Long || item instanceof Integer || item instanceof Short || item instanceof Byte) {
            numbers[base + index] = ((Number) item).longValue();
        } else if (item instanceof Character letter) {
            numbers[base + index] = letter;
        } else if (item instanceof Boolean truth) {
            numbers[base + index] = truth ? 1 : 0;
        }
    }

    public final void putBytes(int index, byte[] source, int from, int to) {
        System.arraycopy(source, from, reserve(to - from), bytesUsed, to - from);
        claim(index, to - from);
    }

    public final int bytesUsed() {
        return bytesUsed;
    }

    /** An array with room for so many bytes at {@link #bytesUsed}. */
    public final byte[] reserve(int more) {
        if (more > bytes.length - bytesUsed) {
            int before = bytes.length;
            bytes = Arrays.copyOf(bytes, Math.max(bytesUsed + more, Math.max(32, before + before / 2)));
            grew(bytes.length - before);
        }
        return bytes;
    }

    /** Gives an item the bytes that have just been put at {@link #bytesUsed}. */
    public final void claim(int index, int length) {
        numbers[base + index] = (long) bytesUsed << Integer.SIZE | length;
        bytesUsed += length;
        if (kind == Kind.STRING) {
            objects[index] = null;
        }
    }

    /** If there is none, {@link #addStruct} needs {@link #addSpare} first. */
    public final boolean hasSpare(int alternative) {
        int used = structsUsed[alternative];
        return used < structs[alternative].length && structs[alternative][used] != null;
    }

    public final void addSpare(int alternative, Slots struct) {
        int used = structsUsed[alternative];
        if (used == structs[alternative].length) {
            structs[alternative] = Arrays.copyOf(structs[alternative], Math.max(1, 2 * used));
        }
        structs[alternative][used] = struct;
    }

    /** Empties a spare struct, and makes it the next item. */
    public final Slots addStruct(int alternative) {
        Slots struct = reuseStruct(alternative);
        struct.clear();
        return struct;
    }

    /** Makes a spare struct the next item, with whatever it last held. */
    final Slots reuseStruct(int alternative) {
        Slots struct = structs[alternative][structsUsed[alternative]++];
        lastAlternative = alternative;
        int index = add();
        if (objects[index] != struct) {
            objects[index] = struct;
        }
        return struct;
    }

    /** The item as the getter's type, boxed if need be. */
    public final Object item(int index) {
        long number = numbers[base + index];
        return switch (kind) {
            case BOOLEAN -> number != 0;
            case CHAR -> (char) number;
            case BYTE -> (byte) number;
            case SHORT -> (short) number;
            case INT -> (int) number;
            case LONG -> number;
            case FLOAT -> Float.intBitsToFloat((int) number);
            case DOUBLE -> Double.longBitsToDouble(number);
            case ENUM -> constants.get((int) number).orElseThrow();
            case INSTANT -> Instant.ofEpochSecond(number, rests[index]);
            case DECIMAL -> BigDecimal.valueOf(number, rests[index]);
            case STRING, BYTES, BYTE_ARRAY -> range(index, (int) (number >>> Integer.SIZE), (int) number);
            case OBJECT -> objectAt(index);
            case STRUCT -> ((Slots) objectAt(index)).view();
            case LIST -> ((Slot) objectAt(index)).list();
        };
    }

    private Object range(int index, int offset, int length) {
        if (kind == Kind.BYTE_ARRAY) {
            return Arrays.copyOfRange(bytes, offset, offset + length);
        } else if (objects[index] == null) {
            objects[index] =
                    kind == Kind.STRING ? new String(bytes, offset, length, StandardCharsets.UTF_8) : new ByteSlice();
        }
        return kind == Kind.STRING ? objectAt(index) : ((ByteSlice) objectAt(index)).wrap(bytes, offset, length);
    }

    private Object objectAt(int index) {
        return Objects.requireNonNull(objects[index]);
    }

    /** What an earlier item left at an index, to be reused. */
    final @Nullable Object spareAt(int index) {
        return objects[index];
    }

    final long number(int index) {
        return numbers[base + index];
    }

    /** Allocates only for an item that is itself new. */
    final Optional<Object> optional() {
        if (size == 0) {
            return Optional.empty();
        } else if (kind == Kind.ENUM) {
            return constants.get((int) number(0));
        } else if (kind == Kind.STRUCT) {
            return ((Slots) objectAt(0)).presentView();
        }
        Object item = item(0);
        if (optional.orElse(null) != item) {
            optional = Optional.of(item);
        }
        return optional;
    }

    /** Lets the slot's map find an {@linkplain EntryView entry} that is complete, unless an earlier one has its key. */
    public final boolean indexEntry(Slots entry) {
        return list(kind).asMap().index(entry);
    }

    /** A builder's slot holds the map itself. */
    final Map<String, ?> map() {
        return kind == Kind.STRUCT ? list(kind).asMap() : entries();
    }

    /** The map of a builder's slot, which is made when it is first needed. */
    @SuppressWarnings("unchecked") // Nothing else is put in that slot.
    final Map<String, Object> entries() {
        if (size == 0) {
            putObject(add(), new LinkedHashMap<>());
        }
        return (Map<String, Object>) objectAt(0);
    }

    final List<?> list() {
        return list(kind);
    }

    /** A slot of objects does not know which kind of number they are. */
    final ListView<?> list(Kind items) {
        if (list == null) {
            list = ListView.of(this, items);
        }
        return list;
    }
}
