package dev.lockstep.xml.engine;

import dev.lockstep.Bytes;
import dev.lockstep.generated.Words;
import dev.lockstep.xml.dtd.AttributeList;
import dev.lockstep.xml.dtd.Dtd;
import dev.lockstep.xml.syntax.Characters;
import dev.lockstep.xml.syntax.MalformedException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the one {@link Symbol} for some bytes. The hash has a random key, so no document can make its names collide. */
final class SymbolTable {
    private static final int INITIAL_SLOTS = 256;

    // Past either of these the table is emptied, so that memory does not grow with a document of ever new names.
    private static final int MAX_COUNT = 1 << 14;
    private static final int MAX_BYTES = 1 << 20;

    private final long key = ThreadLocalRandom.current().nextLong();
    private final long multiplier = ThreadLocalRandom.current().nextLong() | 1;
    private final boolean namespaces;

    /** The names of elements that hold a part of the DTD. */
    private final List<Symbol> declared = new ArrayList<>();

    private @Nullable Symbol[] slots = new Symbol[INITIAL_SLOTS];
    private int count;
    private long bytes;
    private int keptCount;
    private long keptBytes;
    private boolean crowded;

    SymbolTable(boolean namespaces) {
        this.namespaces = namespaces;
    }

    /** The first eight bytes of a range, padded with zeros. Nothing from {@code readable} on is read. */
    static long head(byte[] array, int from, int to, int readable) {
        int length = to - from;
        if (readable - from >= Long.BYTES) {
            long word = Words.get8(array, from);
            return length >= Long.BYTES ? word : word & ((1L << (8 * length)) - 1);
        }
        long word = 0;
        for (int i = length - 1; i >= 0; i--) {
            word = word << 8 | (array[from + i] & 0xff);
        }
        return word;
    }

    private static boolean matches(Symbol symbol, long head, byte[] array, int from, int to) {
        int length = to - from;
        return symbol.head == head
                && symbol.length == length
                && (length <= Long.BYTES || symbol.hasTailAt(array, from));
    }

    Symbol of(byte[] array, int from, int to, int readable) {
        long head = head(array, from, to, readable);
        int hash = hash(head, array, from, to);
        Symbol found = find(head, hash, array, from, to);
        return found != null ? found : add(new Symbol(Arrays.copyOfRange(array, from, to), head, hash));
    }

    /** Null if it is new. */
    @Nullable
    Symbol find(byte[] array, int from, int to, int readable) {
        long head = head(array, from, to, readable);
        return find(head, hash(head, array, from, to), array, from, to);
    }

    private int hash(long head, byte[] array, int from, int to) {
        long mixed = mix(head);
        for (int at = to - Long.BYTES; at > from; at -= Long.BYTES) {
            mixed = mix(mixed + Words.get8(array, at));
        }
        return (int) mixed + (to - from);
    }

    private @Nullable Symbol find(long head, int hash, byte[] array, int from, int to) {
        @Nullable Symbol[] table = slots;
        for (int slot = hash; ; slot++) {
            Symbol found = table[slot & (table.length - 1)];
            if (found == null || matches(found, head, array, from, to)) {
                return found;
            }
        }
    }

    Symbol of(String text) {
        byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
        return of(utf8, 0, utf8.length, utf8.length);
    }

    /** Checks and splits a symbol, the first time that it names an element or an attribute. */
    Symbol asTagName(Symbol name) {
        if (!name.isTagName) {
            prepare(name);
        }
        return name;
    }

    /** Checks the name of an entity or the target of an instruction. */
    Symbol asPlainName(Symbol name, String what) {
        if (!name.isTagName || name.local != name) {
            check(name);
            if (namespaces && name.text.indexOf(':') >= 0) {
                throw new MalformedException(what + " may not have a colon, as '" + name.text + "' does");
            }
            prepare(name);
        }
        return name;
    }

    /** What the document's DTD says of an element. The {@link Symbol#defaultNames} are then set too. */
    AttributeList attributesOf(Symbol element, Dtd dtd) {
        AttributeList attributes = element.attributes;
        return attributes != null ? attributes : declare(element, dtd.attributesOf(element.text));
    }

