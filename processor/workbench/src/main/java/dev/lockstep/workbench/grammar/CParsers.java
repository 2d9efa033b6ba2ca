package dev.lockstep.workbench.grammar;

import dev.lockstep.c.internal.CBackend;
import dev.lockstep.c.internal.CFiles;
import dev.lockstep.c.internal.options.COptions;
import dev.lockstep.compiler.internal.interpret.Event;
import dev.lockstep.compiler.internal.model.Declarations;
import dev.lockstep.compiler.internal.model.Program;
import dev.lockstep.compiler.internal.model.Variable;
import dev.lockstep.compiler.internal.model.Verdict;
import dev.lockstep.workbench.tools.CProgram;
import dev.lockstep.workbench.tools.Traces;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;

/** The generated C of some grammars. All share one translation unit with the driver. */
public final class CParsers {
    private final CProgram program;
    private final List<Declarations> subjects = new ArrayList<>();
    private final StringBuilder includes = new StringBuilder();
    private final StringBuilder glue = new StringBuilder();
    private final StringBuilder table = new StringBuilder();

    public CParsers(CProgram program) {
        this.program = program;
    }

    /** Generates the next subject. Throws what {@link CBackend#generate(Program, COptions)} does. */
    public void add(Program grammar, COptions options) throws IOException {
        CFiles files = CBackend.generate(grammar, options);
        program.write("c/" + files.name() + ".h", files.header());
        program.write("c/" + files.name() + ".c", files.source());
        includes.append("#include \"c/").append(files.name()).append(".c\"\n");
        glue.append(CGlue.of(grammar.declarations(), options));
        table.append('&').append(files.name()).append("_glue, ");
        subjects.add(grammar.declarations());
    }

    public void compile() throws IOException, InterruptedException {
        program.unpack(CParsers.class, "driver.c");
        program.compile(includes + "#include \"driver.c\"\n" + glue + """
                static const struct parser *find_parser(size_t index) {
                    static const struct parser *const parsers[] = {%s};
                    return parsers[index];
                }
                """.formatted(table), List.of());
    }

    public Traces<Sighting> run(List<Trial> trials, Duration patience) throws IOException, InterruptedException {
        CProgram.Run run = program.run(trials.stream().map(this::script).toList(), patience);
        List<List<Sighting>> traces = new ArrayList<>();
        for (List<String> answer : run.answers()) {
            Declarations subject = subjects.get(trials.get(traces.size()).subject());
            traces.add(answer.stream().map(line -> sighting(line, subject)).toList());
        }
        return new Traces<>(traces, run.complaint());
    }

    private String script(Trial trial) {
        StringBuilder line = new StringBuilder().append(trial.subject());
        List<Verdict> answers = trial.verdicts().answers();
        line.append("  ").append(answers.size());
        answers.forEach(
                answer -> line.append(' ').append(List.of(Verdict.values()).indexOf(answer)));
        for (Variable input : subjects.get(trial.subject()).inputVariables()) {
            Long value = trial.settings().get(input);
            line.append(value == null ? "  0" : "  1 " + Long.toUnsignedString(value));
        }
        line.append("  ").append(trial.chunks().size());
        int next = 0;
        for (int size : trial.chunks()) {
            line.append("  ").append(size);
            for (int i = 0; i < size; i++) {
                line.append(' ').append(trial.input()[next++] & 0xff);
            }
        }
        return line.toString();
    }

    private static Sighting sighting(String line, Declarations subject) {
        Iterator<String> fields = List.of(line.split(",", -1)).iterator();
        Event.Kind kind = Event.Kind.valueOf(fields.next());
        String name = fields.next();
        long offset = Long.parseLong(fields.next());
        int last = Integer.parseInt(fields.next());
        int offered = Integer.parseInt(fields.next());
        Map<String, String> outputs = new HashMap<>();
        subject.outputs().forEach(output -> outputs.put(output.name(), fields.next()));
        Optional<Event.Piece> piece = kind == Event.Kind.SPAN
                ? Optional.of(new Event.Piece(
                        fields.next(), fields.next().equals("1"), fields.next().equals("1")))
                : Optional.empty();
        StringJoiner failure = new StringJoiner(",");
        fields.forEachRemaining(failure::add);
        return new Sighting(new Event(kind, name, offset, last, piece, outputs), offered, failure.toString());
    }
}
