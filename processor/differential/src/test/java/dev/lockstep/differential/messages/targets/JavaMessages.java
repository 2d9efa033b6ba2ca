package dev.lockstep.differential.messages.targets;

import dev.lockstep.differential.targets.Javac;
import dev.lockstep.workbench.message.CodecDriver;
import dev.lockstep.workbench.message.Outcome;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The Java that the annotation processor writes. */
final class JavaMessages implements MessageTarget {
    @Override
    public String label() {
        return "java";
    }

    @Override
    public boolean takes(MessageSubject subject) {
        return true;
    }

    @Override
    public List<List<Outcome>> run(List<MessageSubject> subjects, List<Task> tasks, Path folder) throws Exception {
        Javac javac = new Javac(folder);
        for (MessageSubject subject : subjects) {
            javac.add(subject.name(), subject.source());
        }
        try (URLClassLoader classes = javac.compile(true)) {
            Map<String, CodecDriver<?>> drivers = new HashMap<>();
            for (MessageSubject subject : subjects) {
                drivers.put(
                        subject.name(),
                        CodecDriver.generated(subject.layout(), classes.loadClass("subjects." + subject.name())));
            }
            return tasks.stream()
                    .map(task -> drivers.get(task.subject().name()).run(task.job()))
                    .toList();
        }
    }
}
