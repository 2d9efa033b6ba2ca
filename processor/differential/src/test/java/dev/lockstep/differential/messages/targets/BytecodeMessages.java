package dev.lockstep.differential.messages.targets;

import dev.lockstep.differential.targets.Javac;
import dev.lockstep.dynamic.DynamicMessage;
import dev.lockstep.workbench.message.CodecDriver;
import dev.lockstep.workbench.message.Outcome;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The classes that are made at run time for types that no processor has seen. */
final class BytecodeMessages implements MessageTarget {
    @Override
    public String label() {
        return "bytecode";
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
        try (URLClassLoader classes = javac.compile(false)) {
            Map<String, CodecDriver<?>> drivers = new HashMap<>();
            for (MessageSubject subject : subjects) {
                drivers.put(subject.name(), driver(subject, classes.loadClass("subjects." + subject.name())));
            }
            return tasks.stream()
                    .map(task -> drivers.get(task.subject().name()).run(task.job()))
                    .toList();
        }
    }

    private static <T> CodecDriver<T> driver(MessageSubject subject, Class<T> type) {
        return CodecDriver.of(subject.layout(), type, DynamicMessage.of(type));
    }
}
