package dev.lockstep.compiler.internal.plan.jvm;

import static dev.lockstep.compiler.internal.plan.jvm.ExprLowering.LOADED;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.PIECE;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.VERDICT;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.bool;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.call;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.cursor;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.inherited;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.perform;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.performInherited;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.set;
import static dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Local.IN;
import static dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Local.P;
import static java.lang.constant.ConstantDescs.CD_int;
import static java.lang.constant.ConstantDescs.CD_void;

import dev.lockstep.compiler.internal.model.Action;
import dev.lockstep.compiler.internal.model.Buffer;
import dev.lockstep.compiler.internal.model.Type;
import dev.lockstep.compiler.internal.model.Verdict;
import dev.lockstep.compiler.internal.plan.Plan;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Hook;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Member;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Lowers actions. The byte under the cursor must be in its local. */
record ActionLowering(Plan plan) {
    /** A constant holds 65,535 bytes, and a character takes up to three. */
    private static final int MAX_TEXT = 16_000;

    List<JvmStatement> lower(List<Action> actions) {
        return actions.stream().flatMap(action -> lower(action).stream()).toList();
    }

    List<JvmStatement> lower(Action action) {
        return switch (action.kind()) {
            case ASSIGN -> assign((Action.Assign) action);
            case STORE -> store((Action.Store) action);
            case APPEND -> append((Action.Append) action);
            case FILL -> fill(((Action.Fill) action).target(), ((Action.Fill) action).bytes());
            case DELETE -> fill(((Action.Delete) action).target(), "");
            case CALL -> hook((Action.Call) action);
            case DELIVER -> deliver((Action.Deliver) action);
            case DELIVER_HELD -> deliver((Action.DeliverHeld) action);
            case WHEN -> when((Action.When) action);
        };
    }

    /** Only the grammar itself can see a terminator, and only by index. */
    List<JvmStatement> terminated(Buffer buffer, List<JvmStatement> change) {
        return buffer.terminated() && plan.indexed().contains(buffer)
                ? Stream.concat(change.stream(), Stream.of(perform(Member.of(buffer), "terminate")))
                        .toList()
                : change;
    }

    private static List<JvmStatement> assign(Action.Assign assign) {
        return List.of(
                set(Member.of(assign.target()), LOADED.stored(assign.target().storage(), assign.value())));
    }

    private static List<JvmStatement> store(Action.Store store) {
        return List.of(set(
                LOADED.element(store.target(), store.index()),
                LOADED.stored(store.target().element(), store.value())));
    }

    private List<JvmStatement> append(Action.Append append) {
        return terminated(
                append.target(),
                List.of(perform(Member.of(append.target()), "append", LOADED.as(Type.I32, append.value()))));
    }

    private List<JvmStatement> fill(Buffer buffer, String bytes) {
        List<JvmStatement> code = new ArrayList<>(List.of(perform(Member.of(buffer), "clear")));
        for (int from = 0; from < bytes.length(); from += MAX_TEXT) {
            code.add(perform(
                    Member.of(buffer),
                    "append",
                    new Text(bytes.substring(from, Math.min(bytes.length(), from + MAX_TEXT)))));
        }
        return terminated(buffer, code);
    }

    private List<JvmStatement> hook(Action.Call hook) {
        JvmStatement call = plan.declarations().pausable().contains(hook.hook())
                ? set(Member.of(Verdict.LATEST), call(new Hook(hook.hook(), VERDICT, List.of()), "ordinal", CD_int))
                : new JvmStatement.Perform(new Hook(hook.hook(), CD_void, List.of()));
        return List.of(performInherited("consumedUpTo", cursor(hook.consumed() ? 1 : 0)), call);
    }

    private static List<JvmStatement> deliver(Action.Deliver piece) {
        JvmExpr end = cursor(piece.consumed() ? 1 : 0);
        return List.of(
                performInherited(
                        "cutPiece", end, LOADED.lower(piece.count()), LOADED.lower(piece.first()), bool(piece.last())),
                span(piece.span()));
    }

    private static List<JvmStatement> deliver(Action.DeliverHeld piece) {
        return List.of(
                performInherited(
                        "cutHeldPiece",
                        P,
                        LOADED.lower(piece.value()),
                        LOADED.lower(piece.first()),
                        bool(piece.last())),
                span(piece.span()),
                performInherited("cutPiecesFrom", IN));
    }

    private static JvmStatement span(String name) {
        return new JvmStatement.Perform(new Hook(name, CD_void, List.of(inherited("currentPiece", PIECE))));
    }

    private List<JvmStatement> when(Action.When when) {
        return List.of(
                new JvmStatement.If(LOADED.lower(when.condition()), lower(when.then()), lower(when.otherwise())));
    }
}
