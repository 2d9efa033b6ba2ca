package dev.lockstep.generated;

import dev.lockstep.ByteSlice;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
        /** This and the next are stored by {@link #putDouble}, since a double holds every float. */
        FLOAT,
        DOUBLE,
        /** Its index among the slot's constants, by {@link #putLong}. */
        ENUM,
        INSTANT,
        /** This and the next two are stored by {@link #putBytes}, or by {@link #reserve} and {@link #claim}. */
        STRING,
        BYTES,
        BYTE_ARRAY,
        OBJECT,
        STRUCT
    }

    private static final byte[] NO_BYTES = {};

    private final Kind kind;
    private final List<Optional<Object>> constants;
    private int size;
    private long[] numbers = new long[1];
    /** The rest of an instant. */
    private int[] nanos = new int[1];
    /** They outlive {@link #clear}, to be reused. */
    private @Nullable Object[] objects = new Object[1];
    /** The bytes of all items, one after another. */
    private byte[] bytes = NO_BYTES;

    private int bytesUsed;
    /** For each alternative, the structs that have been made for it; and how many of them are now items. */
    private final List<List<Slots>> structs = new ArrayList<>();

    private final int[] structsUsed;
    private Optional<Object> optional = Optional.empty();
    private @Nullable ListView list;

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
        for (int i = 0; i < alternatives; i++) {
            structs.add(new ArrayList<>());
        }
    }

    public final int size() {
        return size;
    }

    public final void clear() {
        size = 0;
        bytesUsed = 0;
        if (kind == Kind.STRUCT) {
            Arrays.fill(structsUsed, 0);
        }
        if (list != null) {
            list.recycle();
        }
    }

    /** Makes room for an item, and gives its index. */
    public final int add() {
        if (size == numbers.length) {
            numbers = Arrays.copyOf(numbers, 2 * size);
            nanos = Arrays.copyOf(nanos, 2 * size);
            objects = Arrays.copyOf(objects, 2 * size);
        }
        return size++;
    }

    public final void putLong(int index, long value) {
        numbers[index] = value;
    }

    public final void putDouble(int index, double value) {
        numbers[index] = Double.doubleToRawLongBits(value);
    }

    public final void putInstant(int index, long epochSecond, int nano) {
        numbers[index] = epochSecond;
        nanos[index] = nano;
    }

    /** A boxed primitive is kept as a number too, which is where a view looks for it. */
    public final void putObject(int index, Object item) {
        objects[index] = item;
        if (item instanceof Double || item instanceof Float) {
            putDouble(index, ((Number) item).doubleValue());
        } else if (item instanceof Long || item instanceof Integer || item instanceof Short || item instanceof Byte) {
            numbers[index] = ((Number) item).longValue();
        } else if (item instanceof Character letter) {
            numbers[index] = letter;
        } else if (item instanceof Boolean truth) {
            numbers[index] = truth ? 1 : 0;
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
            bytes = Arrays.copyOf(bytes, Math.max(bytesUsed + more, Math.max(32, bytes.length + bytes.length / 2)));
        }
        return bytes;
    }

    /** Gives an item the bytes that have just been put at {@link #bytesUsed}. */
    public final void claim(int index, int length) {
        numbers[index] = (long) bytesUsed << Integer.SIZE | length;
        bytesUsed += length;
        if (kind == Kind.STRING) {
            objects[index] = null;
        }
    }

    /** If there is none, {@link #addStruct} needs {@link #addSpare} first. */
    public final boolean hasSpare(int alternative) {
        return structsUsed[alternative] < structs.get(alternative).size();
    }

    public final void addSpare(int alternative, Slots struct) {
        structs.get(alternative).add(struct);
    }

    /** Empties a spare struct, and makes it the next item. */
    public final Slots addStruct(int alternative) {
        Slots struct = structs.get(alternative).get(structsUsed[alternative]++);
        struct.clear();
        int index = add();
        if (objects[index] != struct) {
            objects[index] = struct;
        }
        return struct;
    }

    /** The item as the getter's type, boxed if need be. */
    public final Object item(int index) {
        long number = numbers[index];
        return switch (kind) {
            case BOOLEAN -> number != 0;
            case CHAR -> (char) number;
            case BYTE -> (byte) number;
            case SHORT -> (short) number;
            case INT -> (int) number;
            case LONG -> number;
            case FLOAT -> (float) Double.longBitsToDouble(number);
            case DOUBLE -> Double.longBitsToDouble(number);
            case ENUM -> constants.get((int) number).orElseThrow();
            case INSTANT -> Instant.ofEpochSecond(number, nanos[index]);
            case STRING, BYTES, BYTE_ARRAY -> range(index, (int) (number >>> Integer.SIZE), (int) number);
            case OBJECT -> objectAt(index);
            case STRUCT -> ((Slots) objectAt(index)).view();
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

    final long firstNumber() {
        return numbers[0];
    }

    /** Allocates only for an item that is itself new. */
    final Optional<Object> optional() {
        if (size == 0) {
            return Optional.empty();
        } else if (kind == Kind.ENUM) {
            return constants.get((int) numbers[0]);
        }
        Object item = item(0);
        if (optional.orElse(null) != item) {
            optional = Optional.of(item);
        }
        return optional;
    }

    final List<Object> list() {
        if (list == null) {
            list = new ListView(this);
        }
        return list;
    }
}
