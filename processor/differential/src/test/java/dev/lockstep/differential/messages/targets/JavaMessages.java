package dev.lockstep.differential.messages.targets;

import dev.lockstep.MessageCodec;
import dev.lockstep.differential.targets.Javac;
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
    public List<List<Outcome>> run(List<MessageSubject> subjects, List<Job> jobs, Path folder) throws Exception {
        Javac javac = new Javac(folder);
        for (MessageSubject subject : subjects) {
            javac.add(subject.name(), subject.source());
        }
        try (URLClassLoader classes = javac.compile(true)) {
            Map<String, CodecDriver<?>> drivers = new HashMap<>();
            for (MessageSubject subject : subjects) {
                String name = "subjects." + subject.name();
                drivers.put(subject.name(), driver(subject, classes.loadClass(name), classes.loadClass(name + "Wire")));
            }
            return jobs.stream()
                    .map(job -> drivers.get(job.subject().name()).run(job))
                    .toList();
        }
    }

    @SuppressWarnings("unchecked") // The class for a type has a codec of that type.
    private static <T> CodecDriver<T> driver(MessageSubject subject, Class<T> type, Class<?> wire) {
        return new CodecDriver<>(
                subject, type, (MessageCodec<T>) JavaValues.call(JavaValues.method(wire, "codec"), null));
    }
}
