package dev.lockstep.compiler.internal.declaration;

import dev.lockstep.compiler.internal.mirror.Declaration;
import dev.lockstep.compiler.internal.mirror.Fault;
import dev.lockstep.compiler.internal.mirror.Faults;
import dev.lockstep.compiler.internal.mirror.JavaClass;
import dev.lockstep.compiler.internal.mirror.JavaMethod;
import dev.lockstep.compiler.internal.mirror.JavaType;
import java.util.List;
import java.util.regex.Pattern;

/** What the rules for outputs, hooks and codes share: the grammar's interface, and where its faults go. */
record InterfaceContext(JavaClass grammar, Faults faults) {
    static final String STREAM_PARSER = "dev.lockstep.StreamParser";
    static final String BYTES = "dev.lockstep.Bytes";

    private static final Pattern GRAMMAR_NAME = Pattern.compile("[A-Za-z_][A-Za-z0-9_]*");

    /** The members of an interface, but for those of {@code StreamParser}, which every parser has anyway. */
    static List<JavaMethod> membersOf(JavaClass type) {
        return type.members().stream()
                .filter(method -> !method.owner().name().equals(STREAM_PARSER))
                .toList();
    }

    void report(Declaration at, String message, String remedy) {
        faults.add(at, Fault.Tag.INTERFACE, message, remedy);
    }

    void checkName(Declaration at, String name) {
        if (!GRAMMAR_NAME.matcher(name).matches()) {
            report(at, "a grammar cannot spell the name '" + name + "'", "Use only ASCII letters, digits and '_'.");
        }
    }

    void checkVisible(Declaration at, JavaType type) {
        if (!type.isVisibleFrom(grammar.packageName())) {
            report(
                    at,
                    "the parser cannot see " + type.name(),
                    "The parser is a class in the package of the grammar's interface. Make the type, and any around"
                            + " it, visible from there.");
        }
    }
}
