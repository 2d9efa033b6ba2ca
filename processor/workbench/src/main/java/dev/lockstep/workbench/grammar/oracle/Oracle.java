package dev.lockstep.workbench.grammar.oracle;

import dev.lockstep.compiler.internal.interpret.Event;
import dev.lockstep.compiler.internal.model.Buffer;
import dev.lockstep.compiler.internal.model.ErrorKind;
import dev.lockstep.compiler.internal.model.Pattern;
import dev.lockstep.compiler.internal.model.Program;
import dev.lockstep.compiler.internal.model.Statement;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.Symbols;
import dev.lockstep.compiler.internal.model.Variable;
import dev.lockstep.compiler.internal.model.Verdict;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs a checked grammar statement by statement, as the language's manual tells it. The interpreter shares the machine
 * builder with every target, so a fault there would show in all alike: this shares only the front end.
 */
public final class Oracle {
    /** An event, and how many symbols had to be offered before it could happen. */
    public record Timed(Event event, int seen) {}

    /** Each {@code try}, {@code foreach} and loop around a statement, innermost first. */
    private record Scope(Statement statement, @Nullable Scope outer) {}

    private static final int MOST_IDLE_PASSES = 300;

    private final Tape tape;
    private final Program program;
    private final Memory memory;
    private final Cursor cursor;
    private final Trace trace;
    private final Iterator<Verdict> verdicts;
    private final List<List<Timed>> surrenders = new ArrayList<>();
    private final List<Integer> sumStarts = new ArrayList<>();
    private int calls;

    private Oracle(Program program, Map<Variable, Long> settings, Tape tape, Verdicts verdicts, List<Event> observed) {
        this.program = program;
        this.tape = tape;
        this.cursor = new Cursor(tape);
        this.memory = new Memory(program.declarations(), settings, tape, cursor);
        this.trace = new Trace(tape, cursor, memory, observed);
        this.verdicts = verdicts.stream().iterator();
        program.rules().forEach(rule -> rule.locals().forEach(memory::hide));
    }

    /** Runs a grammar only for the questions that it asks of the tape. */
    public static void rehearse(Program program, Map<Variable, Long> settings, Tape tape) {
        Oracle oracle = new Oracle(program, settings, tape, Verdicts.CONTINUING, List.of());
        oracle.trace.discardEvents();
        oracle.run(false);
    }

    /**
     * What should happen on an input. A loop that could spin at the end of input may fail in place of going round, and
     * how far ahead a compiler sees that is its own affair: of the traces allowed, this gives the observed one if it can.
     */
    public static List<Timed> expect(Program program, byte[] input, boolean strictDone, List<Event> observed) {
        Oracle oracle =
                new Oracle(program, Settings.of(program.declarations()), Tape.of(input), Verdicts.of(input), observed);
        oracle.run(strictDone);
        return oracle.surrenders.stream()
                .map(trace -> Trace.settled(trace, observed))
                .filter(trace -> events(trace).equals(observed))
                .findFirst()
                .orElseGet(() -> Trace.settled(oracle.trace.events(), observed));
    }

    public static List<Event> events(List<Timed> trace) {
        return trace.stream().map(Timed::event).toList();
    }

    private void run(boolean strictDone) {
        Exit.Outcome outcome = Exit.outcomeOf(() -> {
            if (!program.declarations().inputs().isEmpty()) {
                cursor.look();
            }
            run(program.body(), null);
            if (strictDone) {
                cursor.lookBeyondMatch();
            }
        });
        boolean leavesBytes = outcome.kind() == Event.Kind.DONE && cursor.offset() < cursor.consumed();
        trace.add(
                leavesBytes ? Event.Kind.FAIL : outcome.kind(),
                leavesBytes ? ErrorKind.NO_MATCH.keyword() : outcome.name());
    }

    private void run(List<Statement> block, @Nullable Scope scope) {
        block.forEach(statement -> run(statement, scope));
    }

