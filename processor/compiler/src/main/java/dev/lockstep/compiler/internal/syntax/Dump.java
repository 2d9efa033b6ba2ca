package dev.lockstep.compiler.internal.syntax;

import dev.lockstep.compiler.internal.source.Environment;
import dev.lockstep.compiler.internal.source.Location;
import dev.lockstep.compiler.internal.source.Source;
import java.lang.reflect.RecordComponent;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Tokens and trees as text, for people who are debugging a grammar. */
public final class Dump {
    private final StringBuilder out = new StringBuilder();

    private Dump() {}

    public static String tokens(Source source, Environment environment) {
        StringBuilder out = new StringBuilder();
        FileParser.parse(
                source,
                new Tokens(
                        source,
                        environment,
                        new Modules(environment),
                        token -> out.append(place(token.at()) + " "
                                + token.kind().name().toLowerCase(Locale.ROOT) + " " + oneLine(token.text()) + "\n")),
                new LayoutMacros(),
                false);
        return out.toString();
    }

    public static String tree(Tree tree) {
        Dump dump = new Dump();
        dump.node("", tree, 0);
        return dump.out.toString();
    }

    /** Walks the records by reflection, so that a new kind of node needs nothing here. */
    private void node(String label, Object node, int depth) {
        if (node instanceof Optional<?> optional) {
            optional.ifPresent(value -> node(label, value, depth));
        } else if (node instanceof Collection<?> list) {
            if (!list.isEmpty()) {
                line(label.strip(), depth);
                list.forEach(item -> node("", item, depth + 1));
            }
        } else if (node instanceof Term.Name
                || node instanceof Term.Numeral
                || node instanceof Term.Quoted
                || node instanceof Term.Slashed) {
            line(label + oneLine(((Term) node).at().text()), depth);
        } else if (node instanceof Record && !(node instanceof Location)) {
            line(
                    label
                            + node.getClass().getSimpleName()
                            + (node instanceof Step step ? " at " + place(step.at()) : ""),
                    depth);
            for (RecordComponent component : node.getClass().getRecordComponents()) {
                node(component.getName() + ": ", read(component, node), depth + 1);
            }
        } else if (!(node instanceof Location)) {
            line(label + node, depth);
        }
    }

    private static Object read(RecordComponent component, Object node) {
        try {
            return component.getAccessor().invoke(node);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("the tree's records are public", e);
        }
    }

    private void line(String text, int depth) {
        out.append("  ".repeat(depth)).append(text).append('\n');
    }

    private static String place(Location at) {
        return at.source().origin().isPresent() ? at.toString() : at.line() + ":" + at.column();
    }

    private static String oneLine(String text) {
        return text.codePoints()
                .mapToObj(c ->
                        Character.isISOControl(c) ? String.format(Locale.ROOT, "\\x%02x", c) : Character.toString(c))
                .collect(Collectors.joining());
    }
}
