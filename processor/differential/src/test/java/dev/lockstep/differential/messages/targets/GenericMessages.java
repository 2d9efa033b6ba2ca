package dev.lockstep.differential.messages.targets;

import dev.lockstep.dynamic.DynamicMessage;
import dev.lockstep.dynamic.internal.Loading;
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
    public List<List<Outcome>> run(List<MessageSubject> subjects, List<Job> jobs, Path folder) {
        Map<String, CodecDriver<?>> drivers = new HashMap<>();
        for (MessageSubject subject : subjects) {
            DynamicMessage message = Loading.message(subject.name(), subject.layout());
            drivers.put(
                    subject.name(),
                    new CodecDriver<>(subject, new GenericValues(subject.layout(), message), message.codec()));
        }
        return jobs.stream()
                .map(job -> drivers.get(job.subject().name()).run(job))
                .toList();
    }
}
