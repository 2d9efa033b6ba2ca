package dev.lockstep.html.token;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The reused start or end tag. Names are in ASCII lower case, and of attributes with one name only the first is here. */
public final class TagToken {
    /** Up to this many attributes, comparing with each is cheaper than hashing. */
    private static final int FEW = 16;

    final TokenText name = new TokenText();
    long start;
    long end;
    boolean selfClosing;

    private Attribute[] attributes = {new Attribute()};
    private int count;
    private int current;
    private int firstInChunk;
    private @Nullable Set<String> manyNames;

    TagToken() {}

    /** An attribute and its place in the source. The value's place includes its quotes, and is empty if it has none. */
    public static final class Attribute {
        final TokenText name = new TokenText();
        final TokenText value = new TokenText();
        long nameStart;
        long nameEnd;
        long valueStart;
        long valueEnd;

        Attribute() {}

        public TokenText name() {
            return name;
        }

        public TokenText value() {
            return value;
        }

        public long nameStart() {
            return nameStart;
        }

        public long nameEnd() {
            return nameEnd;
        }

        public long valueStart() {
            return valueStart;
        }

        public long valueEnd() {
            return valueEnd;
        }
    }

    public TokenText name() {
        return name;
    }

    /** The offset of the {@code <}. */
    public long start() {
        return start;
    }

    /** The offset after the {@code >}. */
    public long end() {
        return end;
    }

    public boolean isSelfClosing() {
        return selfClosing;
    }

    public int attributeCount() {
        return count;
    }

    public Attribute attribute(int index) {
        return attributes[index];
    }

    /** The value of the attribute with this lower-case ASCII name. */
    public @Nullable String value(String attributeName) {
        for (int i = 0; i < count; i++) {
            if (attributes[i].name.is(attributeName)) {
                return attributes[i].value.toString();
            }
        }
        return null;
    }

    Attribute current() {
        return attributes[current];
    }

    void beginAttribute(long offset) {
        if (count == attributes.length) {
            grow();
        }
        current = count;
        Attribute attribute = attributes[current];
        attribute.name.clear();
        attribute.value.clear();
        attribute.nameStart = offset;
    }

    /** Keeps the current attribute and returns true, unless its name is taken. */
    boolean endAttributeName(long offset) {
        Attribute attribute = attributes[current];
        attribute.nameEnd = offset;
        attribute.valueStart = offset;
        attribute.valueEnd = offset;
        boolean fresh = count < FEW ? isNewAmongFew(attribute.name) : isNewAmongMany(attribute.name);
        if (fresh) {
            count++;
        }
        return fresh;
    }

    void clear() {
        name.clear();
        if (end - start > TokenText.LARGEST_KEPT) {
            for (int i = 0; i <= current; i++) {
                attributes[i].name.clear();
                attributes[i].value.clear();
            }
        }
        count = 0;
        current = 0;
        firstInChunk = 0;
        manyNames = null;
    }

    /** Lets go of the chunk. */
    void detach() {
        name.detach();
        for (int i = firstInChunk; i <= current; i++) {
            attributes[i].name.detach();
            attributes[i].value.detach();
        }
        firstInChunk = current;
    }

    private boolean isNewAmongFew(TokenText candidate) {
        for (int i = 0; i < count; i++) {
            if (attributes[i].name.sameAs(candidate)) {
                return false;
            }
        }
        return true;
    }

    private boolean isNewAmongMany(TokenText candidate) {
        if (manyNames == null) {
            manyNames = new HashSet<>();
            for (int i = 0; i < count; i++) {
                manyNames.add(attributes[i].name.toString());
            }
        }
        return manyNames.add(candidate.toString());
    }

    private void grow() {
        attributes = Arrays.copyOf(attributes, 2 * count);
        for (int i = count; i < attributes.length; i++) {
            attributes[i] = new Attribute();
        }
    }
}