    private AttributeList declare(Symbol element, AttributeList attributes) {
        if (!attributes.defaulted().isEmpty()) {
            element.defaultNames = attributes.defaulted().stream()
                    .map(declaration -> asTagName(of(declaration.name())))
                    .toList();
        }
        element.attributes = attributes;
        declared.add(element);
        return attributes;
    }

    /** Names outlast their document, and its DTD must not. */
    void forgetDtd() {
        for (int i = 0; i < declared.size(); i++) {
            declared.get(i).attributes = null;
            declared.get(i).defaultNames = List.of();
        }
        declared.clear();
    }

    /** Counts bytes that hang on symbols, and go when they do. */
    void charge(long more) {
        bytes += more;
        crowded = count > MAX_COUNT + 2 * keptCount || bytes > MAX_BYTES + 2 * keptBytes;
    }

    boolean isCrowded() {
        return crowded;
    }

    /** Forgets all but the prefixes that are bound and the names of the open elements. Call it only between tags. */
    void forget(Stream<Symbol> open) {
        Set<Symbol> kept = open.collect(Collectors.toCollection(HashSet::new));
        for (Symbol symbol : slots) {
            if (symbol != null) {
                symbol.forgetMarkup();
                if (symbol.namespace != null) {
                    kept.add(symbol);
                }
            }
        }
        forgetDtd();
        Arrays.fill(slots, null);
        count = 0;
        bytes = 0;
        kept.forEach(this::add);
        keptCount = count;
        keptBytes = bytes;
        crowded = false;
    }

    private long mix(long word) {
        long keyed = word ^ key;
        return keyed * multiplier ^ Math.multiplyHigh(keyed, multiplier);
    }

    private Symbol add(Symbol symbol) {
        if (++count > slots.length / 4) {
            @Nullable Symbol[] old = slots;
            slots = new Symbol[2 * old.length];
            Arrays.stream(old).flatMap(Stream::ofNullable).forEach(this::place);
        }
        charge(symbol.bytes.length);
        place(symbol);
        return symbol;
    }

    private void place(Symbol symbol) {
        int slot = symbol.hash;
        while (slots[slot & (slots.length - 1)] != null) {
            slot++;
        }
        slots[slot & (slots.length - 1)] = symbol;
    }

    private void prepare(Symbol name) {
        check(name);
        int colon = namespaces ? name.text.indexOf(':') : -1;
        if (colon >= 0 && !Characters.isQualified(name.text)) {
            throw new MalformedException(
                    "'" + name.text + "' is not a prefix, a colon and a name, as namespaces require");
        }
        name.prefix = of(name.text.substring(0, Math.max(colon, 0)));
        name.local = colon < 0 ? name : of(name.text.substring(colon + 1));
        name.localText = name.local.text;
        name.role = switch (name.text) {
            case "xml:lang" -> Symbol.Role.LANGUAGE;
            case "xml:space" -> Symbol.Role.SPACE;
            case "xml:base" -> Symbol.Role.BASE;
            case "xmlns" -> namespaces ? Symbol.Role.DECLARATION : Symbol.Role.PLAIN;
            default ->
                colon < 0
                        ? Symbol.Role.PLAIN
                        : name.prefix.text.equals("xmlns") ? Symbol.Role.DECLARATION : Symbol.Role.PREFIXED;
        };
        name.isTagName = true;
    }

    /** The tokenizer has checked only the ASCII characters. */
    private static void check(Symbol name) {
        if (name.length > 0 && Bytes.wrap(name.bytes).isAscii()) {
            return;
        } else if (!Arrays.equals(name.text.getBytes(StandardCharsets.UTF_8), name.bytes)) {
            throw new MalformedException("the name '" + name.text + "' " + Characters.NOT_UTF_8);
        } else if (!Characters.isName(name.text)) {
            int first = name.text.codePointAt(0);
            int bad = name.text
                    .codePoints()
                    .filter(c -> !Characters.isNamePart(c))
                    .findFirst()
                    .orElse(first);
            throw new MalformedException("the name '" + name.text + "' may not "
                    + (bad == first ? "begin with " : "contain ") + Characters.describe(bad));
        }
    }
}
