package dev.lockstep.workbench.grammar.oracle;

import dev.lockstep.compiler.internal.interpret.Event;
import dev.lockstep.compiler.internal.interpret.Interpreter;
import dev.lockstep.compiler.internal.model.Verdict;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the pausable hooks answer, call by call, and then all over again. */
public record Verdicts(List<Verdict> answers) {
    public static final Verdicts CONTINUING = new Verdicts(List.of(Verdict.CONTINUE));

    private static final int PERIOD = 12;

    /** They follow from the input, so a report need not list them. */
    public static Verdicts of(byte[] input) {
        SplittableRandom random = new SplittableRandom(Arrays.hashCode(input));
        int stop = random.nextInt(5 * PERIOD);
        return new Verdicts(IntStream.range(0, PERIOD)
                .mapToObj(i -> i == stop ? Verdict.STOP : random.nextInt(3) == 0 ? Verdict.CONTINUE : Verdict.PAUSE)
                .toList());
    }

    public Verdicts withoutPauses() {
        return new Verdicts(answers.stream()
                .map(answer -> answer == Verdict.PAUSE ? Verdict.CONTINUE : answer)
                .toList());
    }

    public Stream<Verdict> stream() {
        return Stream.iterate(0, i -> (i + 1) % answers.size()).map(answers::get);
    }

    public List<Event> run(Interpreter interpreter, byte[] input) {
        Iterator<Verdict> answer = stream().iterator();
        return interpreter.run(input, hook -> answer.next());
    }

    public static boolean isPause(Event event) {
        return event.kind() == Event.Kind.YIELD && event.name().isEmpty();
    }
}
