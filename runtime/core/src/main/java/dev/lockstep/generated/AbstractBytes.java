package dev.lockstep.generated;

import dev.lockstep.Bytes;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Objects;

/**
 * The one implementation of {@link Bytes}, over a range of an array. It has no fields, so that each subclass can keep its
 * own final or constant. A subclass's range is always inside its array, however stale the bytes there may be.
 */
public abstract class AbstractBytes implements Bytes {
    private static final int SHORT_TEXT = 64;

    protected AbstractBytes() {}

    protected abstract byte[] array();

    /** The index in the array of the first byte. */
    protected abstract int arrayOffset();

    /** The same bytes with their array in reach. Only a stranger's implementation, such as a test's, is copied. */
    protected static AbstractBytes stored(Bytes bytes) {
        return bytes instanceof AbstractBytes ours ? ours : (AbstractBytes) Bytes.wrap(bytes.toByteArray());
    }

    protected static byte[] arrayOf(AbstractBytes bytes) {
        return bytes.array();
    }

    protected static int offsetOf(AbstractBytes bytes) {
        return bytes.arrayOffset();
    }

    /** Takes a byte in its signed or unsigned form. A cast alone would turn a wide character into some other byte. */
    protected static byte toByte(int value) {
        if (value < Byte.MIN_VALUE || value > 0xff) {
            throw new IllegalArgumentException(value + " is not a byte. Give a character outside ASCII as a string.");
        }
        return (byte) value;
    }

    @Override
    public final byte byteAt(int index) {
        return array()[arrayOffset() + Objects.checkIndex(index, length())];
    }

    @Override
    public final boolean contentEquals(Bytes other) {
        return length() == other.length() && startsWith(other);
    }

    @Override
    public final boolean contentEquals(byte[] other) {
        return length() == other.length && startsWith(other);
    }

    @Override
    public final boolean contentEquals(CharSequence other) {
        return Matching.textEnd(array(), arrayOffset(), limit(), other, false) == limit();
    }

    @Override
    public final boolean contentEqualsIgnoreCase(Bytes other) {
        AbstractBytes that = stored(other);
        return length() == that.length()
                && Matching.sameIgnoringCase(array(), arrayOffset(), that.array(), that.arrayOffset(), length());
    }

    @Override
    public final boolean contentEqualsIgnoreCase(byte[] other) {
        return length() == other.length && Matching.sameIgnoringCase(array(), arrayOffset(), other, 0, length());
    }

    @Override
    public final boolean contentEqualsIgnoreCase(CharSequence other) {
        return Matching.textEnd(array(), arrayOffset(), limit(), other, true) == limit();
    }

    @Override
    public final boolean isAscii() {
        byte[] array = array();
        int at = arrayOffset();
        int left = length();
        long seen = 0;
        for (; left > Long.BYTES; left -= Long.BYTES, at += Long.BYTES) {
            seen |= Words.get8(array, at);
        }
        if (left > 0 && at + left >= Long.BYTES) {
            // The word that ends where the bytes do, less any that come before them.
            seen |= Words.get8(array, at + left - Long.BYTES) >>> (8 * (Long.BYTES - left));
        } else {
            for (int i = 0; i < left; i++) {
                seen |= array[at + i];
            }
        }
        return (seen & 0x8080_8080_8080_8080L) == 0;
    }

    @Override
    public final int contentHashCode() {
        byte[] array = array();
        int hash = 1;
        for (int i = arrayOffset(), limit = limit(); i < limit; i++) {
            hash = 31 * hash + array[i];
        }
        return hash;
    }

    @Override
    public final int compareTo(Bytes other) {
        AbstractBytes that = stored(other);
        return Arrays.compareUnsigned(array(), arrayOffset(), limit(), that.array(), that.arrayOffset(), that.limit());
    }

    @Override
    public final boolean startsWith(Bytes prefix) {
        AbstractBytes that = stored(prefix);
        return holds(0, that.array(), that.arrayOffset(), that.length());
    }

    @Override
    public final boolean startsWith(byte[] prefix) {
        return holds(0, prefix, 0, prefix.length);
    }

    @Override
    public final boolean startsWith(CharSequence prefix) {
        return holds(0, prefix);
    }

    @Override
    public final boolean endsWith(Bytes suffix) {
        AbstractBytes that = stored(suffix);
        return holds(length() - that.length(), that.array(), that.arrayOffset(), that.length());
    }

