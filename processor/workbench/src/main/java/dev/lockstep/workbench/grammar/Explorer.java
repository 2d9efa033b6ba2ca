package dev.lockstep.workbench.grammar;

import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Pattern;
import dev.lockstep.compiler.internal.model.Program;
import dev.lockstep.compiler.internal.model.Statement;
import dev.lockstep.compiler.internal.source.Location;
import dev.lockstep.workbench.tools.Dice;
import dev.lockstep.workbench.twins.Sample;
import dev.lockstep.workbench.value.Octets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Makes inputs that between them reach all of a grammar that it can find a way to. It begins with inputs at random. Then it
 * goes back to where one came close to a statement that none has reached, and tries something else from there.
 */
final class Explorer {
    private static final int AT_RANDOM = 300;
    private static final int LONGEST = 300;

    /** How many inputs should reach each place, so that it is tried with some variety. */
    private static final int ENOUGH_VISITS = 8;

    private static final int MOST_REPAIRS = 4;
    private static final int LONGEST_RUN = 20_000;

    /** In bytes, with some for each attempt. It is not a time, so that a seed gives the same inputs on any machine. */
    private static final int MOST_EFFORT = 2_000_000;

    /** Since the last place that was new. */
    private static final int MOST_VAIN_EFFORT = 200_000;

    private static final int ATTEMPT_EFFORT = 40;

    /** An input, and how much of it leads to some place. */
    private record Witness(Sample sample, int length) {}

    private final Program program;
    private final Dice dice;
    private final Inputs inputs;

    /** For each statement and label, those that can come directly after it. */
    private final Map<Location, Set<Location>> successors = new LinkedHashMap<>();

    private final Map<Location, Witness> reached = new LinkedHashMap<>();
    private final Map<Replay.Outcome, Witness> outcomes = new LinkedHashMap<>();

    /** The counts that overflow a buffer or the stack. */
    private final List<Integer> excesses;

    private final Set<Sample> kept = new LinkedHashSet<>();
    private final Map<Location, Integer> visits = new HashMap<>();
    private int effort;
    private int effortAtLastNews;

    Explorer(Program program, Dice dice) {
        this.program = program;
        this.dice = dice;
        this.inputs = new Inputs(program, dice);
        Statements.places(program).forEach(place -> successors.put(place, new HashSet<>()));
        Statements.blocks(program).forEach(this::link);
        this.excesses = Stream.concat(
                        program.declarations().buffers().stream()
                                .flatMap(buffer -> buffer.capacity().stream().boxed()),
                        Stream.of(program.stack(), 8, 20, 70))
                .filter(most -> most > 0 && most < LONGEST_RUN)
                .map(most -> most + 1)
                .toList();
    }

    private void link(List<Statement> block) {
        for (int i = 0; i < block.size(); i++) {
            Statement statement = block.get(i);
            Set<Location> next = successors.computeIfAbsent(statement.at(), any -> new HashSet<>());
            block.stream().skip(i + 1L).limit(1).forEach(after -> next.add(after.at()));
            statement.blocks().forEach(inner -> inner.stream().limit(1).forEach(first -> next.add(first.at())));
            Statements.labels(statement).map(Pattern::at).forEach(next::add);
        }
    }

    List<Sample> explore() {
        List<Map<String, Long>> settings = SettingChoices.some(program.declarations(), dice, 6);
        for (Map<String, Long> each : settings) {
            for (byte[] input : inputs.some(
                    SettingChoices.resolve(program.declarations(), each), AT_RANDOM / settings.size(), LONGEST)) {
                Sample sample = new Sample(Octets.of(input), each);
                attempt(sample, true);
            }
        }
        while (effort < Math.min(MOST_EFFORT, effortAtLastNews + MOST_VAIN_EFFORT)
                && !reached.isEmpty()
                && !areVisited(successors.keySet())) {
            Optional<Sample> next = Optional.of(vary(witness()));
            for (int i = 0; i <= MOST_REPAIRS && next.isPresent(); i++) {
                next = repair(next.get(), attempt(next.get(), false));
            }
        }
        return List.copyOf(kept);
    }

