package dev.lockstep.compiler.internal.check;

import dev.lockstep.compiler.internal.model.Buffer;
import dev.lockstep.compiler.internal.model.Declarations;
import dev.lockstep.compiler.internal.model.Output;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.Variable;
import dev.lockstep.compiler.internal.source.Diagnostic;
import dev.lockstep.compiler.internal.source.Limit;
import dev.lockstep.compiler.internal.source.Location;
import dev.lockstep.compiler.internal.source.Problem;
import dev.lockstep.compiler.internal.source.Suggestions;
import dev.lockstep.compiler.internal.syntax.Declaration;
import dev.lockstep.compiler.internal.syntax.Term;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Holds what a text declares against what its interface does. */
final class InterfaceCheck {
    private final Declarations java;
    private final Map<String, Output> getters = new HashMap<>();
    private final Report report;

    InterfaceCheck(Declarations java, Report report) {
        this.java = java;
        this.report = report;
        java.outputs().forEach(output -> getters.put(output.name(), output));
    }

    void output(Output declared, Location at) {
        String name = declared.name();
        Output getter = getters.get(name);
        if (declared instanceof Buffer buffer && buffer.size().isEmpty()) {
            report.error(
                    Problem.INTERFACE,
                    at,
                    "only a C compiler knows the size of '" + name + "', so no getter can match it",
                    "Use a fixed-width type such as raw{uint32_t}, or 'unterminated str[N]' with: @Capacity(N) Bytes "
                            + name + "();");
        } else if (getter == null) {
            missing(Declaration.Kind.OUT, name, at, getters.keySet(), "Add to the interface: " + asJava(declared));
        } else if (java.isInput(getter)) {
            hasSetter(name, "an output", at);
        } else {
            agree(declared, getter, asJava(declared), at);
        }
    }

    void input(Variable declared, Location at) {
        String name = declared.name();
        String setter = asJava(declared, type -> "void " + Declarations.setter(name) + "(" + type + " " + name + ");");
        if (java.isInput(declared)) {
            agree(declared, Objects.requireNonNull(getters.get(name)), setter, at);
        } else {
            report.error(
                    Problem.INTERFACE,
                    at,
                    "the interface has no setter for the input '" + name + "'",
                    Character.isUpperCase(name.charAt(0))
                            ? "Begin its name with a small letter, as setLimit sets 'limit'."
                            : "Add to the interface: " + setter);
        }
    }

    private void agree(Output declared, Output inJava, String method, Location at) {
        if (!shape(declared).equals(shape(inJava))) {
            report.error(
                    Problem.INTERFACE,
                    at,
                    "'" + declared.name() + "' is " + shape(declared) + " here, but " + shape(inJava)
                            + " in the interface",
                    "Change this declaration, or write in the interface: " + method);
        }
    }

    private void hasSetter(String name, String here, Location at) {
        report.error(
                Problem.INTERFACE,
                at,
                "'" + name + "' is " + here + " here, but the interface has a setter for it",
                "Declare it with 'in', or remove the setter.");
    }

    void local(Output declared, Location at) {
        String name = declared.name();
        if (java.isInput(declared)) {
            hasSetter(name, "local", at);
        } else if (getters.containsKey(name)) {
            report.error(
                    Problem.INTERFACE,
                    at,
                    "'" + name + "' is local, but the interface has a getter for it",
                    "Declare it with 'out', or remove the getter.");
        } else if (declared instanceof Buffer buffer && buffer.size().isEmpty()) {
            report.error(unknownSize(Problem.INTERFACE, name, at));
        }
    }

    static Diagnostic unknownSize(Problem problem, String local, Location at) {
        return new Diagnostic(
                problem,
                at,
                "only a C compiler knows the size of '" + local + "'",
                "Use a fixed-width type such as raw{uint32_t}, or 'unterminated str[N]'.");
    }

    void callback(Declaration.Callback declared) {
        String name = declared.name().text();
        boolean isSpan = declared instanceof Declaration.Span;
        String here = sort(isSpan, declared instanceof Declaration.Hook hook && hook.pausable());
        String there = sort(java.spans().contains(name), java.pausable().contains(name));
        String method = isSpan
                ? "void " + name + "(Piece piece);"
                : (here.equals("hook") ? "void " : "Verdict ") + name + "();";
        if (!java.hooks().contains(name) && !java.spans().contains(name)) {
            missing(
                    isSpan ? Declaration.Kind.SPAN : Declaration.Kind.HOOK,
                    name,
                    declared.name().at(),
                    isSpan ? java.spans() : java.hooks(),
                    howToAddCallback(method));
        } else if (!here.equals(there)) {
            report.error(
                    Problem.INTERFACE,
                    declared.name().at(),
                    "'" + name + "' is a " + here + " here, but a " + there + " in the interface",
                    "Write '" + there + " " + name + ";' here, or in the interface's hooks: " + method);
        }
    }

