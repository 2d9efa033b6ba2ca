package dev.lockstep.xml.engine;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that was decided of a start tag apart from its values: its names and their namespaces, that no attribute repeats, what
 * it declares, and what the DTD adds. It holds for as long as the DTD and the meaning of its prefixes stay the same.
 */
public final class TagShape extends ElementType {
    /** A prefix and its namespace. */
    record Binding(Symbol prefix, String namespace) {}

    /** What the engine's one client has decided of such tags. The engine never looks at it. */
    public @Nullable Object decision;

    final boolean empty;
    final boolean elementContent;
    final AttributeName[] names;

    /** How many of the attributes are in the tag. Those that follow have the DTD's defaults. */
    final int specified;

    final byte[][] defaults;
    final int defaultBytes;
    final Binding[] declarations;

    /** Whether there is nothing to do for it but to name the element and its values. */
    final boolean plain;

    /** The same tag under other namespaces. */
    @Nullable
    TagShape alternative;

    /** Its {@link Prolog#dtdNumber}. */
    private final long dtd;

    // The prefixes that it uses and does not declare: the element's own, as nearly every tag has only that, and any
    // others.
    private final @Nullable Symbol prefix;
    private final Binding[] inherited;

    /** Of the start tag that the cursor is at. */
    TagShape(NodeCursor tag) {
        super(tag.elements.top().name());
        Attributes attributes = tag.attributes;
        this.namespace = tag.namespace();
        this.closing = name.closing;
        this.empty = tag.empty;
        this.dtd = tag.prolog.dtdNumber;
        this.elementContent = tag.dtd().hasElementContent(name.text);
        this.names = new AttributeName[attributes.count()];
        this.specified = attributes.specifiedCount();
        this.defaults = new byte[names.length - specified][];
        this.declarations = new Binding[tag.declarationCount()];
        for (int i = 0; i < declarations.length; i++) {
            declarations[i] = new Binding(tag.symbols.of(tag.declaredPrefix(i)), tag.declaredNamespace(i));
        }
        int bytes = 0;
        for (int i = 0; i < defaults.length; i++) {
            defaults[i] = attributes.get(specified + i).toByteArray();
            bytes += defaults[i].length;
        }
        List<Binding> used = new ArrayList<>();
        boolean allPlain = true;
        for (int i = 0; i < names.length; i++) {
            names[i] = attributes.name(i).copy();
            Symbol symbol = names[i].symbol;
            allPlain &= isPlain(names[i]);
            if (symbol.role == Symbol.Role.PREFIXED && !declares(symbol.prefix)) {
                used.add(new Binding(symbol.prefix, names[i].namespace));
            }
        }
        this.defaultBytes = bytes;
        this.prefix = declares(name.prefix) ? null : name.prefix;
        this.inherited = used.toArray(new Binding[0]);
        this.plain = allPlain && declarations.length == 0 && defaults.length == 0;
    }

    private static boolean isPlain(AttributeName attribute) {
        Symbol.Role role = attribute.symbol.role;
        return attribute.isCdata()
                && role != Symbol.Role.LANGUAGE
                && role != Symbol.Role.SPACE
                && role != Symbol.Role.BASE;
    }

    private boolean declares(Symbol used) {
        for (Binding declaration : declarations) {
            if (declaration.prefix == used) {
                return true;
            }
        }
        return false;
    }

    boolean isFor(long current) {
        return dtd == current;
    }

    boolean holdsUnder(long current) {
        if (dtd != current || (prefix != null && !prefix.standsFor(namespace))) {
            return false;
        }
        for (int i = 0; i < inherited.length; i++) {
            if (!inherited[i].prefix.standsFor(inherited[i].namespace)) {
                return false;
            }
        }
        return true;
    }
}
