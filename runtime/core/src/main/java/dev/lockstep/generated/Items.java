package dev.lockstep.generated;

import dev.lockstep.Bytes;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** What the routines of a message ask of the items that getters give, and how they make those of a record. */
@SuppressWarnings("exports") // Users need not have JSpecify.
public final class Items {
    /** A decimal of so many digits survives a trip through a double. */
    private static final int EXACT_DIGITS = 15;

    private static final double[] POWERS_OF_TEN = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18
    };

    private static final Class<?> SHORT_LIST = List.of(0).getClass();
    private static final Class<?> LONG_LIST = List.of(0, 1, 2).getClass();

    private static final int FIRST_ROOM = 8;

    private Items() {}

    /** The same items in a list that finds one by its index in constant time. */
    public static @Nullable List<?> indexed(@Nullable List<?> list) {
        return list == null || isCommon(list.getClass()) || list instanceof RandomAccess
                ? list
                : Arrays.asList(list.toArray());
    }

    /** To test for an interface is slow, above all beside a cast to another. */
    private static boolean isCommon(Class<?> type) {
        return type == ItemList.class || type == SHORT_LIST || type == LONG_LIST || type == ArrayList.class;
    }

    public static boolean isNull(List<?> list, int index) {
        return !(list instanceof UnboxedList) && list.get(index) == null;
    }

    /** An item that is a boxed primitive, as {@link UnboxedList#bits} gives it. */
    public static long bits(List<?> list, int index) {
        if (list instanceof UnboxedList<?> ours) {
            return ours.bits(index);
        }
        Object item = list.get(index);
        if (item instanceof Double number) {
            return Double.doubleToRawLongBits(number);
        } else if (item instanceof Float number) {
            return Float.floatToRawIntBits(number);
        } else if (item instanceof Boolean truth) {
            return truth ? 1 : 0;
        }
        return ((Number) item).longValue();
    }

    /** The digits, or the least long if they do not fit one. */
    public static long unscaled(BigDecimal number) {
        int scale = number.scale();
        if (scale >= 0 && scale < POWERS_OF_TEN.length && number.precision() <= EXACT_DIGITS) {
            // Every direct way to the digits allocates.
            return Math.round(number.doubleValue() * POWERS_OF_TEN[scale]);
        }
        BigInteger digits = number.unscaledValue();
        return digits.bitLength() < Long.SIZE ? digits.longValue() : Long.MIN_VALUE;
    }

    /** For the items of a list. It grows if there are more. */
    public static Object[] room(int count) {
        return new Object[count];
    }

    /** The array, or a longer copy, with an item at the next index. */
    public static Object[] with(Object[] items, int index, Object item) {
        Object[] room = index < items.length ? items : Arrays.copyOf(items, Math.max(FIRST_ROOM, index + index / 2));
        room[index] = item;
        return room;
    }

    public static List<?> listOf(Object[] items, int count) {
        return new ItemList(count == items.length ? items : Arrays.copyOf(items, count));
    }

    public static String stringOf(byte[] in, int from, int to) {
        return new String(in, from, to - from, StandardCharsets.UTF_8);
    }

    public static byte[] copyOf(byte[] in, int from, int to) {
        return Arrays.copyOfRange(in, from, to);
    }

    public static Bytes bytesOf(byte[] in, int from, int to) {
        return Bytes.wrap(in, from, to - from).copy();
    }

    public static int length(byte[] bytes) {
        return bytes.length;
    }

    /** An array that has the bytes, from {@link #offsetOf} on. */
    public static byte[] arrayOf(Bytes bytes) {
        return bytes instanceof AbstractBytes ours ? ours.array() : bytes.toByteArray();
    }

    public static int offsetOf(Bytes bytes) {
        return bytes instanceof AbstractBytes ours ? ours.arrayOffset() : 0;
    }
}
