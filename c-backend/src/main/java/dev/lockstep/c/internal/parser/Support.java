package dev.lockstep.c.internal.parser;

import dev.lockstep.c.internal.text.CLiterals;
import dev.lockstep.c.internal.text.CWriter;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.Table;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;

/** The static functions and tables of a source file. Each is written when it is first named, after those it needs. */
final class Support {
    private final Identifiers names;
    private final Map<Object, String> defined = new HashMap<>();
    private final Map<String, Integer> stems = new HashMap<>();
    private final Map<String, String> macros = new HashMap<>();
    private final Set<String> includes = new LinkedHashSet<>();
    private final CWriter definitions = new CWriter(0);

    Support(Identifiers names) {
        this.names = names;
    }

    /** The name of a helper. The first time, {@code definition} receives that name and writes its code. */
    String use(String stem, BiConsumer<String, CWriter> definition) {
        return use(stem, stem, definition);
    }

    /** The same where a stem does not tell helpers apart, but a key does. */
    String use(Object key, String stem, BiConsumer<String, CWriter> definition) {
        String name = defined.get(key);
        if (name == null) {
            int count = stems.merge(stem, 1, Integer::sum);
            name = names.freshSymbol(count == 1 ? stem : stem + "_" + count);
            defined.put(key, name);
            CWriter out = new CWriter(0);
            definition.accept(name, out);
            definitions.append(out).blank();
        }
        return name;
    }

    /** A helper with fixed text, in which {@code NAME} stands for its name. */
    String use(String stem, String template) {
        return use(stem, (name, out) -> out.verbatim(template.replace("NAME", name)));
    }

    /** The name of a macro, which the caller defines. */
    String macro(String stem) {
        return macros.computeIfAbsent(stem, names::freshMacro);
    }

    /** The attribute follows the declarator. */
    String table(Table table, String attribute) {
        return use("table_" + table.name().toLowerCase(Locale.ROOT), (name, out) -> array(name, table, attribute, out));
    }

    /** A table that nothing else shares. */
    String newTable(Storage.Int element, List<Long> values) {
        Table table = new Table("", element, values);
        return use("data_" + defined.size(), (name, out) -> array(name, table, "", out));
    }

    void include(String lines) {
        includes.add(lines);
    }

    void printIncludes(CWriter out) {
        includes.forEach(lines -> out.verbatim(lines + "\n"));
    }

    void printDefinitions(CWriter out) {
        out.append(definitions);
    }

    private static void array(String name, Table table, String attribute, CWriter out) {
        Storage.Int element = table.element();
        out.open("static const " + CLiterals.type(element) + " " + name + "["
                + table.values().size() + "]" + attribute + " =");
        out.filled(table.values().stream()
                .map(value -> CLiterals.integer(element.type(), element.wrap(value)) + ",")
                .toList());
        out.close("};");
    }
}
