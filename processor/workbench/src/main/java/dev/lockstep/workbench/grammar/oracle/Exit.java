package dev.lockstep.workbench.grammar.oracle;

import dev.lockstep.compiler.internal.interpret.Event;
import dev.lockstep.compiler.internal.model.Statement;
import java.util.function.Consumer;

/** Leaves statements up to a {@code try} or a loop, or all of them. */
final class Exit extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** How a parse ends. */
    record Outcome(Event.Kind kind, String name) {}

    private final transient Object target;

    private Exit(Object target) {
        super(null, null, false, false);
        this.target = target;
    }

    static Exit toHandlerOf(Statement.Try attempt) {
        return new Exit(attempt);
    }

    static Exit fromLoop(int id) {
        return new Exit(id);
    }

    static Exit finish(String code) {
        return new Exit(new Outcome(Event.Kind.DONE, code));
    }

    static Exit fail(String why) {
        return new Exit(new Outcome(Event.Kind.FAIL, why));
    }

    /** Runs the body, and tells whether it was left by an exit to this {@code try} or this loop's id. */
    static boolean leaves(Object target, Runnable body) {
        try {
            body.run();
            return false;
        } catch (Exit exit) {
            if (exit.target == target || (target instanceof Integer && target.equals(exit.target))) {
                return true;
            }
            throw exit;
        }
    }

    static Outcome outcomeOf(Runnable parse) {
        try {
            parse.run();
            return new Outcome(Event.Kind.DONE, "");
        } catch (Exit exit) {
            return (Outcome) exit.target;
        }
    }

    /** Runs the body and then, however it was left, tells whether that was without an error. */
    static void cover(Runnable body, Consumer<Boolean> then) {
        try {
            body.run();
        } catch (Exit exit) {
            then.accept(exit.target instanceof Integer
                    || (exit.target instanceof Outcome outcome && outcome.kind() == Event.Kind.DONE));
            throw exit;
        }
        then.accept(true);
    }
}
