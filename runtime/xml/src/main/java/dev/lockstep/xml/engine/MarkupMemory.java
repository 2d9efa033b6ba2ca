package dev.lockstep.xml.engine;

import dev.lockstep.xml.syntax.Characters;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Remembers start tags that the tokenizer has accepted, as {@link Stretch}es that hang on the element's {@link Symbol}. They
 * count towards the bound of the {@link SymbolTable}, and are forgotten with it.
 */
final class MarkupMemory {
    // Bounds on the time that one tag can take.
    private static final int MAX_ALTERNATIVES = 12;
    private static final int MAX_ATTRIBUTES = 128;

    /** Roughly the bytes of a stretch, or of a shape for each name in it. */
    private static final int WEIGHT = 64;

    // Learning is paid for by tags that were not recalled, one each, so it stays a small part of their cost even if
    // nothing that is learnt comes again.
    private static final int PRICE_OF_LOOKING = 8;
    private static final int PRICE_OF_KEEPING = 64;
    private static final int MAX_CREDIT = 2048 * PRICE_OF_KEEPING;

    private final NodeCursor node;
    private final SymbolTable symbols;
    private int credit = MAX_CREDIT;

    MarkupMemory(NodeCursor node) {
        this.node = node;
        this.symbols = node.symbols;
    }

    /** The stretch that opens the start tag at {@code at}, by the element's name. */
    @Nullable
    Stretch opening(byte[] bytes, int at, int end) {
        int nameEnd = PlainScan.name(bytes, at + 1, end);
        Symbol name = nameEnd < 0 ? null : symbols.find(bytes, at + 1, nameEnd, end);
        return name == null ? null : name.opening.match(bytes, at, end);
    }

    /** Notes the start tag that the cursor has just come to, which is {@code bytes[from, to)}. */
    void learn(byte[] bytes, int from, int to) {
        Symbol name = node.elements.top().name();
        credit = Math.min(credit + 1, MAX_CREDIT);
        if (!name.hasOpened) {
            // Most of the names in a short document come only once.
            name.hasOpened = true;
        } else if (credit > 0) {
            credit -= PRICE_OF_LOOKING;
            if (standsAlone(bytes, from, to)) {
                keepShape(keepStretches(name, bytes, from, to));
            }
        }
    }

    /** A declaration is remembered with its value, which must therefore owe nothing to the DTD, nor to XML 1.1. */
    private boolean standsAlone(byte[] bytes, int from, int to) {
        int declarations = node.declarationCount();
        for (int i = 0; i < declarations; i++) {
            boolean undeclares = node.declaredNamespace(i).isEmpty()
                    && !node.declaredPrefix(i).isEmpty();
            if (undeclares || !node.isDeclarationSpecified(i)) {
                return false;
            }
        }
        return declarations + node.attributes.count() <= MAX_ATTRIBUTES
                && (declarations == 0 || (node.tag.collapsed.isEmpty() && indexOf('&', bytes, from, to) == to));
    }

    /** Cuts the tag at its values, and gives the last stretch. As it is well-formed, each {@code =} begins a value. */
    private Stretch keepStretches(Symbol name, byte[] bytes, int from, int to) {
        if (name.closing == Stretch.NONE) {
            byte[] endTag = ("</" + name.text + ">").getBytes(StandardCharsets.UTF_8);
            name.closing = keep(endTag, 0, endTag.length);
        }
        Stretch previous = null;
        int start = from;
        int attribute = from + 1 + name.length;
        for (int equals = indexOf('=', bytes, from, to); equals < to; equals = indexOf('=', bytes, attribute, to)) {
            int open = equals;
            while (bytes[open] != '"' && bytes[open] != '\'') {
                open++;
            }
            int close = indexOf(bytes[open], bytes, open + 1, to);
            if (!isDeclaration(bytes, attribute, equals)) {
                previous = after(previous, name, bytes, start, open + 1);
                start = close;
            }
            attribute = close + 1;
        }
        return after(previous, name, bytes, start, to);
    }

    /** Of a name between blanks. */
    private boolean isDeclaration(byte[] bytes, int from, int to) {
        if (node.declarationCount() == 0) {
            return false;
        }
        int start = from;
        int end = to;
        while (Characters.isBlank(bytes[start])) {
            start++;
        }
        while (Characters.isBlank(bytes[end - 1])) {
            end--;
        }
        return symbols.of(bytes, start, end, end).role == Symbol.Role.DECLARATION;
    }

    /** Finds or adds a stretch after another, or as the name's opening. A full list loses its last. */
    private Stretch after(@Nullable Stretch previous, Symbol name, byte[] bytes, int from, int to) {
        Stretch known = previous == null ? name.opening : previous.follower;
        if (known == Stretch.NONE) {
            Stretch only = keep(bytes, from, to);
            if (previous == null) {
                name.opening = only;
            } else {
                previous.follower = only;
            }
            return only;
        }
        for (int count = 1; !known.spells(bytes, from, to); count++) {
            Stretch next = known.alternative;
            if (next == null || (count + 1 == MAX_ALTERNATIVES && !next.spells(bytes, from, to))) {
                next = keep(bytes, from, to);
                known.alternative = next;
            }
            known = next;
        }
        return known;
    }

    private Stretch keep(byte[] bytes, int from, int to) {
        pay(WEIGHT + to - from);
        return new Stretch(bytes, from, to);
    }

    /** The latest comes first. Those of an earlier DTD go, and so does the last of a full list. */
    private void keepShape(Stretch last) {
        long dtd = node.prolog.dtdNumber;
        if (last.shapeUnder(dtd) != null) {
            return;
        }
        TagShape shape = new TagShape(node);
        shape.alternative = last.shape != null && last.shape.isFor(dtd) ? last.shape : null;
        last.shape = shape;
        TagShape kept = shape;
        for (int count = 1; count < MAX_ALTERNATIVES && kept.alternative != null; count++) {
            kept = kept.alternative;
        }
        kept.alternative = null;
        pay(WEIGHT * (1L + shape.names.length + shape.declarations.length) + shape.defaultBytes);
    }

    private void pay(long weight) {
        credit -= PRICE_OF_KEEPING;
        symbols.charge(weight);
    }

    /** Or {@code to}. */
    private static int indexOf(int wanted, byte[] bytes, int from, int to) {
        int at = from;
        while (at < to && bytes[at] != wanted) {
            at++;
        }
        return at;
    }
}
