package dev.lockstep.differential.messages.targets;

import dev.lockstep.c.internal.CBackend;
import dev.lockstep.c.internal.CFiles;
import dev.lockstep.c.internal.options.COptions;
import dev.lockstep.compiler.internal.Messages;
import dev.lockstep.compiler.internal.codec.Codec;
import dev.lockstep.compiler.internal.message.FaultKind;
import dev.lockstep.compiler.internal.message.Layout;
import dev.lockstep.compiler.internal.plan.Plan;
import dev.lockstep.differential.messages.oracle.Octets;
import dev.lockstep.differential.targets.CProgram;
import dev.lockstep.differential.targets.Cpu;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The generated C, under the sanitizers. All subjects share one translation unit. */
public record CMessages(Codec.Shape shape) implements MessageTarget {
    /** Why C cannot hold a message that the checker has accepted for it, if that is so. */
    public static Optional<String> refusal(MessageSubject subject) {
        try {
            Stream.of(Codec.Shape.values()).filter(any -> subject.isForC()).forEach(shape -> generate(subject, shape));
            return Optional.empty();
        } catch (IllegalArgumentException refused) {
            if (!refused.getMessage().contains("the limit is")) {
                throw refused;
            }
            return Optional.of(refused.getMessage());
        }
    }

    private static CFiles generate(MessageSubject subject, Codec.Shape shape) {
        return CBackend.generate(
                subject.layout(),
                COptions.builder(subject.name().toLowerCase(Locale.ROOT))
                        .shape(shape == Codec.Shape.FAST ? Plan.Shape.THREADED : Plan.Shape.LOOP)
                        .build());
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
    public List<List<Outcome>> run(List<MessageSubject> subjects, List<Job> jobs, Path folder) throws Exception {
        List<List<Outcome>> results = new ArrayList<>();
        if (subjects.isEmpty()) {
            return results;
        }
        CProgram program = new CProgram(Cpu.HOST, folder);
        program.compile(source(subjects, folder), shape == Codec.Shape.FAST ? "-fsigned-char" : "-funsigned-char");
        List<String> names = subjects.stream().map(MessageSubject::name).toList();
        List<String> scripts = jobs.stream()
                .map(job -> script(job, names.indexOf(job.subject().name())))
                .toList();
        while (results.size() < jobs.size()) {
            CProgram.Run run = program.run(scripts.subList(results.size(), jobs.size()));
            List<Outcome> outcomes = new ArrayList<>();
            for (String line : run.lines()) {
                if (line.equals("over")) {
                    results.add(outcomes);
                    outcomes = new ArrayList<>();
                } else {
                    outcomes.add(
                            outcome(line, jobs.get(results.size()).subject().layout()));
                }
            }
            if (results.size() < jobs.size()) {
                results.add(List.of(new Outcome(run.complaint().orElse("it stopped early"))));
            }
        }
        return results;
    }

    private String source(List<MessageSubject> subjects, Path folder) throws IOException {
        try (InputStream driver = CMessages.class.getResourceAsStream("driver.c")) {
            Files.write(folder.resolve("driver.c"), driver.readAllBytes());
        }
        StringBuilder unit = new StringBuilder();
        StringBuilder glue = new StringBuilder("#include \"driver.c\"\n");
        StringBuilder table = new StringBuilder();
        for (MessageSubject subject : subjects) {
            String name = subject.name().toLowerCase(Locale.ROOT);
            CFiles files = generate(subject, shape);
            Files.writeString(folder.resolve(name + ".h"), files.header());
            Files.writeString(folder.resolve(name + ".c"), files.source());
            boolean hasTexts = Math.floorMod(name.hashCode(), 4) != shape.ordinal();
            unit.append("#define LOCKSTEP_MESSAGE_TEXTS %d\n#include \"%s.c\"\n#undef LOCKSTEP_MESSAGE_TEXTS\n"
                    .formatted(hasTexts ? 1 : 0, name));
            glue.append(CVisitors.print(subject, Messages.lower(subject.layout(), shape), name));
            table.append('&').append(name).append("_glue, ");
        }
        return unit + "" + glue + """
                static const struct codec *find_codec(size_t index) {
                    static const struct codec *const codecs[] = {%s};
                    return codecs[index];
                }
                """.formatted(table);
    }

    private static String script(Job job, int subject) {
        List<Long> words = new ArrayList<>(List.of((long) subject));
        if (job instanceof Job.Write write) {
            words.add(0L);
            counted(write.inputs(), words);
            new Words(job.subject().layout()).put(write.value(), words);
        } else if (job instanceof Job.Read read) {
            words.addAll(List.of(
                    1L, read.hasHandler() ? 1L : 0L, (long) read.bursts().size()));
            for (Job.Burst burst : read.bursts()) {
                counted(burst.inputs(), words);
                words.add((long) burst.chunks().size());
                burst.chunks()
                        .forEach(chunk ->
                                counted(chunk.chars().asLongStream().boxed().toList(), words));
            }
        }
        return words.stream().map(Long::toHexString).collect(Collectors.joining(" "));
    }

    private static void counted(List<Long> numbers, List<Long> words) {
        words.add((long) numbers.size());
        words.addAll(numbers);
    }

    private static Outcome outcome(String line, Layout layout) {
        String[] fields = line.split("\t", -1);
        return switch (fields[0]) {
            case "written" -> Outcome.written(Octets.ofHex(fields[1]));
            case "refused" ->
                fields[1].isEmpty() ? Outcome.refused() : Outcome.refused().with(Outcome.Detail.REASON, fields[1]);
            case "delivered" ->
                fields[2].matches("[0-9a-f ]*")
                        ? delivered(fields[2], layout).with(Outcome.Detail.CALL, Integer.valueOf(fields[1]))
                        : new Outcome(line);
            case "damage" -> damage(fields);
            default -> new Outcome(line);
        };
    }

    private static Outcome delivered(String words, Layout layout) {
        return Outcome.delivered(new Words(layout)
                .take(Stream.of(words.split(" "))
                        .filter(word -> !word.isEmpty())
                        .map(word -> Long.parseUnsignedLong(word, 16))
                        .iterator()));
    }

    private static Outcome damage(String[] fields) {
        Outcome damage = Outcome.damage(
                FaultKind.values()[Integer.parseInt(fields[1]) - 1].name(),
                Long.parseLong(fields[2]),
                Long.parseLong(fields[3]),
                Long.parseLong(fields[4]));
        return fields.length == 5
                ? damage
                : damage.with(Outcome.Detail.PATH, fields[5]).with(Outcome.Detail.REASON, fields[6]);
    }
}