    /** Keeps an input that does anything new or rare, with a damaged copy. */
    private Replay attempt(Sample sample, boolean isKeptAnyway) {
        effort += ATTEMPT_EFFORT + sample.bytes().length();
        Replay replay =
                Replay.of(program, SettingChoices.resolve(program.declarations(), sample.settings()), sample.bytes());
        int known = outcomes.size();
        if (!reached.keySet().containsAll(replay.reached().keySet())) {
            effortAtLastNews = effort;
        }
        replay.reached().forEach((place, length) -> reached.merge(place, new Witness(sample, length), this::either));
        for (Replay.Operands operands : replay.compared()) {
            outcomes.merge(operands.outcome(), new Witness(sample, operands.seen()), this::either);
        }
        boolean isRare = outcomes.size() > known || !areVisited(replay.reached().keySet());
        if ((isRare || isKeptAnyway) && kept.add(sample)) {
            replay.reached().keySet().forEach(place -> visits.merge(place, 1, Integer::sum));
            if (isRare) {
                kept.add(sample.with(Octets.of(inputs.mutate(Octets.array(sample.bytes())))));
            }
        }
        return replay;
    }

    private boolean areVisited(Set<Location> places) {
        return places.stream().allMatch(place -> visits.getOrDefault(place, 0) >= ENOUGH_VISITS);
    }

    /** What comes next may depend on how a place was reached, so its witness changes now and then. */
    private Witness either(Witness old, Witness fresh) {
        return dice.percent(fresh.length() <= old.length() ? 30 : fresh.length() <= LONGEST ? 10 : 0) ? fresh : old;
    }

    private Witness witness() {
        List<Witness> close = reached.entrySet().stream()
                .filter(place -> !areVisited(successors.getOrDefault(place.getKey(), Set.of())))
                .map(Map.Entry::getValue)
                .toList();
        if (!close.isEmpty() && dice.percent(75)) {
            return dice.pick(close);
        }
        return dice.pick(List.copyOf(outcomes.isEmpty() || dice.percent(50) ? reached.values() : outcomes.values()));
    }

    private Sample vary(Witness witness) {
        Sample old = witness.sample();
        int back = dice.percent(50) ? 0 : dice.between(0, dice.percent(50) ? 3 : witness.length());
        Sample fresh = continued(new Sample(
                old.bytes().substring(0, Math.max(0, witness.length() - back)),
                dice.percent(10) ? SettingChoices.any(program.declarations(), dice) : old.settings()));
        String bytes = fresh.bytes();
        if (bytes.isEmpty() || dice.percent(75)) {
            return fresh;
        }
        int from = Math.min(bytes.length() - 1, witness.length() + dice.below(dice.percent(50) ? 4 : 30));
        String start = bytes.substring(0, from);
        if (dice.percent(60)) {
            return continued(fresh.with(
                    start + Octets.of(inputs.mutate(Octets.array(bytes.substring(from, from + 1))))));
        }
        String run =
                bytes.substring(from, Math.min(bytes.length(), from + (dice.percent(70) ? 1 : dice.between(2, 6))));
        return continued(fresh.with(start + run.repeat(dice.pick(excesses))));
    }

    private Sample continued(Sample start) {
        return start.with(Octets.of(inputs.continuing(
                start.bytes(),
                SettingChoices.resolve(program.declarations(), start.settings()),
                dice.percent(20) ? LONGEST : LONGEST / 4)));
    }

    /** Favours a comparison that has never been otherwise, and one of two numbers that the input gave, such as checksums. */
    private Optional<Sample> repair(Sample sample, Replay replay) {
        List<Replay.Operands> choices = new ArrayList<>();
        for (Replay.Operands operands : replay.compared()) {
            Expr.Compare test = operands.outcome().test();
            boolean isUntried =
                    Stream.of(-1, 0, 1).anyMatch(order -> !outcomes.containsKey(new Replay.Outcome(test, order)))
                            && !(outcomes.containsKey(new Replay.Outcome(test, 0))
                                    && operands.outcome().order() != 0);
            choices.addAll(Collections.nCopies(operands.isMismatch() ? 20 : isUntried ? 8 : 1, operands));
        }
        return choices.isEmpty() || sample.bytes().length() > 4 * LONGEST
                ? Optional.empty()
                : Repairs.of(sample.bytes(), dice.pick(choices), dice).map(start -> continued(sample.with(start)));
    }
}
