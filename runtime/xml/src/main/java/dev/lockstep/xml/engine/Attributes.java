package dev.lockstep.xml.engine;

import dev.lockstep.generated.AbstractBytes;
import dev.lockstep.xml.syntax.Utf8Builder;
import java.util.Arrays;

/**
 * The attributes of the current tag. Values stay in the input until one has to be rewritten or a chunk ends; then all so
 * far are copied, so the copied ones always come first and the one being read is last in the copy.
 */
final class Attributes {
    /** The view of the value at one index, of whatever tag is current. */
    final class Value extends AbstractBytes {
        private final int index;

        private Value(int index) {
            this.index = index;
        }

        /** A view that was kept past its tag may have no bytes left to show. */
        @Override
        public int length() {
            return index < count ? Attributes.this.length(index) : 0;
        }

        @Override
        protected byte[] array() {
            return Attributes.this.array(index);
        }

        @Override
        protected int arrayOffset() {
            return index < count ? offset(index) : 0;
        }
    }

    /** Whether all values are known to be ASCII. */
    boolean ascii;

    private final Utf8Builder copy = new Utf8Builder();
    private byte[] input = {};
    private Value[] values = {};

    /** Where each value starts, and then its length. */
    private int[] spans = {};

    private AttributeName[] ownNames = {};

    /** Those of the tag's shape if it was recalled, and otherwise {@link #ownNames}. */
    private AttributeName[] names = ownNames;

    private int allocated;
    private int count;
    private int copied;
    private int specified;

    int count() {
        return count;
    }

    Value get(int index) {
        return values[index];
    }

    AttributeName name(int index) {
        return names[index];
    }

    byte[] array(int index) {
        return index < copied ? copy.array() : input;
    }

    int offset(int index) {
        return length(index) == 0 ? 0 : spans[2 * index];
    }

    int length(int index) {
        return spans[2 * index + 1];
    }

    int specifiedCount() {
        return Math.min(specified, count);
    }

    boolean isSpecified(int index) {
        return index < specified;
    }

    void clear() {
        count = 0;
        copied = 0;
        specified = Integer.MAX_VALUE;
        ascii = false;
        if (names != ownNames) {
            names = ownNames;
        }
    }

    void add(Symbol name) {
        if (count == allocated) {
            grow(name);
        }
        ownNames[count].reset(name);
        spans[2 * count++ + 1] = 0;
    }

    /** Those added from now on are the DTD's defaults. */
    void endSpecified() {
        specified = count;
    }

    void append(byte[] bytes, int start, int end) {
        if (length(count - 1) == 0 && copied < count && (input == bytes || count == copied + 1)) {
            if (input != bytes) {
                input = bytes;
            }
            spans[2 * count - 2] = start;
            spans[2 * count - 1] = end - start;
        } else {
            rewriting().append(bytes, start, end);
            rewritten();
        }
    }

    void append(int codePoint) {
        rewriting().append(codePoint);
        rewritten();
    }

    /**
     * Begins a tag that has been met before, so that there is room for it, and gives the spans to fill in. They count once it
     * is {@link #name}d.
     */
    int[] begin(byte[] bytes) {
        count = 0;
        copied = 0;
        ascii = true;
        if (input != bytes) {
            input = bytes;
        }
        return spans;
    }

    /** Makes a value whose span is filled in the last one, which can be added to. */
    void reopen(int index) {
        count = index + 1;
    }

    /** Adds the bytes that follow the last value in the input, or followed it before it was copied. */
    void extend(byte[] bytes, int start, int end) {
        if (copied < count) {
            spans[2 * count - 1] += end - start;
        } else {
            copy.append(bytes, start, end);
            rewritten();
        }
    }

    /** Names the values, and the defaults that are still to be added. */
    void name(TagShape shape) {
        count = shape.specified;
        specified = shape.specified;
        if (shape.names.length > 0 && names != shape.names) {
            names = shape.names;
        }
    }

    /** Adds a default that has been named. */
    void addDefault(byte[] value) {
        spans[2 * count++ + 1] = 0;
        ascii = false;
        append(value, 0, value.length);
    }

    /** Where to append to the last value. Call {@link #rewritten} afterwards. */
    Utf8Builder rewriting() {
        save();
        return copy;
    }

    void rewritten() {
        spans[2 * count - 1] = copy.length() - spans[2 * count - 2];
    }

    /** Makes the values independent of the input. */
    private void save() {
        if (copied == 0) {
            copy.truncate(0);
        }
        for (; copied < count; copied++) {
            int from = copy.length();
            copy.append(input, offset(copied), offset(copied) + length(copied));
            spans[2 * copied] = from;
        }
    }

    /** For when the input is about to change. */
    void release() {
        save();
        input = copy.array();
    }

    /** Drops the spaces around a value, and all but one of each run inside it. Says whether there were any to drop. */
    boolean collapseSpaces(int index) {
        if (values[index].indexOf(' ', 0) < 0) {
            return false;
        }
        save();
        byte[] bytes = copy.array();
        int from = offset(index);
        int end = from + length(index);
        int to = from;
        for (int at = from; at < end; at++) {
            if (bytes[at] != ' ' || (to > from && bytes[to - 1] != ' ')) {
                bytes[to++] = bytes[at];
            }
        }
        to -= to > from && bytes[to - 1] == ' ' ? 1 : 0;
        spans[2 * index + 1] = to - from;
        return to != end;
    }

    void removeDeclarations() {
        int kept = 0;
        int keptCopied = 0;
        int keptSpecified = 0;
        for (int i = 0; i < count; i++) {
            AttributeName name = ownNames[i];
            if (name.symbol.role != Symbol.Role.DECLARATION) {
                ownNames[i] = ownNames[kept];
                ownNames[kept] = name;
                System.arraycopy(spans, 2 * i, spans, 2 * kept++, 2);
                keptCopied += i < copied ? 1 : 0;
                keptSpecified += i < specified ? 1 : 0;
            }
        }
        count = kept;
        copied = keptCopied;
        specified = keptSpecified;
    }

    private void grow(Symbol name) {
        if (allocated == values.length) {
            values = Arrays.copyOf(values, Math.max(16, 2 * allocated));
            spans = Arrays.copyOf(spans, 2 * values.length);
            ownNames = Arrays.copyOf(ownNames, values.length);
            names = ownNames;
        }
        values[allocated] = new Value(allocated);
        ownNames[allocated++] = new AttributeName(name);
    }
}
