package dev.lockstep.processor.machine;

import com.palantir.javapoet.CodeBlock;
import dev.lockstep.compiler.internal.model.Action;
import dev.lockstep.compiler.internal.model.Buffer;
import dev.lockstep.compiler.internal.model.Exprs;
import dev.lockstep.compiler.internal.model.Type;
import dev.lockstep.compiler.internal.model.Variable;
import dev.lockstep.compiler.internal.model.Verdict;
import dev.lockstep.compiler.internal.plan.Plan;
import java.util.List;
import java.util.function.Function;

/** Prints actions. */
final class ActionPrinter {
    private final Plan plan;
    private final Members members;
    private final Function<String, CodeBlock> hookCall;
    private final ExprPrinter exprs;

    /** The byte under the cursor must already be in {@code c}, if the action reads it. */
    ActionPrinter(Plan plan, Members members, Function<String, CodeBlock> hookCall) {
        this.plan = plan;
        this.members = members;
        this.hookCall = hookCall;
        this.exprs = new ExprPrinter(members, "c");
    }

    void print(Action action, CodeBlock.Builder code) {
        if (action instanceof Action.Assign assign) {
            Variable target = assign.target();
            code.add("$L = $L;\n", members.of(target), exprs.stored(target.storage(), assign.value()));
        } else if (action instanceof Action.Append append) {
            CodeBlock value = exprs.print(Exprs.convert(Type.I32, append.value()));
            code.add("$L.append($L);\n", members.of(append.target()), value);
            terminate(append.target(), code);
        } else if (action instanceof Action.Fill fill) {
            code.add("$L.clear();\n", members.of(fill.target()));
            fill(fill.target(), fill.bytes(), code);
        } else if (action instanceof Action.Delete delete) {
            code.add("$L.clear();\n", members.of(delete.target()));
            terminate(delete.target(), code);
        } else if (action instanceof Action.Call call) {
            code.add("consumedUpTo($L);\n", call.consumed() ? "p + 1" : "p");
            if (plan.declarations().pausable().contains(call.hook())) {
                code.add("$L = $L.ordinal();\n", members.of(Verdict.LATEST), hookCall.apply(call.hook()));
            } else {
                code.add("$L;\n", hookCall.apply(call.hook()));
            }
        } else if (action instanceof Action.Store store) {
            CodeBlock value = exprs.stored(store.target().element(), store.value());
            code.add("$L[$L] = $L;\n", members.of(store.target()), exprs.print(store.index()), value);
        } else if (action instanceof Action.Deliver piece) {
            code.add(
                    "cutPiece($L, $L, $L, $L);\n",
                    piece.consumed() ? "p + 1" : "p",
                    exprs.print(piece.count()),
                    exprs.print(piece.first()),
                    piece.last());
            code.add("$L;\n", hookCall.apply(piece.span()));
        } else if (action instanceof Action.DeliverHeld piece) {
            code.add(
                    "cutHeldPiece(p, $L, $L, $L);\n",
                    exprs.print(piece.value()),
                    exprs.print(piece.first()),
                    piece.last());
            code.add("$L;\n", hookCall.apply(piece.span()));
            code.add("cutPiecesFrom(in);\n");
        } else {
            when((Action.When) action, code);
        }
    }

    /** Only the grammar itself can see a terminator, and only by index. */
    void terminate(Buffer buffer, CodeBlock.Builder code) {
        if (buffer.terminated() && plan.indexed().contains(buffer)) {
            code.add("$L.terminate();\n", members.of(buffer));
        }
    }

    private void fill(Buffer buffer, String bytes, CodeBlock.Builder code) {
        for (int from = 0; from < bytes.length(); from += Literals.PIECE) {
            String piece = bytes.substring(from, Math.min(bytes.length(), from + Literals.PIECE));
            code.add("$L.append($L);\n", members.of(buffer), Literals.string(piece));
        }
        terminate(buffer, code);
    }

    private void when(Action.When first, CodeBlock.Builder code) {
        code.beginControlFlow("if ($L)", exprs.print(first.condition()));
        first.then().forEach(action -> print(action, code));
        List<Action> rest = first.otherwise();
        while (rest.size() == 1 && rest.get(0) instanceof Action.When next) {
            code.nextControlFlow("else if ($L)", exprs.print(next.condition()));
            next.then().forEach(action -> print(action, code));
            rest = next.otherwise();
        }
        if (!rest.isEmpty()) {
            code.nextControlFlow("else");
            rest.forEach(action -> print(action, code));
        }
        code.endControlFlow();
    }
}
