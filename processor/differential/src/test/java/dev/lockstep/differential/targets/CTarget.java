package dev.lockstep.differential.targets;

import dev.lockstep.c.internal.options.COptions;
import dev.lockstep.c.internal.options.COptions.Flag;
import dev.lockstep.compiler.internal.interpret.Event;
import dev.lockstep.compiler.internal.options.Options;
import dev.lockstep.compiler.internal.plan.Plan;
import dev.lockstep.workbench.grammar.CParsers;
import dev.lockstep.workbench.grammar.Sighting;
import dev.lockstep.workbench.grammar.Trial;
import dev.lockstep.workbench.tools.CProgram;
import dev.lockstep.workbench.tools.Dice;
import dev.lockstep.workbench.tools.Traces;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The generated C. */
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
                // Each subject is explained in one shape and not in the other.
                .set(Flag.EXPLAIN_FAILURES, (subject % 2 == 0) == (profile == Profile.SMALL))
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
                    .hooks(dice.pick(List.of(COptions.Hooks.GLOBAL, COptions.Hooks.PER_STATE)))
                    .set(Flag.EXPLAIN_FAILURES, dice.percent(40));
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
    public Traces<Sighting> run(List<Subject> subjects, List<Trial> trials, Path folder) throws Exception {
        CProgram program = new CProgram(
                cpu.compiler().with(profile == Profile.VARIED ? "-funsigned-char" : "-fsigned-char"), folder);
        CParsers parsers = new CParsers(program);
        for (int i = 0; i < subjects.size(); i++) {
            program.write("c/g" + i + ".nmfu", "// " + subjects.get(i));
            parsers.add(subjects.get(i).program(), cOptions(i));
        }
        parsers.compile();
        return parsers.run(trials, PATIENCE);
    }
}
