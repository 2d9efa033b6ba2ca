package dev.lockstep.differential.targets;

import dev.lockstep.compiler.internal.interpret.Event;
import dev.lockstep.compiler.internal.options.Options;
import dev.lockstep.dynamic.load.LoadedGrammar;
import dev.lockstep.workbench.grammar.JvmParsers;
import dev.lockstep.workbench.grammar.Sighting;
import dev.lockstep.workbench.grammar.Trial;
import dev.lockstep.workbench.tools.Traces;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/** The classes that the dynamic runtime defines. */
record BytecodeTarget(boolean optimised) implements Target {
    @Override
    public String label() {
        return optimised ? "bytecode" : "bytecode-unoptimised";
    }

    @Override
    public Options options(int subject) {
        return Options.jvm(optimised ? Options.ALL : Set.of());
    }

    @Override
    public UnaryOperator<Event> visible(Subject subject) {
        return new JavaTarget(optimised).visible(subject);
    }

    @Override
    public Traces<Sighting> run(List<Subject> subjects, List<Trial> trials, Path folder) throws InterruptedException {
        JvmParsers parsers = new JvmParsers();
        for (Subject subject : subjects) {
            parsers.add(
                    subject.program(),
                    LoadedGrammar.of(
                            subject.origin(), subject.program(), options(0).optimisations()));
        }
        return parsers.run(trials, PATIENCE);
    }
}