    private void run(Statement statement, @Nullable Scope scope) {
        tape.reach(statement.at());
        if (statement instanceof Statement.Immediate action) {
            act(action, scope);
        } else if (statement instanceof Statement.If conditional) {
            run(memory.holds(conditional.condition()) ? conditional.then() : conditional.otherwise(), scope);
        } else if (statement instanceof Statement.Match match) {
            if (match(List.of(match.pattern()), match.into(), true, scope).isEmpty()) {
                throw raise(ErrorKind.NO_MATCH, scope);
            }
        } else if (statement instanceof Statement.Wait wait) {
            await(wait.pattern(), scope);
        } else if (statement instanceof Statement.Yield token) {
            cursor.look();
            trace.add(Event.Kind.YIELD, token.code());
        } else if (statement instanceof Statement.Loop loop) {
            repeat(loop, scope);
        } else if (statement instanceof Statement.Maybe maybe) {
            if (cursor.fits(Beginnings.of(program, maybe.body()), false)) {
                run(maybe.body(), scope);
            }
        } else if (statement instanceof Statement.Case choice) {
            choose(choice, scope);
        } else if (statement instanceof Statement.Try attempt) {
            if (Exit.leaves(attempt, () -> run(attempt.body(), new Scope(attempt, scope)))) {
                run(attempt.handler(), scope);
            }
        } else if (statement instanceof Statement.Foreach each) {
            run(each.body(), new Scope(each, scope));
        } else if (statement instanceof Statement.Take take) {
            take(take, scope);
        } else if (statement instanceof Statement.Within block) {
            within(block, scope);
        } else if (statement instanceof Statement.ReadNumber number) {
            read(number, scope);
        } else if (statement instanceof Statement.Span span) {
            trace.openSpan(span.name());
            Exit.cover(() -> run(span.body(), scope), trace::closeSpan);
        } else if (statement instanceof Statement.Summed summed) {
            sum(summed, scope);
        } else {
            invoke((Statement.Invoke) statement, scope);
        }
    }

    private void sum(Statement.Summed summed, @Nullable Scope scope) {
        memory.forget(summed.target());
        sumStarts.add(cursor.offset());
        Exit.cover(() -> run(summed.body(), scope), orderly -> {
            int[] bytes = IntStream.range(sumStarts.remove(sumStarts.size() - 1), cursor.offset())
                    .map(tape::symbol)
                    .toArray();
            if (orderly) {
                memory.store(summed.target(), Sums.of(summed.checksum(), bytes));
            }
        });
    }

    private void invoke(Statement.Invoke call, @Nullable Scope scope) {
        if (calls == program.stack()) {
            throw raiseFromAction(ErrorKind.TOO_DEEP, scope);
        }
        calls++;
        List<Runnable> outerLocals = program.rules().stream()
                .filter(rule -> rule.name().equals(call.rule()))
                .flatMap(rule -> rule.locals().stream())
                .map(memory::shadow)
                .toList();
        Exit.cover(() -> run(Beginnings.body(program, call), scope), orderly -> {
            calls--;
            outerLocals.forEach(Runnable::run);
        });
    }

    private void take(Statement.Take take, @Nullable Scope scope) {
        BigInteger count = memory.value(take.count());
        if (count.signum() < 0) {
            throw raiseFromAction(ErrorKind.OVERFLOW, scope);
        }
        for (BigInteger left = count; left.signum() > 0; left = left.subtract(BigInteger.ONE)) {
            if (!cursor.fits(Symbols.BYTES, true)) {
                throw raise(ErrorKind.NO_MATCH, scope);
            }
            consume(take.into(), scope);
        }
    }

    private void within(Statement.Within block, @Nullable Scope scope) {
        cursor.within(memory.value(block.length()), () -> run(block.body(), scope))
                .ifPresent(fault -> {
                    throw raiseFromAction(fault, scope);
                });
    }

    private void read(Statement.ReadNumber number, @Nullable Scope scope) {
        tape.expectNumber(cursor.offset(), number.format(), number.target());
        Numeral numeral = new Numeral(number.format(), "");
        Storage storage = number.target().storage();
        while (!numeral.next().isEmpty()) {
            if (!cursor.fits(numeral.next(), !numeral.isComplete())) {
                if (!numeral.isComplete()) {
                    throw raise(ErrorKind.NO_MATCH, scope);
                }
                cursor.closePattern();
                break;
            }
            numeral = numeral.plus(consume(Optional.empty(), scope));
            if (storage instanceof Storage.Int size && numeral.overflows(size)) {
                throw raiseFromAction(ErrorKind.OVERFLOW, scope);
            }
        }
        memory.store(number.target(), storage instanceof Storage.Real real ? numeral.bitsAs(real) : numeral.value());
    }

