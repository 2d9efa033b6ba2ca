package dev.lockstep.compiler.internal.optimise;

import dev.lockstep.compiler.internal.machine.Machine;
import dev.lockstep.compiler.internal.machine.Node;
import dev.lockstep.compiler.internal.model.Action;

/** Turns each assignment of the empty string into a {@code delete}. */
public final class EmptyFills {
    private EmptyFills() {}

    public static Machine asDeletes(Machine machine) {
        return machine.with(machine.nodes().stream().map(EmptyFills::asDelete).toList(), machine.start());
    }

    private static Node asDelete(Node node) {
        return node instanceof Node.Act act
                        && act.action() instanceof Action.Fill fill
                        && fill.bytes().isEmpty()
                ? new Node.Act(new Action.Delete(fill.target()), act.next())
                : node;
    }
}
