package dev.lockstep.differential;

import dev.lockstep.compiler.internal.interpret.Event;
import dev.lockstep.compiler.internal.interpret.Interpreter;
import dev.lockstep.compiler.internal.model.Spelling;
import dev.lockstep.differential.targets.Subject;
import dev.lockstep.workbench.grammar.oracle.Oracle;
import dev.lockstep.workbench.grammar.oracle.Pieces;
import dev.lockstep.workbench.grammar.oracle.Verdicts;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Collects disagreements, and reports those with the shortest descriptions, which are the easiest to follow. */
final class Differences {
    private static final int SHOWN = Integer.getInteger("lockstep.shown", 3);

    private final Map<String, String> shortestBySubject = new HashMap<>();

    /** {@code how} says who ran the input, and how. */
    void compare(Subject subject, byte[] input, Supplier<String> how, List<?> expected, List<?> actual) {
        int index = Arrays.mismatch(expected.toArray(), actual.toArray());
        if (index >= 0) {
            add(
                    subject,
                    input,
                    "%s%nevent %d differs%n  after    %s%n  expected %s%n  actual   %s"
                            .formatted(
                                    how.get(),
                                    index,
                                    show(expected, index - 1),
                                    show(expected, index),
                                    show(actual, index)));
        }
    }

    /** Holds the interpreter to the oracle, and to itself without the pauses. Returns what the oracle expects. */
    List<Oracle.Timed> compareWithOracle(Subject subject, Interpreter interpreter, byte[] input, boolean strictDone) {
        Verdicts verdicts = Verdicts.of(input);
        List<Event> raw = verdicts.run(interpreter, input);
        Pieces.breach(raw).ifPresent(breach -> add(subject, input, "in the interpreter, " + breach));
        List<Event> events = Pieces.mergeEvents(raw);
        List<Oracle.Timed> expected = Oracle.expect(subject.program(), input, strictDone, events);
        compare(subject, input, () -> "the interpreter against the oracle", Oracle.events(expected), events);
        if (events.stream().anyMatch(Verdicts::isPause)) {
            compare(
                    subject,
                    input,
                    () -> "the interpreter with pauses against itself without",
                    Pieces.mergeEvents(verdicts.withoutPauses().run(interpreter, input)),
                    events.stream().filter(event -> !Verdicts.isPause(event)).toList());
        }
        return expected;
    }

    synchronized void add(Subject subject, byte[] input, String what) {
        String report =
                subject + "input " + Spelling.READABLE.of(new String(input, StandardCharsets.ISO_8859_1)) + "\n" + what;
        shortestBySubject.merge(subject.origin(), report, (a, b) -> a.length() <= b.length() ? a : b);
    }

    /** Forgets what it reports. */
    synchronized void assertNone() {
        List<String> reports = List.copyOf(shortestBySubject.values());
        shortestBySubject.clear();
        if (!reports.isEmpty()) {
            throw new AssertionError(reports.stream()
                    .sorted(Comparator.comparingInt(String::length))
                    .limit(SHOWN)
                    .collect(Collectors.joining("\n\n", reports.size() + " grammars differ. The shortest:\n\n", "\n")));
        }
    }

    private static Object show(List<?> events, int index) {
        return index >= 0 && index < events.size() ? events.get(index) : "nothing";
    }
}
