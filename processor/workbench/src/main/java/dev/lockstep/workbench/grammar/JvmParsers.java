package dev.lockstep.workbench.grammar;

import dev.lockstep.compiler.internal.model.Program;
import dev.lockstep.compiler.internal.model.Statement;
import dev.lockstep.compiler.internal.model.Variable;
import dev.lockstep.dynamic.DynamicGrammar;
import dev.lockstep.workbench.tools.Deadline;
import dev.lockstep.workbench.tools.Traces;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The parsers of some grammars on the JVM. One serves all trials with the same settings, so that reset is tested too. */
public final class JvmParsers {
    private record Key(int subject, Map<Variable, Long> settings) {}

    private final List<Function<Map<Variable, Long>, JvmDriver>> makers = new ArrayList<>();
    private final Map<Key, JvmDriver> drivers = new HashMap<>();

    /** Adds the next subject, as the class that the processor wrote for an interface. */
    public JvmParsers add(Program program, Class<?> grammar) {
        return add(program, settings -> new GeneratedParser(grammar, program.declarations(), settings));
    }

    /** Adds the next subject, as a class that is made at run time. */
    public JvmParsers add(Program program, DynamicGrammar grammar) {
        return add(program, settings -> new LoadedParser(grammar, settings));
    }

    private JvmParsers add(Program program, Function<Map<Variable, Long>, JvmParser> maker) {
        boolean hasLimits = Statements.all(program).anyMatch(Statement.Within.class::isInstance);
        makers.add(settings -> new JvmDriver(maker.apply(settings), hasLimits));
        return this;
    }

    public Traces<Sighting> run(List<Trial> trials, Duration patience) throws InterruptedException {
        Traces<Sighting> traces = Deadline.run(trials, trial -> driverFor(trial).run(trial), patience);
        if (traces.crash().isPresent()) {
            drivers.clear();
        }
        return traces;
    }

    private JvmDriver driverFor(Trial trial) {
        return drivers.computeIfAbsent(
                new Key(trial.subject(), trial.settings()),
                key -> makers.get(key.subject()).apply(key.settings()));
    }
}
