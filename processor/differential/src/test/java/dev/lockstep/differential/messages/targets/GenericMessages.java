package dev.lockstep.differential.messages.targets;

import dev.lockstep.workbench.message.CodecDriver;
import dev.lockstep.workbench.message.Outcome;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The bytecode that reads a layout into generic values, as for a message that has only a text. */
final class GenericMessages implements MessageTarget {
    @Override
    public String label() {
        return "generic";
    }

    @Override
    public boolean takes(MessageSubject subject) {
        return true;
    }

    @Override
    public List<List<Outcome>> run(List<MessageSubject> subjects, List<Task> tasks, Path folder) {
        Map<String, CodecDriver<?>> drivers = new HashMap<>();
        for (MessageSubject subject : subjects) {
            drivers.put(subject.name(), CodecDriver.generic(subject.name(), subject.layout()));
        }
        return tasks.stream()
                .map(task -> drivers.get(task.subject().name()).run(task.job()))
                .toList();
    }
}
