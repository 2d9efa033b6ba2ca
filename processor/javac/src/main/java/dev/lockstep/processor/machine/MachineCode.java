package dev.lockstep.processor.machine;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeSpec;
import dev.lockstep.compiler.internal.model.Buffer;
import dev.lockstep.compiler.internal.model.Output;
import dev.lockstep.compiler.internal.model.Slots;
import dev.lockstep.compiler.internal.model.Type;
import dev.lockstep.compiler.internal.model.Variable;
import dev.lockstep.compiler.internal.plan.Plan;
import dev.lockstep.compiler.internal.plan.WordList;
import dev.lockstep.compiler.internal.plan.jvm.MethodSelector;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** The members that make a subclass of {@code AbstractParser} run a plan. */
public final class MachineCode {

    private final Plan plan;
    private final Members members;
    private final ActionPrinter actions;
    private final RunPrinter runs;

    /** The call that runs each part, by its first block. */
    private final Map<Integer, String> calls = new HashMap<>();

    /**
     * Names the members, avoiding those that {@code memberNames} has already given out.
     *
     * @param hookCall gives the call for a hook or a span, with no semicolon. A span's bytes are {@code currentPiece()}
     */
    public MachineCode(Plan plan, NameAllocator memberNames, Function<String, CodeBlock> hookCall) {
        this.plan = plan;
        this.members = new Members(plan, memberNames);
        this.actions = new ActionPrinter(plan, members, hookCall);
        this.runs = new RunPrinter(plan, members, actions);
    }

    /** The name of the private field that holds an output. */
    public String field(Output output) {
        return members.of(output);
    }

    /** The argument for the constructor of {@code AbstractParser}. */
    public String startBlock() {
        return members.block(plan.start().parts().get(0).firstId());
    }

    public void addTo(TypeSpec.Builder type) {
        addConstants(type);
        Stream.concat(plan.declarations().outputs().stream(), plan.hidden().stream())
                .forEach(output -> type.addField(storage(output)));
        for (Slots slots : plan.slots()) {
            type.addField(FieldSpec.builder(int[].class, members.of(slots), Modifier.PRIVATE, Modifier.FINAL)
                    .initializer("new int[$L]", slots.size())
                    .build());
        }
        List<MethodSpec> methods = new ArrayList<>();
        addRoutine("onInput", plan.feed(), methods, type);
        addRoutine("onEnd", plan.end(), methods, type);
        addRoutine("onStart", plan.start(), methods, type);
        type.addMethod(overriding(overChunk("run"))
                        .addCode(plan.onReturn().isEmpty() ? "" : "cutPiecesFrom(in);\n")
                        .addCode("return $L;\n", choose(MethodSelector.of(plan), methods))
                        .build())
                .addMethods(methods)
                .addMethods(runs.scanners())
                .addMethods(lookups());
        if (!plan.indexed().isEmpty()) {
            MethodSpec.Builder wipe = overriding(MethodSpec.methodBuilder("wipeIndexedBuffers"));
            plan.indexed().forEach(buffer -> wipe.addStatement("$L.wipe()", members.of(buffer)));
            type.addMethod(wipe.build());
        }
        if (!plan.onReturn().isEmpty()) {
            CodeBlock.Builder code = CodeBlock.builder();
            plan.onReturn().forEach(action -> actions.print(action, code));
            type.addMethod(overriding(MethodSpec.methodBuilder("deliverSpans"))
                    .addParameter(byte[].class, "in")
                    .addParameter(int.class, "p")
                    .addCode(code.build())
                    .build());
        }
    }

