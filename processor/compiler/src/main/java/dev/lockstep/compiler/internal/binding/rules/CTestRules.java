package dev.lockstep.compiler.internal.binding.rules;

import dev.lockstep.compiler.internal.binding.Mapping;
import dev.lockstep.compiler.internal.binding.Notation;
import dev.lockstep.compiler.internal.binding.Route;
import dev.lockstep.compiler.internal.mirror.Fault;
import dev.lockstep.compiler.internal.mirror.FaultException;
import java.util.List;

/** The tests in paths that C has room for. */
final class CTestRules {
    /** As {@code lockstep_xml_tracks.h} has them. */
    private static final int MAX_CHILD_TESTS = 4;

    private static final int MAX_POSITION = 65_535;

    private CTestRules() {}

    /** A value is read straight into its member, and wiped if the test fails. So one test at a time may be open for it. */
    static void check(Mapping mapping) {
        for (Route route : mapping.routes()) {
            check(route);
            List<Route.Step> rest = route.steps().stream()
                    .dropWhile(step -> step.children().isEmpty() && !step.anyDepth())
                    .toList();
            long tested =
                    rest.stream().filter(step -> !step.children().isEmpty()).count();
            if (tested > 0 && (mapping.routes().size() > 1 || mapping.notation() instanceof Notation.SchemaTypes)) {
                throw refusal(
                        route, "tests a child on the way to a choice", "Bind the tested element to a type of its own.");
            } else if (tested > 1) {
                throw refusal(
                        route,
                        "tests the children of two elements",
                        "Bind the first to a type of its own, and give that a getter for the rest of the path.");
            } else if (tested == 1 && rest.get(0).anyDepth()) {
                throw refusal(
                        route,
                        "tests a child after //, where tested elements could lie inside one another",
                        "Name each step up to the tested element.");
            }
        }
    }

    static void check(Route route) {
        for (Route.Step step : route.steps()) {
            if (step.position().orElse(0) > MAX_POSITION) {
                throw refusal(route, "has a position above " + MAX_POSITION, "Count the records in the application.");
            } else if (step.children().size() > MAX_CHILD_TESTS) {
                throw refusal(
                        route,
                        "has more than " + MAX_CHILD_TESTS + " tests on the children of one element",
                        "Bind the other children, and test them in the application.");
            } else if (step.children().stream()
                    .flatMap(child -> child.steps().stream())
                    .anyMatch(inner -> !inner.isPlain() || inner.type().isPresent())) {
                throw refusal(
                        route,
                        "tests a word or an xsi:type inside a test on a child",
                        "Compare a whole attribute there, or bind the child.");
            }
        }
    }

    private static FaultException refusal(Route route, String what, String remedy) {
        return new FaultException(Fault.Tag.C, "C has no room for '" + route.text() + "', which " + what, remedy);
    }
}