    @Override
    public final boolean endsWith(byte[] suffix) {
        return holds(length() - suffix.length, suffix, 0, suffix.length);
    }

    @Override
    public final boolean endsWith(CharSequence suffix) {
        long start = length() - Matching.encodedLength(suffix);
        return start >= 0 && holds((int) start, suffix);
    }

    @Override
    public final int indexOf(int value, int from) {
        byte wanted = toByte(value);
        byte[] array = array();
        int offset = arrayOffset();
        for (int i = Math.max(from, 0), length = length(); i < length; i++) {
            if (array[offset + i] == wanted) {
                return i;
            }
        }
        return -1;
    }

    @Override
    public final int indexOf(Bytes sequence, int from) {
        AbstractBytes that = stored(sequence);
        return first(that.array(), that.arrayOffset(), that.length(), from);
    }

    @Override
    public final int indexOf(byte[] sequence, int from) {
        return first(sequence, 0, sequence.length, from);
    }

    @Override
    public final int indexOf(CharSequence sequence, int from) {
        for (int i = clamp(from), last = length() - sequence.length(); i <= last; i++) {
            if (holds(i, sequence)) {
                return i;
            }
        }
        return -1;
    }

    @Override
    public final int lastIndexOf(int value, int from) {
        byte wanted = toByte(value);
        byte[] array = array();
        int offset = arrayOffset();
        for (int i = Math.min(from, length() - 1); i >= 0; i--) {
            if (array[offset + i] == wanted) {
                return i;
            }
        }
        return -1;
    }

    @Override
    public final int lastIndexOf(Bytes sequence, int from) {
        AbstractBytes that = stored(sequence);
        return last(that.array(), that.arrayOffset(), that.length(), from);
    }

    @Override
    public final int lastIndexOf(byte[] sequence, int from) {
        return last(sequence, 0, sequence.length, from);
    }

    @Override
    public final int lastIndexOf(CharSequence sequence, int from) {
        for (int i = Math.min(from, length() - sequence.length()); i >= 0; i--) {
            if (holds(i, sequence)) {
                return i;
            }
        }
        return -1;
    }

    @Override
    public final void copyTo(byte[] destination, int offset) {
        System.arraycopy(array(), arrayOffset(), destination, offset, length());
    }

    @Override
    public final void copyTo(ByteBuffer destination) {
        destination.put(array(), arrayOffset(), length());
    }

    @Override
    public final void writeTo(OutputStream out) throws IOException {
        out.write(array(), arrayOffset(), length());
    }

    @Override
    public final void writeTo(MessageDigest digest) {
        digest.update(array(), arrayOffset(), length());
    }

    @Override
    @SuppressWarnings(
            "deprecation") // It is exact for ASCII, and unlike the general constructor small enough to be inlined.
    public final String toString() {
        return length() <= SHORT_TEXT && isAscii()
                ? new String(array(), 0, arrayOffset(), length())
                : toString(StandardCharsets.UTF_8);
    }

    @Override
    public final String toString(Charset charset) {
        return new String(array(), arrayOffset(), length(), charset);
    }

    @Override
    public final String toHex() {
        return HexFormat.of().formatHex(array(), arrayOffset(), limit());
    }

    /** For libraries such as Jackson, which would take {@code isEmpty} and {@code isAscii} for all that there is. */
    public final String getBase64() {
        return toBase64();
    }

    private int first(byte[] sequence, int offset, int count, int from) {
        for (int i = clamp(from), last = length() - count; i <= last; i++) {
            if (holds(i, sequence, offset, count)) {
                return i;
            }
        }
        return -1;
    }

    private int last(byte[] sequence, int offset, int count, int from) {
        for (int i = Math.min(from, length() - count); i >= 0; i--) {
            if (holds(i, sequence, offset, count)) {
                return i;
            }
        }
        return -1;
    }

    private boolean holds(int index, byte[] sequence, int offset, int count) {
        return index >= 0
                && count <= length() - index
                && Matching.same(array(), arrayOffset() + index, sequence, offset, count);
    }

    private boolean holds(int index, CharSequence text) {
        return Matching.textEnd(array(), arrayOffset() + index, limit(), text, false) != Matching.NO_MATCH;
    }

    private int clamp(int index) {
        return Math.max(0, Math.min(index, length()));
    }

    private int limit() {
        return arrayOffset() + length();
    }
}