    private void addConstants(TypeSpec.Builder type) {
        List<String> blocks = members.blockNames();
        for (int id = 0; id < blocks.size(); id++) {
            type.addField(
                    FieldSpec.builder(int.class, blocks.get(id), Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                            .initializer("$L", id)
                            .build());
        }
        plan.tables().forEach(table -> type.addField(TablePrinter.field(members.of(table), table)));
        for (WordList list : plan.wordLists()) {
            type.addField(FieldSpec.builder(
                            Core.KEYWORDS,
                            members.constant(list.name()),
                            Modifier.PRIVATE,
                            Modifier.STATIC,
                            Modifier.FINAL)
                    .initializer("$T.of($L,$L)", Core.KEYWORDS, list.ignoresCase(), Literals.pieces(list.packed()))
                    .build());
        }
        type.addField(TablePrinter.chars(members.constant("END_BLOCKS"), plan.endEntries()));
    }

    private FieldSpec storage(Output output) {
        if (output instanceof Buffer buffer) {
            return FieldSpec.builder(Core.BUFFER, members.of(buffer), Modifier.PRIVATE, Modifier.FINAL)
                    .initializer("new $T($L)", Core.BUFFER, buffer.size().orElseThrow())
                    .build();
        }
        Type type = ((Variable) output).storage().type();
        Class<?> primitive = type == Type.BOOL ? boolean.class : type.isWide() ? long.class : int.class;
        return FieldSpec.builder(primitive, members.of(output), Modifier.PRIVATE)
                .build();
    }

    private void addRoutine(String name, Plan.Routine routine, List<MethodSpec> methods, TypeSpec.Builder type) {
        for (int i = 0; i < routine.parts().size(); i++) {
            Plan.Part part = routine.parts().get(i);
            if (part.table().isEmpty()) {
                String method = routine.parts().size() == 1 ? name : name + (i + 1);
                methods.add(new PartPrinter(plan, part, members, actions, runs).print(method));
                calls.put(part.firstId(), method + "(in, p, end)");
            } else {
                String table = members.constant("STATES_FROM_" + part.firstId());
                type.addField(TablePrinter.chars(table, part.table()));
                calls.put(part.firstId(), "walk(" + table + ", in, p, end)");
            }
        }
    }

    private CodeBlock choose(MethodSelector selector, List<MethodSpec> methods) {
        if (selector instanceof MethodSelector.Split split) {
            return CodeBlock.of(
                    "state < $L$>$>\n? $L\n: $L$<$<",
                    members.block(split.upper().firstId()),
                    choose(split.lower(), methods),
                    choose(split.upper(), methods));
        } else if (selector instanceof MethodSelector.Delegate delegate) {
            CodeBlock search = choose(delegate.search(), methods);
            String name = "runGroup" + methods.size();
            methods.add(overChunk(name)
                    .addModifiers(Modifier.PRIVATE)
                    .addCode("return $L;\n", search)
                    .build());
            return CodeBlock.of("$L(in, p, end)", name);
        }
        return CodeBlock.of("$L", calls.get(selector.firstId()));
    }

    private List<MethodSpec> lookups() {
        String expectations =
                plan.failures().stream().map(failure -> failure.text() + "\n").collect(Collectors.joining());
        return List.of(
                overriding(MethodSpec.methodBuilder("endBlock"))
                        .returns(int.class)
                        .addParameter(int.class, "block")
                        .addStatement("return $L[block]", members.constant("END_BLOCKS"))
                        .build(),
                overriding(MethodSpec.methodBuilder("expectation"))
                        .returns(String.class)
                        .addParameter(int.class, "reason")
                        .addCode("return $T.line(reason,$L);\n", Core.TABLES, Literals.pieces(expectations + "\n"))
                        .build());
    }

    private static MethodSpec.Builder overriding(MethodSpec.Builder method) {
        return method.addAnnotation(Override.class).addModifiers(Modifier.PROTECTED);
    }

    /** A method that takes a chunk and a position in it, and returns a later position. */
    static MethodSpec.Builder overChunk(String name) {
        return MethodSpec.methodBuilder(name)
                .returns(int.class)
                .addParameter(byte[].class, "in")
                .addParameter(int.class, "p")
                .addParameter(int.class, "end");
    }
}
