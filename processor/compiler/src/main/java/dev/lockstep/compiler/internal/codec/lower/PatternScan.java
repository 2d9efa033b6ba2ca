package dev.lockstep.compiler.internal.codec.lower;

import static dev.lockstep.compiler.internal.codec.lower.Operands.binary;
import static dev.lockstep.compiler.internal.codec.lower.Operands.byteAt;
import static dev.lockstep.compiler.internal.codec.lower.Operands.integer;
import static dev.lockstep.compiler.internal.codec.lower.Operands.is;
import static dev.lockstep.compiler.internal.codec.lower.Operands.less;
import static dev.lockstep.compiler.internal.codec.lower.Operands.not;
import static dev.lockstep.compiler.internal.codec.lower.Operands.plus;

import dev.lockstep.compiler.internal.codec.Operand;
import dev.lockstep.compiler.internal.message.Interval;
import dev.lockstep.compiler.internal.message.Lengths;
import dev.lockstep.compiler.internal.message.Run;
import dev.lockstep.compiler.internal.model.Operator;
import dev.lockstep.compiler.internal.model.Symbols;
import dev.lockstep.compiler.internal.pattern.Dfa;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Follows a pattern through some bytes: by a test of each if it is a {@link Run}, and otherwise by tables. */
final class PatternScan {
    private static final int ACCEPTS = 1;
    private static final int GOES_ON = 2;

    private final CodecBuilder codec;
    private final RoutineBuilder code;
    private final Dfa automaton;
    private final Optional<Run> run;

    /** Counted from 1, so that 0 can stand for none. A run has no use for it. */
    private final Operand.Local state;

    PatternScan(CodecBuilder codec, RoutineBuilder code, Dfa automaton) {
        this.codec = codec;
        this.code = code;
        this.automaton = automaton;
        this.run = Run.of(automaton);
        this.state = code.let("state", integer(1));
    }

    Operand.Local state() {
        return state;
    }

    /** The most bytes that a scan may take. The tables stop by themselves. */
    long most() {
        return run.map(Run::most).orElse(Lengths.ENDLESS);
    }

    /** Moves a position for as long as the pattern goes on. */
    void scan(Operand.Local array, Operand.Local p, Operand stop, Runnable afterEach) {
        code.loop(less(p, stop), () -> {
            Operand.Local next = code.let("next", byteAt(array, p));
            if (run.isPresent()) {
                code.breakIf(not(codec.isIn(run.get().bytes(), next)));
            } else {
                List<Symbols> classes = Lengths.classes(automaton);
                LongStream classOfByte = IntStream.range(0, 256)
                        .mapToLong(b -> IntStream.range(0, classes.size())
                                .filter(i -> classes.get(i).contains(b))
                                .findFirst()
                                .orElseThrow());
                LongStream targets = automaton.states().stream()
                        .flatMapToLong(from -> classes.stream().mapToLong(on -> target(from, on)));
                Operand row = binary(Operator.MULTIPLY, plus(state, -1), classes.size());
                code.set(
                        next,
                        codec.lookUp("transitions", targets, plus(row, codec.lookUp("classes", classOfByte, next))));
                code.breakIf(is(next, 0));
                code.set(state, next);
            }
            code.increase(p, 1);
            afterEach.run();
        });
    }

    private static long target(Dfa.State from, Symbols on) {
        return from.edges().stream()
                .filter(edge -> edge.on().contains(on.first()))
                .mapToLong(edge -> edge.target() + 1L)
                .findFirst()
                .orElse(0);
    }

    Operand accepts(Ranged length) {
        return run.isPresent()
                ? not(length.isOutside(Interval.of(run.get().least(), run.get().most())))
                : has(ACCEPTS);
    }

    Operand goesOn(Ranged length) {
        return run.isPresent() ? not(length.isAbove(run.get().most() - 1)) : has(GOES_ON);
    }

    private Operand has(int flag) {
        LongStream flags = automaton.states().stream()
                .mapToLong(
                        each -> (each.accepts() ? ACCEPTS : 0) | (each.edges().isEmpty() ? 0 : GOES_ON));
        return is(binary(Operator.AND, codec.lookUp("states", flags, plus(state, -1)), flag), flag);
    }
}
