package dev.lockstep.differential.messages.targets;

import dev.lockstep.c.internal.CBackend;
import dev.lockstep.c.internal.options.COptions;
import dev.lockstep.compiler.internal.codec.Codec;
import dev.lockstep.compiler.internal.plan.Plan;
import dev.lockstep.differential.targets.Cpu;
import dev.lockstep.differential.targets.Target;
import dev.lockstep.workbench.message.CCodecs;
import dev.lockstep.workbench.message.Outcome;
import dev.lockstep.workbench.tools.CProgram;
import dev.lockstep.workbench.tools.Traces;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The generated C, under the sanitizers. */
public record CMessages(Codec.Shape shape) implements MessageTarget {
    /** Why C cannot hold a message that the checker has accepted for it, if that is so. */
    public static Optional<String> refusal(MessageSubject subject) {
        try {
            Stream.of(Codec.Shape.values())
                    .filter(any -> subject.isForC())
                    .forEach(shape -> CBackend.generate(subject.layout(), options(subject, shape)));
            return Optional.empty();
        } catch (IllegalArgumentException refused) {
            if (!refused.getMessage().contains("the limit is")) {
                throw refused;
            }
            return Optional.of(refused.getMessage());
        }
    }

    private static COptions options(MessageSubject subject, Codec.Shape shape) {
        return COptions.builder(subject.name().toLowerCase(Locale.ROOT))
                .shape(shape == Codec.Shape.FAST ? Plan.Shape.THREADED : Plan.Shape.LOOP)
                .build();
    }

    @Override
    public String label() {
        return "c-" + shape.name().toLowerCase(Locale.ROOT);
    }

    @Override
    public boolean takes(MessageSubject subject) {
        return subject.isForC();
    }

    @Override
    public List<List<Outcome>> run(List<MessageSubject> subjects, List<Task> tasks, Path folder) throws Exception {
        List<List<Outcome>> results = new ArrayList<>();
        if (subjects.isEmpty()) {
            return results;
        }
        CCodecs codecs = new CCodecs(new CProgram(
                Cpu.HOST.compiler().with(shape == Codec.Shape.FAST ? "-fsigned-char" : "-funsigned-char"), folder));
        for (MessageSubject subject : subjects) {
            COptions options = options(subject, shape);
            codecs.add(subject.layout(), options, Math.floorMod(options.name().hashCode(), 4) != shape.ordinal());
        }
        codecs.compile();
        List<String> names = subjects.stream().map(MessageSubject::name).toList();
        List<CCodecs.Order> orders = tasks.stream()
                .map(task -> new CCodecs.Order(names.indexOf(task.subject().name()), task.job()))
                .toList();
        while (results.size() < orders.size()) {
            Traces<Outcome> traces = codecs.run(orders.subList(results.size(), orders.size()), Target.PATIENCE);
            results.addAll(traces.finished());
            traces.crash().ifPresent(complaint -> results.add(List.of(new Outcome(complaint))));
        }
        return results;
    }
}
