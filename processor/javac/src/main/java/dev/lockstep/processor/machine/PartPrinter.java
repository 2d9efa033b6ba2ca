package dev.lockstep.processor.machine;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.lockstep.compiler.internal.model.Declarations;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Failure;
import dev.lockstep.compiler.internal.plan.Op;
import dev.lockstep.compiler.internal.plan.Ops;
import dev.lockstep.compiler.internal.plan.Plan;
import dev.lockstep.compiler.internal.plan.WordList;
import dev.lockstep.compiler.internal.plan.jvm.Region;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/**
 * Prints one part of a routine as a method: its {@link Region regions} as labelled statements. A jump to the next block
 * falls through, one further on is a {@code break}, one back is a {@code continue}, and one to another part returns.
 */
final class PartPrinter {
    private static final int LABELS_PER_LINE = 6;

    private final Plan plan;
    private final Plan.Part part;
    private final Region.Group whole;
    private final Members members;
    private final ActionPrinter actions;
    private final RunPrinter runs;
    private final ExprPrinter exprs;
    private final CodeBlock.Builder code = CodeBlock.builder();

    /** Whether {@code c} holds the byte under the cursor. */
    private boolean loaded;

    private int current;

    PartPrinter(Plan plan, Plan.Part part, Members members, ActionPrinter actions, RunPrinter runs) {
        this.plan = plan;
        this.part = part;
        this.whole = Region.of(part);
        this.members = members;
        this.actions = actions;
        this.runs = runs;
        this.exprs = new ExprPrinter(members, "c");
    }

    MethodSpec print(String name) {
        code.add("int block = state;\n");
        if (part.firstId() < plan.endEntries().size()) {
            code.add("int c, from, stop;\n");
        }
        group(whole);
        return MachineCode.overChunk(name)
                .addModifiers(Modifier.PRIVATE)
                .addCode(code.build())
                .build();
    }

    /** Each member but the first follows a statement with its name as the label. Those all open together, unindented. */
    private void group(Region.Group group) {
        List<Region> inside = group.members();
        if (group.isLoop()) {
            code.beginControlFlow("$L: while (true)", group.head().name());
        }
        for (int i = inside.size() - 1; i > 0; i--) {
            code.add("$L: {$L", inside.get(i).head().name(), i % LABELS_PER_LINE == 1 ? "\n" : " ");
        }
        if (group.hasSwitch()) {
            enter(group);
        }
        for (int i = 0; i < inside.size(); i++) {
            code.add(i == 0 ? "" : "}\n");
            if (inside.get(i) instanceof Region.Group inner) {
                group(inner);
            } else {
                block(inside.get(i).head(), inside.subList(i + 1, inside.size()));
            }
        }
        if (group.isLoop()) {
            code.endControlFlow();
        }
    }

    private void enter(Region.Group group) {
        code.beginControlFlow(
                "if (block != $L) switch (block)", members.block(group.head().id()));
        Region fallback = group.fallback();
        for (Region choice : group.choices()) {
            if (!choice.equals(fallback)) {
                String cases =
                        choice.blocks().map(block -> members.block(block.id())).collect(Collectors.joining(", "));
                code.add("case $L: break$L;\n", cases, label(group, choice));
            }
        }
        code.add("default: break$L;\n", label(group, fallback)).endControlFlow();
    }

    private static String label(Region.Group group, Region member) {
        return member.head().id() == group.head().id()
                ? ""
                : " " + member.head().name();
    }

    private void block(Plan.Block block, List<Region> later) {
        code.add(Literals.comment(block.name() + ", " + block.origin()));
        loaded = false;
        current = block.id();
        List<Op> ops = block.ops();
        ops.subList(0, ops.size() - 1).forEach(this::step);
        if (ops.get(ops.size() - 1) instanceof Op.Goto jump
                && !later.isEmpty()
                && later.get(0).contains(jump.block())) {
            aim(later.get(0), jump.block());
        } else {
            step(ops.get(ops.size() - 1));
        }
    }

    private void aim(Region region, int block) {
        if (region.hasSwitch()) {
            code.add("block = $L;\n", members.block(block));
        }
    }

    private void goTo(int block) {
        if (part.contains(block)) {
            Region.Route route = whole.route(current, block);
            aim(route.region(), block);
            code.add(
                    "$L $L;\n",
                    route.backwards() ? "continue" : "break",
                    route.region().head().name());
        } else {
            code.add("return jump($L, p);\n", members.block(block));
        }
    }