    private void call(String hook) {
        trace.add(Event.Kind.HOOK, hook);
        Verdict verdict = program.declarations().pausable().contains(hook) ? verdicts.next() : Verdict.CONTINUE;
        if (verdict == Verdict.STOP) {
            throw Exit.fail(ErrorKind.STOPPED.keyword());
        } else if (verdict == Verdict.PAUSE) {
            trace.pause();
        }
    }

    private void act(Statement.Immediate action, @Nullable Scope scope) {
        if (action instanceof Statement.Assign assign) {
            memory.store(assign.target(), memory.value(assign.value()));
        } else if (action instanceof Statement.Fill fill) {
            memory.fill(fill.target(), fill.bytes());
        } else if (action instanceof Statement.Delete delete) {
            memory.fill(delete.target(), "");
        } else if (action instanceof Statement.Append append) {
            append(append.target(), memory.value(append.value()).intValue(), scope);
        } else if (action instanceof Statement.Call call) {
            call(call.hook());
        } else if (action instanceof Statement.Raise raise) {
            throw raiseFromAction(raise.failure().fault(), scope);
        } else if (action instanceof Statement.Finish finish) {
            throw Exit.finish(finish.code().orElse(""));
        } else {
            throw Exit.fromLoop(((Statement.Break) action).loop());
        }
    }

    private void repeat(Statement.Loop loop, @Nullable Scope outer) {
        Scope scope = new Scope(loop, outer);
        Exit.leaves(loop.id(), () -> {
            int idle = 0;
            while (idle < MOST_IDLE_PASSES) {
                int before = cursor.offset();
                run(loop.body(), scope);
                idle = cursor.offset() == before ? idle + 1 : 0;
                if (idle <= 2 && cursor.isAtEnd() && couldSpin(scope)) {
                    surrenders.add(trace.ifFailedNow());
                }
            }
            throw Exit.fail("a loop that never stops");
        });
    }

    private boolean couldSpin(@Nullable Scope scope) {
        return scope != null
                && ((scope.statement() instanceof Statement.Loop loop && new Spinning(program).isPossible(loop))
                        || couldSpin(scope.outer()));
    }

    @SuppressWarnings("ReferenceEquality") // Two clauses may have labels that are equal.
    private void choose(Statement.Case choice, @Nullable Scope scope) {
        List<Pattern> labels = choice.clauses().stream()
                .flatMap(clause -> clause.labels().stream())
                .toList();
        tape.expectOneOf(cursor.offset(), labels);
        Optional<Statement.Clause> otherwise =
                choice.clauses().stream().filter(Statement.Clause::isElse).findFirst();
        if (otherwise.isPresent()
                && new Keeping(program).isFoundIn(otherwise.get().body())
                && !mayMatch(Derivative.anyOf(labels), Derivative::canFail)) {
            run(otherwise.get().body(), scope);
            return;
        }
        List<Pattern> matched = match(labels, Optional.empty(), otherwise.isEmpty(), scope);
        Statement.Clause chosen = choice.clauses().stream()
                .filter(clause -> clause.labels().stream()
                        .anyMatch(label -> matched.stream().anyMatch(m -> m == label)))
                .max(Comparator.comparingInt(Statement.Clause::priority))
                .or(() -> otherwise)
                .orElseThrow(() -> raise(ErrorKind.NO_MATCH, scope));
        matched.forEach(label -> tape.reach(label.at()));
        run(chosen.body(), scope);
    }

    /** Looks as far ahead as it takes to know, and goes back. False only if the labels fail after some bytes. */
    private boolean mayMatch(Derivative labels, Predicate<Derivative> isUndecided) {
        int start = cursor.offset();
        Derivative rest = labels;
        try {
            while (isUndecided.test(rest)) {
                if (!cursor.fits(rest.next(), false)) {
                    return rest.isComplete() || cursor.offset() == start;
                } else if (cursor.isAtLimit() || tape.symbol(cursor.offset()) == Symbols.END_SYMBOL) {
                    break;
                }
                rest = rest.after(tape.symbol(cursor.offset()));
                if (isUndecided.test(rest)) {
                    cursor.consume();
                }
            }
            return true;
        } finally {
            // Also if the input ends inside a block: no clause is chosen then, so no span gets these bytes.
            cursor.rewindTo(start);
        }
    }

