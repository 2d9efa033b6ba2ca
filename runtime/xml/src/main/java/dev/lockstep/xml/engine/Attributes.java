package dev.lockstep.xml.engine;

import dev.lockstep.generated.AbstractBytes;
import dev.lockstep.xml.syntax.Utf8Builder;
import java.util.Arrays;

/**
 * The attributes of the current tag. Values stay in the input until one has to be rewritten or a chunk ends; then all so
 * far are copied, so the copied ones always come first and the one being read is last in the copy.
 */
final class Attributes {
    /** One attribute, which is also the view of its value. The objects are reused from tag to tag. */
    final class Attribute extends AbstractBytes {
        private int index;
        Symbol name;
        int from;
        int length;
        String namespace = "";
        String type = "CDATA";

        Attribute(int index, Symbol name) {
            this.index = index;
            this.name = name;
        }

        /** A view that was kept past its tag may have no bytes left to show. */
        @Override
        public int length() {
            return index < count ? length : 0;
        }

        @Override
        protected byte[] array() {
            return index < copied ? copy.array() : input;
        }

        @Override
        protected int arrayOffset() {
            return length() == 0 ? 0 : from;
        }
    }

    private final Utf8Builder copy = new Utf8Builder();
    private Attribute[] all = {};
    private int allocated;
    private byte[] input = {};
    private int count;
    private int copied;
    private int specified;

    int count() {
        return count;
    }

    Attribute get(int index) {
        return all[index];
    }

    boolean isSpecified(int index) {
        return index < specified;
    }

    void clear() {
        count = 0;
        copied = 0;
        specified = Integer.MAX_VALUE;
    }

    void add(Symbol name) {
        if (count == allocated) {
            grow(name);
        }
        Attribute attribute = all[count++];
        if (attribute.name != name) {
            attribute.name = name;
        }
        attribute.length = 0;
    }

    /** Those added from now on are the DTD's defaults. */
    void endSpecified() {
        specified = count;
    }

    void append(byte[] bytes, int start, int end) {
        Attribute last = all[count - 1];
        if (last.length == 0 && copied < count && (input == bytes || count == copied + 1)) {
            if (input != bytes) {
                input = bytes;
            }
            last.from = start;
            last.length = end - start;
        } else {
            rewriting().append(bytes, start, end);
            rewritten();
        }
    }

    /** Says where values lie, before the first attribute of a tag. */
    void readFrom(byte[] bytes) {
        if (input != bytes) {
            input = bytes;
        }
    }

    /** How many can be {@link #put} before one has to be added. */
    int room() {
        return allocated;
    }

    /** Sets one that lies in the input, while none has been copied. It counts from {@link #setCount} on. */
    void put(int index, Symbol name, int from, int length) {
        Attribute attribute = all[index];
        if (attribute.name != name) {
            attribute.name = name;
        }
        attribute.from = from;
        attribute.length = length;
    }

    void setCount(int newCount) {
        count = newCount;
    }

    /** Where to append to the last value. Call {@link #rewritten} afterwards. */
    Utf8Builder rewriting() {
        save();
        return copy;
    }

    void rewritten() {
        all[count - 1].length = copy.length() - all[count - 1].from;
    }

    /** Makes the values independent of the input. */
    void save() {
        if (copied == 0) {
            copy.truncate(0);
        }
        for (; copied < count; copied++) {
            Attribute attribute = all[copied];
            int from = copy.length();
            if (attribute.length > 0) {
                copy.append(input, attribute.from, attribute.from + attribute.length);
            }
            attribute.from = from;
        }
    }

    /** For when the input is about to change. */
    void release() {
        save();
        input = copy.array();
    }

    /** Drops the spaces around a value, and all but one of each run inside it. */
    void collapseSpaces(int index) {
        save();
        Attribute attribute = all[index];
        byte[] bytes = copy.array();
        int to = attribute.from;
        for (int at = attribute.from; at < attribute.from + attribute.length; at++) {
            if (bytes[at] != ' ' || (to > attribute.from && bytes[to - 1] != ' ')) {
                bytes[to++] = bytes[at];
            }
        }
        attribute.length = to - attribute.from - (to > attribute.from && bytes[to - 1] == ' ' ? 1 : 0);
    }

    void removeDeclarations() {
        int kept = 0;
        int keptCopied = 0;
        int keptSpecified = 0;
        for (int i = 0; i < count; i++) {
            Attribute attribute = all[i];
            if (attribute.name.role != Symbol.Role.DECLARATION) {
                all[i] = all[kept];
                all[i].index = i;
                attribute.index = kept;
                all[kept++] = attribute;
                keptCopied += i < copied ? 1 : 0;
                keptSpecified += i < specified ? 1 : 0;
            }
        }

        count = kept;
        copied = keptCopied;
        specified = keptSpecified;
    }

    private void grow(Symbol name) {
        if (allocated == all.length) {
            all = Arrays.copyOf(all, Math.max(16, 2 * allocated));
        }
        all[allocated] = new Attribute(allocated, name);
        allocated++;
    }
}
