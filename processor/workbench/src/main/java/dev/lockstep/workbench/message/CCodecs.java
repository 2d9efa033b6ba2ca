package dev.lockstep.workbench.message;

import dev.lockstep.c.internal.CBackend;
import dev.lockstep.c.internal.CFiles;
import dev.lockstep.c.internal.CMembers;
import dev.lockstep.c.internal.options.COptions;
import dev.lockstep.compiler.internal.Messages;
import dev.lockstep.compiler.internal.codec.Codec;
import dev.lockstep.compiler.internal.message.FaultKind;
import dev.lockstep.compiler.internal.message.Layout;
import dev.lockstep.compiler.internal.plan.Plan;
import dev.lockstep.compiler.internal.value.ItemType;
import dev.lockstep.workbench.tools.CProgram;
import dev.lockstep.workbench.tools.Traces;
import dev.lockstep.workbench.value.CVisitors;
import dev.lockstep.workbench.value.Octets;
import dev.lockstep.workbench.value.Words;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The generated C of some messages. All share one translation unit with the driver. */
public final class CCodecs {
    private final CProgram program;
    private final List<Layout> subjects = new ArrayList<>();
    private final StringBuilder includes = new StringBuilder();
    private final StringBuilder glue = new StringBuilder();
    private final StringBuilder table = new StringBuilder();

    /** A job, and the index of the message that it is for. */
    public record Order(int subject, Job job) {}

    public CCodecs(CProgram program) {
        this.program = program;
    }

    /**
     * Generates the next subject. Throws what {@link CBackend#generate(Layout, COptions)} does.
     *
     * @param hasTexts whether its faults have a path and a reason
     */
    public void add(Layout layout, COptions options, boolean hasTexts) throws IOException {
        String name = options.name();
        CFiles files = CBackend.generate(layout, options);
        program.write("c/" + name + ".h", files.header());
        program.write("c/" + name + ".c", files.source());
        includes.append("#define LOCKSTEP_MESSAGE_TEXTS %d\n#include \"c/%s.c\"\n#undef LOCKSTEP_MESSAGE_TEXTS\n"
                .formatted(hasTexts ? 1 : 0, name));
        Codec codec =
                Messages.lower(layout, options.shape() == Plan.Shape.THREADED ? Codec.Shape.FAST : Codec.Shape.SMALL);
        glue.append(CVisitors.print(CMembers.of(codec, name), name)).append(glue(name, CMembers.ofInputs(codec, name)));
        table.append('&').append(name).append("_glue, ");
        subjects.add(layout);
    }

    private static String glue(String name, List<String> inputs) {
        StringBuilder arguments = new StringBuilder();
        StringBuilder assignments = new StringBuilder(";");
        for (int i = 0; i < inputs.size(); i++) {
            arguments.append(", inputs[").append(i).append(']');
            assignments.append("state->inputs.%s = inputs[%d];".formatted(inputs.get(i), i));
        }
        return "GLUE(%s, %s, (buffer, capacity, message%s), %s)\n"
                .formatted(name, name.toUpperCase(Locale.ROOT), arguments, assignments);
    }

    public void compile() throws IOException, InterruptedException {
        CVisitors.unpackSupport(program);
        program.unpack(CCodecs.class, "driver.c");
        program.compile(includes + "#include \"driver.c\"\n" + glue + """
                static const struct codec *find_codec(size_t index) {
                    static const struct codec *const codecs[] = {%s};
                    return codecs[index];
                }
                """.formatted(table), List.of());
    }

    public Traces<Outcome> run(List<Order> orders, Duration patience) throws IOException, InterruptedException {
        CProgram.Run run = program.run(orders.stream().map(this::script).toList(), patience);
        List<List<Outcome>> results = new ArrayList<>();
        for (List<String> answer : run.answers()) {
            Layout layout = subjects.get(orders.get(results.size()).subject());
            results.add(answer.stream().map(line -> outcome(line, layout)).toList());
        }
        return new Traces<>(results, run.complaint());
    }

    private String script(Order order) {
        Job job = order.job();
        List<Long> words = new ArrayList<>(List.of((long) order.subject()));
        if (job instanceof Job.Write write) {
            words.add(0L);
            counted(write.inputs(), words);
            new Words(subjects.get(order.subject()).structs()).put(write.value(), words);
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
            case "delivered" -> delivered(fields[2], layout).with(Outcome.Detail.CALL, Integer.valueOf(fields[1]));
            case "damage" -> damage(fields);
            default -> new Outcome(line);
        };
    }

    private static Outcome delivered(String words, Layout layout) {
        return Outcome.delivered(new Words(layout.structs()).take(new ItemType.Nested(0), words));
    }

    private static Outcome damage(String[] fields) {
        Outcome damage = Outcome.damage(
                List.of(FaultKind.values()).get(Integer.parseInt(fields[1]) - 1).name(),
                Long.parseLong(fields[2]),
                Long.parseLong(fields[3]),
                Long.parseLong(fields[4]));
        return fields.length == 5
                ? damage
                : damage.with(Outcome.Detail.PATH, fields[5]).with(Outcome.Detail.REASON, fields[6]);
    }
}