    private void step(Op op) {
        if (op instanceof Op.Run run) {
            runs.print(run, code);
        } else if (op instanceof Op.While loop) {
            code.add("while (p < end && $L)", new ExprPrinter(members, "(in[p] & 0xff)").conjunct(loop.condition()));
            body(loop.body());
        } else if (op instanceof Op.Await await) {
            code.add("if (p >= end) return suspend($L, p);\n", members.block(await.block()));
        } else if (op instanceof Op.Advance advance) {
            code.add(advance.count() == 1 ? "p++;\n" : "p += " + advance.count() + ";\n");
            loaded = false;
        } else if (op instanceof Op.Expect expect) {
            expect(expect);
        } else if (op instanceof Op.Keyword keyword) {
            keyword(keyword);
        } else if (op instanceof Op.Jump jump) {
            jump(jump);
        } else {
            if (!loaded && Ops.exprs(op).contains(Expr.Input.CURRENT)) {
                code.add("c = in[p] & 0xff;\n");
                loaded = true;
            }
            evaluating(op);
        }
    }

    private void evaluating(Op op) {
        if (op instanceof Op.Perform perform) {
            actions.print(perform.action(), code);
        } else if (op instanceof Op.If test) {
            code.add("if ($L)", exprs.print(test.condition()));
            body(test.body());
        } else {
            Op.Switch choice = (Op.Switch) op;
            code.beginControlFlow("switch ($L)", exprs.print(choice.value()));
            for (Op.Arm arm : choice.arms()) {
                Function<Integer, String> spell =
                        choice.value() instanceof Expr.Input ? Literals::ofByte : String::valueOf;
                code.add("case $L ->", arm.values().stream().map(spell).collect(Collectors.joining(", ")));
                braced(arm.body());
            }
            code.endControlFlow();
        }
    }

    private void expect(Op.Expect expect) {
        code.add(Literals.comment(expect.text())).add("if (end - p < $L", expect.length());
        for (Op.Word word : expect.words()) {
            String at = word.offset() == 0 ? "p" : "p + " + word.offset();
            CodeBlock read = CodeBlock.of("$T.get$L(in, $L)", Core.WORDS, word.bytes(), at);
            String suffix = word.bytes() == 8 ? "L" : "";
            if (word.mask() != 0) {
                read = CodeBlock.of("($L | 0x$L$L)", read, Long.toHexString(word.mask()), suffix);
            }
            code.add(" || $L != 0x$L$L", read, Long.toHexString(word.value()), suffix);
        }
        code.add(")");
        body(expect.otherwise());
    }

    private void keyword(Op.Keyword keyword) {
        String found = members.of(WordList.FOUND);
        code.add(
                "$L = $L.find(in, p, end);\n",
                found,
                members.constant(keyword.list().name()));
        code.add("if ($L < $L)", found, keyword.list().least());
        body(keyword.otherwise());
        code.add("p += $L & $L;\n", found, WordList.MAX_LENGTH);
        loaded = false;
    }

    private void body(List<Op> ops) {
        if (ops.size() == 1 && !(ops.get(0) instanceof Op.Goto)) {
            code.add(" ");
            step(ops.get(0));
        } else {
            braced(ops);
        }
    }

    private void braced(List<Op> ops) {
        boolean loadedOutside = loaded;
        code.add(" {\n").indent();
        ops.forEach(this::step);
        code.unindent().add("}\n");
        loaded = loadedOutside;
    }

    private void jump(Op.Jump op) {
        Declarations declared = plan.declarations();
        if (op instanceof Op.Goto jump) {
            goTo(jump.block());
        } else if (op instanceof Op.Again) {
            code.add("continue;\n");
        } else if (op instanceof Op.Rest rest) {
            code.add("return suspend($L, p);\n", members.block(rest.block()));
        } else if (op instanceof Op.Yield yield) {
            boolean pauses = yield.code().isEmpty();
            String index =
                    pauses ? "NO_CODE" : String.valueOf(declared.yieldCodes().indexOf(yield.code()));
            code.add("return yielded($L, $L, p); ", index, members.block(yield.block()))
                    .add(Literals.comment(pauses ? "paused" : yield.code()));
        } else if (op instanceof Op.Finish finish) {
            String index = finish.code()
                    .map(declared.finishCodes()::indexOf)
                    .map(String::valueOf)
                    .orElse("NO_CODE");
            code.add("return finish($L, $L);", index, finish.consumed() ? "p + 1" : "p");
            finish.code().ifPresentOrElse(name -> code.add(" ").add(Literals.comment(name)), () -> code.add("\n"));
        } else if (op instanceof Op.Fail fail) {
            Failure failure = plan.failures().get(fail.failure());
            String cursor = failure.betweenBytes() ? "p" : "in, p";
            code.add(
                    "return fail($T.$L, $L, $L);\n",
                    Core.FAILURE_KIND,
                    failure.fault().name(),
                    fail.failure(),
                    cursor);
        } else {
            throw new IllegalArgumentException("Java is printed from the threaded shape only: " + op);
        }
    }
}
