package dev.lockstep.differential.targets;

import dev.lockstep.compiler.internal.interpret.Event;
import dev.lockstep.compiler.internal.options.Options;
import dev.lockstep.workbench.grammar.Sighting;
import dev.lockstep.workbench.grammar.Trial;
import dev.lockstep.workbench.tools.Traces;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** One way to run grammars. A new back end implements this, and joins the list in {@link #all}. */
public interface Target {
    /** For all the trials of a batch. */
    Duration PATIENCE = Duration.ofMinutes(10);

    /** Names a folder too. */
    String label();

    /** The options that it compiles the subject at this index with. */
    Options options(int subject);

    /** Leaves blank whatever this target cannot see of a subject's events. */
    UnaryOperator<Event> visible(Subject subject);

    /** Compiles all the subjects in one batch, and runs the trials. */
    Traces<Sighting> run(List<Subject> subjects, List<Trial> trials, Path folder) throws Exception;

    /** To search faster, {@code -Dlockstep.targets=REGEX} keeps only those whose labels match. */
    static List<Target> all() {
        return Stream.<Target>of(
                        new CTarget(CTarget.Profile.FAST, Cpu.HOST),
                        new CTarget(CTarget.Profile.SMALL, Cpu.HOST),
                        new CTarget(CTarget.Profile.VARIED, Cpu.HOST),
                        new JavaTarget(true),
                        new JavaTarget(false),
                        new BytecodeTarget(true),
                        new BytecodeTarget(false))
                .filter(target -> target.label().matches(System.getProperty("lockstep.targets", ".*")))
                .toList();
    }

    static Target fastC(Cpu cpu) {
        return new CTarget(CTarget.Profile.FAST, cpu);
    }
}
