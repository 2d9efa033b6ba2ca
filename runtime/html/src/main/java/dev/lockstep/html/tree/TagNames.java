package dev.lockstep.html.tree;

import dev.lockstep.html.HtmlNamespace;
import dev.lockstep.html.HtmlTag;
import dev.lockstep.html.token.AsciiText;
import dev.lockstep.html.token.TokenText;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The tag names of one document. A cache keyed by a name's first eight bytes spares nearly every tag a string. */
@SuppressWarnings("EnumOrdinal") // Ordinals serve as indexes in memory, and are never stored.
final class TagNames {
    static final int KNOWN_SLOTS = HtmlTag.values().length;

    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final int CACHE_BITS = 9;
    private static final Map<String, HtmlTag> TAGS = new HashMap<>();
    private static final ElementType[] KNOWN = new ElementType[KNOWN_SLOTS];

    static {
        for (HtmlTag tag : HtmlTag.values()) {
            String name = AsciiText.toLowerCase(tag.tagName());
            TAGS.put(name, tag);
            KNOWN[tag.ordinal()] = type(name, HtmlNamespace.HTML, tag, tag.ordinal());
        }
    }

    private final @Nullable Name[] cache = new Name[1 << CACHE_BITS];
    private final Map<String, Name> all = new HashMap<>();
    private int slots = KNOWN_SLOTS;

    /** A name as the tokenizer gives it, and the elements that it can stand for. */
    static final class Name {
        final ElementType html;
        final int foreignSlot;
        private @Nullable ElementType svg;
        private @Nullable ElementType mathMl;
        private long word;
        private byte[] bytes = {};

        private Name(ElementType html, int foreignSlot) {
            this.html = html;
            this.foreignSlot = foreignSlot;
        }

        ElementType in(HtmlNamespace namespace) {
            if (namespace == HtmlNamespace.SVG) {
                if (svg == null) {
                    svg = type(ForeignNames.svgElement(html.name()), namespace, html.tag(), foreignSlot);
                }
                return svg;
            } else if (namespace == HtmlNamespace.MATHML) {
                if (mathMl == null) {
                    mathMl = type(html.name(), namespace, html.tag(), foreignSlot);
                }
                return mathMl;
            }
            return html;
        }
    }

    static ElementType html(HtmlTag tag) {
        return KNOWN[tag.ordinal()];
    }

    Name get(TokenText chars) {
        byte[] array = chars.array();
        int from = chars.from();
        int length = chars.length();
        long word = firstWord(array, from, length);
        int index = (int) (((word + length) * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - CACHE_BITS));
        Name cached = cache[index];
        if (cached != null
                && cached.word == word
                && cached.bytes.length == length
                && (length <= Long.BYTES || Arrays.equals(cached.bytes, 0, length, array, from, from + length))) {
            return cached;
        }
        Name name = get(chars.toString());
        name.word = word;
        name.bytes = Arrays.copyOfRange(array, from, from + length);
        cache[index] = name;
        return name;
    }

    Name get(String lowerCase) {
        Name name = all.get(lowerCase);
        if (name == null) {
            HtmlTag tag = TAGS.get(lowerCase);
            ElementType html = tag != null ? html(tag) : type(lowerCase, HtmlNamespace.HTML, HtmlTag.UNKNOWN, slots++);
            name = new Name(html, slots++);
            all.put(lowerCase, name);
        }
        return name;
    }

    private static long firstWord(byte[] array, int from, int length) {
        int count = Math.min(length, Long.BYTES);
        if (from <= array.length - Long.BYTES) {
            return (long) WORDS.get(array, from) & -1L >>> (Long.SIZE - Byte.SIZE * count);
        }
        long word = 0;
        for (int i = 0; i < count; i++) {
            word |= (array[from + i] & 0xFFL) << (Byte.SIZE * i);
        }
        return word;
    }

    private static ElementType type(String name, HtmlNamespace namespace, HtmlTag tag, int slot) {
        HtmlTag htmlTag = namespace == HtmlNamespace.HTML ? tag : HtmlTag.UNKNOWN;
        return new ElementType(name, namespace, tag, htmlTag, ElementCategories.of(namespace, tag), slot);
    }
}
