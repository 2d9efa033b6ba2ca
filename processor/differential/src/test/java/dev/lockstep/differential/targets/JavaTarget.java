package dev.lockstep.differential.targets;

import dev.lockstep.compiler.internal.interpret.Event;
import dev.lockstep.compiler.internal.options.Options;
import dev.lockstep.workbench.grammar.JvmParsers;
import dev.lockstep.workbench.grammar.Sighting;
import dev.lockstep.workbench.grammar.Trial;
import dev.lockstep.workbench.tools.Traces;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** The Java that the annotation processor writes. */
record JavaTarget(boolean optimised) implements Target {
    @Override
    public String label() {
        return optimised ? "java" : "java-unoptimised";
    }

    @Override
    public Options options(int subject) {
        return Options.jvm(optimised ? Options.ALL : Set.of());
    }

    @Override
    public UnaryOperator<Event> visible(Subject subject) {
        Set<String> locals = subject.locals();
        return event -> {
            Map<String, String> outputs = new HashMap<>(event.outputs());
            outputs.keySet().removeAll(locals);
            return new Event(event.kind(), event.name(), event.offset(), 0, event.piece(), outputs);
        };
    }

    @Override
    public Traces<Sighting> run(List<Subject> subjects, List<Trial> trials, Path folder) throws Exception {
        Javac javac = new Javac(folder);
        for (int i = 0; i < subjects.size(); i++) {
            javac.add("G" + i, subjects.get(i));
        }
        try (URLClassLoader loader = javac.compile(optimised)) {
            JvmParsers parsers = new JvmParsers();
            for (int i = 0; i < subjects.size(); i++) {
                parsers.add(subjects.get(i).program(), loader.loadClass("subjects.G" + i));
            }
            return parsers.run(trials, PATIENCE);
        }
    }
}
