package dev.lockstep.compiler.internal.binding;

import java.util.List;
import java.util.stream.Stream;

/** Prints the tracks of an automaton, as lines of a {@link ModelText}. */
final class TrackText {
    private final ModelText model;

    TrackText(ModelText model) {
        this.model = model;
    }

    void tracks(Automaton automaton) {
        for (Automaton.Goal goal : automaton.tracks()) {
            model.line(1, "track", goal.field(), automaton.waits(goal.field()));
            steps(goal.route().steps());
        }
    }

    /** Follows the line of a goal. */
    void gate(Automaton automaton, Automaton.Goal goal) {
        automaton.trackOf(goal).ifPresent(track -> model.line(3, "if", track));
    }

    private void steps(List<Route.Step> steps) {
        for (Route.Step step : steps) {
            model.line(
                    2,
                    "step",
                    step.anyDepth(),
                    step.name().namespace(),
                    step.name().local());
            step.tests().forEach(this::test);
        }
        model.line(2, "end");
    }

    private void test(Route.Test test) {
        if (test instanceof Route.Position position) {
            model.line(3, "position", position.number());
        } else if (test instanceof Route.Child child) {
            model.line(3, Stream.concat(Stream.of("test", "child"), child.text().stream()));
            steps(child.steps());
        } else if (test instanceof Route.Condition condition) {
            model.line(3, "test", condition.kind(), condition.value());
            model.probe(Automaton.Probe.of(condition));
        }
    }
}