    /** Begins an attempt at every byte, until one is complete. */
    private void await(Pattern pattern, @Nullable Scope scope) {
        Derivative whole = Derivative.of(pattern);
        List<Derivative> attempts = List.of(whole);
        while (attempts.stream().noneMatch(Derivative::isComplete)) {
            if (!cursor.fits(Derivative.union(attempts).next(), false)) {
                if (cursor.isAtLimit()) {
                    throw raise(ErrorKind.NO_MATCH, scope);
                } else if (tape.symbol(cursor.offset()) == Symbols.END_SYMBOL) {
                    throw Exit.fail(ErrorKind.NO_MATCH.keyword());
                }
            }
            int symbol = consume(Optional.empty(), scope);
            Stream<Derivative> fresh = symbol == Symbols.END_SYMBOL ? Stream.empty() : Stream.of(whole);
            attempts = Stream.concat(attempts.stream().map(attempt -> attempt.after(symbol)), fresh)
                    .filter(attempt -> attempt.isComplete() || !attempt.next().isEmpty())
                    .toList();
        }
        Derivative rest = Derivative.union(
                attempts.stream().filter(Derivative::isComplete).toList());
        while (!rest.next().isEmpty()) {
            Derivative found = rest;
            boolean breaksOff = found.isComplete() && !mayMatch(found, tail -> tail == found || !tail.isComplete());
            if (breaksOff || !cursor.fits(rest.next(), false)) {
                cursor.closePattern();
                return;
            }
            rest = rest.after(consume(Optional.empty(), scope));
        }
    }

    /** Consumes while any of the patterns can go on, and returns those that are then complete. */
    private List<Pattern> match(List<Pattern> patterns, Optional<Buffer> into, boolean needed, @Nullable Scope scope) {
        List<Derivative> rests = patterns.stream().map(Derivative::of).toList();
        while (true) {
            Symbols next = rests.stream().map(Derivative::next).reduce(Symbols.NONE, Symbols::or);
            List<Pattern> complete = new ArrayList<>();
            for (int i = 0; i < rests.size(); i++) {
                if (rests.get(i).isComplete()) {
                    complete.add(patterns.get(i));
                }
            }
            if (next.isEmpty() && !complete.isEmpty()) {
                return complete;
            }
            if (!cursor.fits(next, needed && complete.isEmpty())) {
                if (!complete.isEmpty()) {
                    cursor.closePattern();
                }
                return complete;
            }
            int symbol = consume(into, scope);
            rests = rests.stream().map(rest -> rest.after(symbol)).toList();
        }
    }

    private int consume(Optional<Buffer> into, @Nullable Scope scope) {
        int symbol = cursor.consume();
        runDoBlocks(scope);
        if (into.isPresent() && symbol != Symbols.END_SYMBOL) {
            append(into.get(), symbol, scope);
        }
        return symbol;
    }

    private void runDoBlocks(@Nullable Scope scope) {
        if (scope != null) {
            runDoBlocks(scope.outer());
            if (scope.statement() instanceof Statement.Foreach each) {
                run(each.actions(), scope.outer());
            }
        }
    }

    private void append(Buffer buffer, int value, @Nullable Scope scope) {
        if (!memory.append(buffer, value)) {
            throw raiseFromAction(ErrorKind.OUT_OF_SPACE, scope);
        }
    }

    private Exit raiseFromAction(ErrorKind fault, @Nullable Scope scope) {
        cursor.giveBack();
        sumStarts.replaceAll(start -> Math.min(start, cursor.offset()));
        return raise(fault, scope);
    }

    private Exit raise(ErrorKind fault, @Nullable Scope innermost) {
        for (Scope scope = innermost; scope != null; scope = scope.outer()) {
            if (scope.statement() instanceof Statement.Try attempt
                    && attempt.caught().contains(fault)) {
                return Exit.toHandlerOf(attempt);
            }
        }
        return Exit.fail(fault.keyword());
    }
}
