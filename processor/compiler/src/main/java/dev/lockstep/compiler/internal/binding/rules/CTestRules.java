package dev.lockstep.compiler.internal.binding.rules;

import dev.lockstep.compiler.internal.binding.Route;
import dev.lockstep.compiler.internal.mirror.Fault;
import dev.lockstep.compiler.internal.mirror.FaultException;

/** The tests in paths that C has room for. */
final class CTestRules {
    private CTestRules() {}

    static void check(Route route) {
        if (!route.steps().stream().allMatch(Route.Step::isPlain)) {
            throw new FaultException(
                    Fault.Tag.C,
                    "C cannot follow '" + route.text() + "', which tests a word, a position or a child",
                    "Bind a List of the elements, and pick from it.");
        }
    }
}
