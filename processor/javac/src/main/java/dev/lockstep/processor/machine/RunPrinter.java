package dev.lockstep.processor.machine;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.lockstep.compiler.internal.model.Action;
import dev.lockstep.compiler.internal.model.Buffer;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Exprs;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.Type;
import dev.lockstep.compiler.internal.model.Variable;
import dev.lockstep.compiler.internal.plan.Op;
import dev.lockstep.compiler.internal.plan.Plan;
import dev.lockstep.compiler.internal.plan.Scanner;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Prints runs, and the methods that scan for their ends. */
final class RunPrinter {
    private final Plan plan;
    private final Members members;
    private final ActionPrinter actions;
    private final ExprPrinter exprs;

    RunPrinter(Plan plan, Members members, ActionPrinter actions) {
        this.plan = plan;
        this.members = members;
        this.actions = actions;
        this.exprs = new ExprPrinter(members, "c");
    }

    /** The scanners that some run calls; the others are printed in line. */
    List<MethodSpec> scanners() {
        return plan.feed().blocks().stream()
                .flatMap(block -> block.ops().stream())
                .flatMap(
                        op -> op instanceof Op.Run run && callsScanner(run) ? Stream.of(run.scanner()) : Stream.empty())
                .distinct()
                .flatMap(this::methods)
                .toList();
    }

    private static boolean callsScanner(Op.Run run) {
        return run.folds().isEmpty() && !run.scanner().accepts().equals(Exprs.TRUE);
    }

    void print(Op.Run run, CodeBlock.Builder code) {
        if (!run.copies().isEmpty() || !run.counters().isEmpty()) {
            code.add("from = p;\n");
        }
        String stop = "end";
        for (Expr limit : run.limits()) {
            Expr widened = limit.type() == Type.I32 ? limit : Exprs.convert(Type.U64, limit);
            code.add("stop = $T.within(p, $L, $L);\n", Core.ARITHMETIC, stop, exprs.print(widened));
            stop = "stop";
        }
        if (callsScanner(run)) {
            if (run.scanner().isOftenEmpty()) {
                code.add(
                        "if (p < $L && $L) ",
                        stop,
                        new ExprPrinter(members, "(in[p] & 0xff)")
                                .conjunct(run.scanner().accepts()));
            }
            code.add("p = $L(in, p, $L);\n", members.of(run.scanner()), stop);
        } else if (run.folds().isEmpty()) {
            code.add("p = $L;\n", stop);
        } else {
            fold(run, stop, code);
        }
        for (Buffer copy : run.copies()) {
            String call = plan.indexed().contains(copy) ? "appendExactly(in, from, p)" : "append(in, from, p, end)";
            code.add("$L.$L;\n", members.of(copy), call);
            actions.terminate(copy, code);
        }
        run.counters().forEach(counter -> count(counter, code));
    }

    private void fold(Op.Run run, String stop, CodeBlock.Builder code) {
        int unrolled = run.unrolled();
        if (unrolled == 0) {
            bytewise(run.scanner(), stop, run.folds(), code);
            return;
        }
        code.beginControlFlow("run:").beginControlFlow("if ($L - p >= $L)", stop, unrolled);
        for (int i = 0; i < unrolled; i++) {
            code.add(
                    "c = in[p] & 0xff;\nif ($L) break run;\n",
                    exprs.print(Exprs.not(run.scanner().accepts())));
            run.folds().forEach(fold -> actions.print(fold, code));
            code.add("p++;\n");
        }
        code.endControlFlow();
        bytewise(run.scanner(), stop, run.folds(), code);
        code.endControlFlow();
    }

    private void count(Op.Counter counter, CodeBlock.Builder code) {
        Variable variable = counter.variable();
        code.add("$L $L= p - from;\n", members.of(variable), counter.step() > 0 ? "+" : "-");
        if (variable.storage() instanceof Storage.Int integer && integer.bytes() < 4) {
            actions.print(new Action.Assign(variable, new Expr.Load(variable)), code);
        }
    }

    private void bytewise(Scanner scanner, String stop, List<Action> folds, CodeBlock.Builder code) {
        code.beginControlFlow("for (; p < $L; p++)", stop).add("c = in[p] & 0xff;\n");
        if (!scanner.accepts().equals(Exprs.TRUE)) {
            code.add("if ($L) break;\n", exprs.print(Exprs.not(scanner.accepts())));
        }
        folds.forEach(fold -> actions.print(fold, code));
        code.endControlFlow();
    }

    private Stream<MethodSpec> methods(Scanner scanner) {
        String name = members.of(scanner);
        if (scanner.detours().isEmpty()) {
            return Stream.of(singleBytes(name, scanner));
        }
        String inner = members.constant(name + "Ascii");
        CodeBlock code = CodeBlock.builder()
                .beginControlFlow("while (true)")
                .add("int stop = $L(in, p, end);\n", inner)
                .add("if (stop == end || in[stop] >= 0) return stop;\n")
                .add(
                        "p = $T.skipSequences($L, in, stop, end);\n",
                        Core.TABLES,
                        members.of(scanner.detours().get()))
                .add("if (p == stop) return stop;\n")
                .endControlFlow()
                .build();
        return Stream.of(method(name, code), singleBytes(inner, scanner));
    }

    private static MethodSpec method(String name, CodeBlock code) {
        return MachineCode.overChunk(name)
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .addCode(code)
                .build();
    }

    private MethodSpec singleBytes(String name, Scanner scanner) {
        CodeBlock.Builder code =
                CodeBlock.builder().add(Literals.comment(scanner.bytes().toString()));
        scanner.stops()
                .ifPresent(stops -> code.beginControlFlow("for (; end - p >= 8; p += 8)")
                        .add("long word = $T.get8(in, p);\n", Core.WORDS)
                        .add("long stops = $L;\n", exprs.print(stops))
                        .add("if (stops != 0) return p + ($T.numberOfTrailingZeros(stops) >>> 3);\n", Long.class)
                        .endControlFlow());
        code.add("int c;\n");
        if (scanner.stops().isEmpty()) {
            code.beginControlFlow("while (end - p >= $L)", Scanner.UNROLLED);
            for (int i = 0; i < Scanner.UNROLLED; i++) {
                code.add("c = in[p] & 0xff;\nif ($L) return p;\np++;\n", exprs.print(Exprs.not(scanner.accepts())));
            }
            code.endControlFlow();
        }
        bytewise(scanner, "end", List.of(), code);
        return method(name, code.add("return p;\n").build());
    }
}
