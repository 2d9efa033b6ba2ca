package dev.lockstep.compiler.internal.optimise;

import dev.lockstep.compiler.internal.machine.Machine;
import dev.lockstep.compiler.internal.machine.Node;
import dev.lockstep.compiler.internal.model.Action;
import dev.lockstep.compiler.internal.model.Exprs;
import dev.lockstep.compiler.internal.model.Failure;
import dev.lockstep.compiler.internal.model.Symbols;
import dev.lockstep.compiler.internal.options.Options;
import java.util.List;

/** Forgets what one target's applications cannot see, so that nodes which differ only in that can merge. */
public final class Projection {
    private Projection() {}

    public static Machine onto(Options options, Machine machine) {
        List<Node> nodes = machine.nodes().stream()
                .map(node -> project(node, options).redirect(id -> pastMarks(machine, id)))
                .toList();
        return machine.with(nodes, pastMarks(machine, machine.start())).pruned();
    }

    private static Node project(Node node, Options options) {
        if (node instanceof Node.Act act && act.action() instanceof Action.Call call) {
            Action seen = options.target() == Options.Target.C
                    ? new Action.Call(call.hook(), call.last(), false)
                    : new Action.Call(call.hook(), Exprs.integer(0), call.consumed());
            return new Node.Act(seen, act.next());
        }
        return node instanceof Node.Fail && !options.explainsFailures()
                ? new Node.Fail(Failure.expecting(Symbols.NONE))
                : node;
    }

    private static int pastMarks(Machine machine, int from) {
        int id = from;
        while (machine.node(id) instanceof Node.Round round) {
            id = round.next();
        }
        return id;
    }
}