    /** The words that declare a callback. */
    private static String sort(boolean span, boolean pausable) {
        if (span) {
            return "span";
        }
        return pausable ? "pausable hook" : "hook";
    }

    /** Checks a result code. */
    void named(Declaration.Kind kind, Term.Name name) {
        List<String> known = kind == Declaration.Kind.FINISHCODE ? java.finishCodes() : java.yieldCodes();
        if (!known.contains(name.text())) {
            missing(kind, name.text(), name.at(), known, howToAdd(kind, name.text()));
        }
    }

    private void missing(Declaration.Kind kind, String name, Location at, Collection<String> known, String remedy) {
        String near = Suggestions.nearest(name, known)
                .map(other -> "It has '" + other + "'. ")
                .orElse("");
        report.error(
                Problem.INTERFACE,
                at,
                "the interface has no " + NameResolver.noun(kind) + " '" + name + "'",
                near + remedy);
    }

    /** What the text declares, in its order, and then what only the interface does. */
    Declarations complete(Declarations text, Location at) {
        Map<String, Output> outputs = new LinkedHashMap<>();
        text.outputs().forEach(output -> outputs.put(output.name(), output));
        java.outputs().forEach(output -> outputs.putIfAbsent(output.name(), output));
        java.buffers().forEach(buffer -> Limit.BUFFER.check(buffer.capacity().orElse(0), at));
        return new Declarations(
                        List.copyOf(outputs.values()),
                        union(text.hooks(), java.hooks()),
                        union(text.finishCodes(), java.finishCodes()),
                        union(text.yieldCodes(), java.yieldCodes()),
                        union(text.pausable(), java.pausable()),
                        union(text.spans(), java.spans()))
                .withInputs(union(text.inputs(), java.inputs()));
    }

    private static List<String> union(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).distinct().toList();
    }

    /** Everything that the two sides must agree on, in words. */
    static String shape(Output output) {
        if (output instanceof Buffer buffer) {
            return "a buffer of capacity " + buffer.capacity().orElseThrow();
        }
        Storage storage = ((Variable) output).storage();
        if (storage instanceof Storage.Int integer) {
            return (integer.signed() ? "a signed " : "an unsigned ") + integer.bytes() + "-byte integer";
        } else if (storage instanceof Storage.Choice choice) {
            return choice.values().stream().sorted().collect(Collectors.joining(", ", "an enum of {", "}"));
        }
        return storage instanceof Storage.Real real ? "a " + real.keyword() : "a boolean";
    }

    static String asJava(Output output) {
        return asJava(output, type -> type + " " + output.name() + "();");
    }

    /** A method that is written from the output's type, after the annotation or the enum that goes with that type. */
    private static String asJava(Output output, UnaryOperator<String> method) {
        if (output instanceof Buffer buffer) {
            return "@Capacity(" + buffer.capacity().orElseThrow() + ") " + method.apply("Bytes");
        }
        Storage storage = ((Variable) output).storage();
        if (storage instanceof Storage.Int integer) {
            String type = List.of("byte", "short", "int", "long").get(Integer.numberOfTrailingZeros(integer.bytes()));
            return (integer.signed() ? "" : "@Unsigned ") + method.apply(type);
        } else if (storage instanceof Storage.Choice choice) {
            String type = Character.toUpperCase(output.name().charAt(0))
                    + output.name().substring(1);
            return "enum " + type + " { " + String.join(", ", choice.values()) + " } " + method.apply(type);
        }
        return method.apply(storage instanceof Storage.Real real ? real.keyword() : "boolean");
    }

    static String howToAdd(Declaration.Kind kind, String name) {
        return switch (kind) {
            case HOOK -> howToAddCallback("void " + name + "();");
            case SPAN -> howToAddCallback("void " + name + "(Piece piece);");
            case FINISHCODE -> "Add it to the interface's codes: @FinishCodes enum Finish { " + name + " }";
            default -> "Add it to the interface's codes: @YieldCodes enum Yield { " + name + " }";
        };
    }

    private static String howToAddCallback(String method) {
        return "Add it to the interface's hooks: @Hooks interface Events { " + method + " }";
    }
}
