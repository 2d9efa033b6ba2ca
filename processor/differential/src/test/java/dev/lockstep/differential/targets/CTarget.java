package dev.lockstep.differential.targets;

import dev.lockstep.c.internal.CBackend;
import dev.lockstep.c.internal.CFiles;
import dev.lockstep.c.internal.options.COptions;
import dev.lockstep.c.internal.options.COptions.Flag;
import dev.lockstep.compiler.internal.interpret.Event;
import dev.lockstep.compiler.internal.model.Program;
import dev.lockstep.compiler.internal.model.Verdict;
import dev.lockstep.compiler.internal.options.Options;
import dev.lockstep.compiler.internal.plan.Plan;
import dev.lockstep.differential.generate.Dice;
import dev.lockstep.differential.oracle.Verdicts;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The generated C. All subjects share one translation unit. */
record CTarget(Profile profile, Cpu cpu) implements Target {
    enum Profile {
        FAST,
        SMALL,
        /** Each subject has other options: no optimisation or just some, strict DONE, strings on the heap. */
        VARIED
    }

    private COptions cOptions(int subject) {
        COptions.Builder options = COptions.builder("g" + subject)
                .enable(Flag.EOF_SUPPORT, Flag.YIELD_SUPPORT)
                .shape(profile == Profile.SMALL ? Plan.Shape.LOOP : Plan.Shape.THREADED);
        if (profile == Profile.VARIED) {
            Dice dice = new Dice(subject);
            options.shape(dice.pick(List.of(Plan.Shape.values())))
                    .optimisations(Stream.of(Options.Optimisation.values())
                            .filter(any -> subject % 2 == 1 && dice.percent(60))
                            .collect(Collectors.toSet()))
                    .set(Flag.STRICT_DONE, dice.percent(60))
                    .set(Flag.STRINGS_AS_U8, dice.percent(50))
                    .set(Flag.PACKED_ENUMS, dice.percent(20))
                    .strings(dice.pick(List.of(COptions.Strings.values())))
                    .hooks(dice.pick(List.of(COptions.Hooks.GLOBAL, COptions.Hooks.PER_STATE)));
        }
        return options.build();
    }

    @Override
    public String label() {
        return ("c-" + profile + (cpu == Cpu.HOST ? "" : "-" + cpu)).toLowerCase(Locale.ROOT);
    }

    @Override
    public Options options(int subject) {
        return cOptions(subject).compilerOptions();
    }

    @Override
    public UnaryOperator<Event> visible(Subject subject) {
        return event -> new Event(
                event.kind(),
                event.kind() == Event.Kind.FAIL ? "" : event.name(),
                event.kind() == Event.Kind.HOOK || event.kind() == Event.Kind.SPAN ? 0 : event.offset(),
                event.last(),
                event.piece(),
                event.outputs());
    }

    @Override
    public List<List<Sighting>> run(List<Subject> subjects, List<Trial> trials, Path folder) throws Exception {
        CProgram driver = new CProgram(cpu, folder);
        driver.compile(source(subjects, folder), profile == Profile.VARIED ? "-funsigned-char" : "-fsigned-char");
        CProgram.Run run = driver.run(trials.stream().map(CTarget::script).toList());
        List<String> lines = run.lines();
        Optional<String> complaint = run.complaint();
        if (complaint.isPresent()) {
            throw new Crash(Math.min(Collections.frequency(lines, "over"), trials.size() - 1), complaint.get(), null);
        }
        List<List<Sighting>> traces = new ArrayList<>();
        List<Sighting> trace = new ArrayList<>();
        for (String line : lines) {
            if (line.equals("over")) {
                traces.add(trace);
                trace = new ArrayList<>();
            } else {
                trace.add(sighting(line, subjects.get(trials.get(traces.size()).subject())));
            }
        }
        return traces;
    }

    private String source(List<Subject> subjects, Path folder) throws IOException {
        try (InputStream driver = CTarget.class.getResourceAsStream("driver.c")) {
            Files.write(folder.resolve("driver.c"), driver.readAllBytes());
        }
        StringBuilder unit = new StringBuilder();
        StringBuilder glue = new StringBuilder("#include \"driver.c\"\n");
        StringBuilder table = new StringBuilder();
        for (int i = 0; i < subjects.size(); i++) {
            Program program = subjects.get(i).program();
            CFiles files = CBackend.generate(program, cOptions(i));
            Files.writeString(folder.resolve(files.name() + ".nmfu"), "// " + subjects.get(i));
            Files.writeString(folder.resolve(files.name() + ".h"), files.header());
            Files.writeString(folder.resolve(files.name() + ".c"), files.source());
            unit.append("#include \"").append(files.name()).append(".c\"\n");
            glue.append(CGlue.of(program.declarations(), cOptions(i)));
            table.append('&').append(files.name()).append("_glue, ");
        }
        return unit + "" + glue + """
                static const struct parser *find_parser(size_t index) {
                    static const struct parser *const parsers[] = {%s};
                    return parsers[index];
                }
                """.formatted(table);
    }

    private static String script(Trial trial) {
        StringBuilder line = new StringBuilder().append(trial.subject());
        List<Verdict> answers = Verdicts.of(trial.input()).answers();
        line.append("  ").append(answers.size());
        answers.forEach(answer -> line.append(' ').append(answer.ordinal()));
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

    private static Sighting sighting(String line, Subject subject) {
        Iterator<String> fields = List.of(line.split(",", -1)).iterator();
        String kind = fields.next();
        if (kind.equals("MORE")) {
            throw new AssertionError("end asked for more input in " + subject);
        }
        String name = fields.next();
        long offset = Long.parseLong(fields.next());
        int last = Integer.parseInt(fields.next());
        int offered = Integer.parseInt(fields.next());
        Map<String, String> outputs = new HashMap<>();
        subject.program().declarations().outputs().forEach(output -> outputs.put(output.name(), fields.next()));
        Optional<Event.Piece> piece = kind.equals("SPAN")
                ? Optional.of(new Event.Piece(
                        fields.next(), fields.next().equals("1"), fields.next().equals("1")))
                : Optional.empty();
        return new Sighting(new Event(Event.Kind.valueOf(kind), name, offset, last, piece, outputs), offered);
    }
}
