package dev.lockstep.xml.engine;

import dev.lockstep.xml.dtd.Dtd;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

    private final Dtd dtd;

    // The prefixes that it uses and does not declare: the element's own, as nearly every tag has only that, and any others.
    private final @Nullable Symbol prefix;
    private final Binding[] inherited;

    /** Of the start tag that the cursor is at. */
    TagShape(NodeCursor tag) {
        super(tag.elements.top().name());
        Attributes attributes = tag.attributes;
        this.namespace = tag.namespace();
        this.closing = name.closing;
        this.empty = tag.empty;
        this.dtd = tag.dtd();
        this.names = IntStream.range(0, attributes.count())
                .mapToObj(index -> attributes.name(index).copy())
                .toArray(AttributeName[]::new);
        this.defaults = IntStream.range(0, names.length)
                .filter(index -> !attributes.isSpecified(index))
                .mapToObj(index -> attributes.get(index).toByteArray())
                .toArray(byte[][]::new);
        this.specified = names.length - defaults.length;
        this.defaultBytes = Stream.of(defaults).mapToInt(value -> value.length).sum();
        this.declarations = IntStream.range(0, tag.declarationCount())
                .mapToObj(index -> new Binding(tag.symbols.of(tag.declaredPrefix(index)), tag.declaredNamespace(index)))
                .toArray(Binding[]::new);
        this.prefix = declares(name.prefix) ? null : name.prefix;
        this.inherited = Stream.of(names)
                .filter(used -> used.symbol.local != used.symbol && !declares(used.symbol.prefix))
                .map(used -> new Binding(used.symbol.prefix, used.namespace))
                .distinct()
                .toArray(Binding[]::new);
        this.plain = declarations.length == 0 && defaults.length == 0 && Stream.of(names).allMatch(TagShape::isPlain);
    }

    private static boolean isPlain(AttributeName attribute) {
        Symbol.Role role = attribute.symbol.role;
        return attribute.isCdata() && role != Symbol.Role.LANGUAGE && role != Symbol.Role.BASE;
    }

    private boolean declares(Symbol used) {
        return Arrays.stream(declarations).anyMatch(declaration -> declaration.prefix == used);
    }

    boolean isFor(Dtd current) {
        return dtd == current;
    }

    boolean holdsUnder(Dtd current) {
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
