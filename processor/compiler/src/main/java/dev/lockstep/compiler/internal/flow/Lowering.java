package dev.lockstep.compiler.internal.flow;

import dev.lockstep.compiler.internal.model.Action;
import dev.lockstep.compiler.internal.model.Actions;
import dev.lockstep.compiler.internal.model.Buffer;
import dev.lockstep.compiler.internal.model.Declarations;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Exprs;
import dev.lockstep.compiler.internal.model.Failure;
import dev.lockstep.compiler.internal.model.Fault;
import dev.lockstep.compiler.internal.model.NumberFormat;
import dev.lockstep.compiler.internal.model.Program;
import dev.lockstep.compiler.internal.model.Relation;
import dev.lockstep.compiler.internal.model.Statement;
import dev.lockstep.compiler.internal.model.Symbols;
import dev.lockstep.compiler.internal.model.Verdict;
import dev.lockstep.compiler.internal.pattern.Undecided;
import dev.lockstep.compiler.internal.source.Budget;
import dev.lockstep.compiler.internal.source.Diagnostic;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Limit;
import dev.lockstep.compiler.internal.source.Location;
import dev.lockstep.compiler.internal.source.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Turns statements into places. It works from the back, so each statement is given the place that follows it. */
public final class Lowering {
    /** An {@code if} with more expression nodes than this becomes branches, which can be spread over methods. */
    private static final int MAX_STRUCTURED_IF = 120;

    private final Automata automata;
    private final Places places;
    private final PatternLowering unfolding;
    private final Optionals optionals;
    private final Rules rules;
    private final Spans spans;
    private final Checksums checksums;
    private final Declarations declarations;

    private Lowering(Program program, Automata automata, boolean counters) {
        this.automata = automata;
        this.places = new Places(List.of(), counters ? Limit.STATES.most() : Integer.MAX_VALUE, program.at());
        this.unfolding = new PatternLowering(places, this, counters);
        this.optionals = new Optionals(places, this);
        this.rules = new Rules(program, places, this);
        this.spans = new Spans(places, this);
        this.checksums = new Checksums(places, this);
        this.declarations = program.declarations();
    }

    /** With {@code counters}, long bounded repeats are counted instead of unrolled, and the state budget applies. */
    public static Flow lower(Program program, Automata automata, boolean counters) {
        return new Lowering(program, automata, counters).flow(program);
    }

    private Flow flow(Program program) {
        int done = places.add(new Place.Done(Origin.named("done", program.at())));
        int body = block(program.body(), done, Enclosure.OUTERMOST);
        rules.lowerBodies();
        optionals.resolveAll();
        rules.refuseLeftRecursion();
        int start = places.perform(rules.atStart(), places.perform(spans.atStart(), body, program.at()), program.at());
        return new Flow(
                declarations,
                places.all(),
                start,
                new CallStack(program.stack()),
                spans.onReturn(),
                unfolding.hasCounted(),
                program.at());
    }

    int block(List<Statement> statements, int next, Enclosure scope) {
        int entry = next;
        for (int i = statements.size() - 1; i >= 0; i--) {
            Budget.checkTime();
            entry = statement(statements.get(i), entry, scope);
        }
        return entry;
    }

    int append(Buffer target, Expr value, int next, Enclosure scope, Location at) {
        String room = target.capacity().isPresent() ? target.capacity().getAsInt() + " bytes" : "its size";
        Failure full = Failure.of(Fault.OUT_OF_SPACE, "at most " + room + " in " + target.name());
        int overflow = places.release(full, scope, at);
        int store = places.add(new Place.Do(new Action.Append(target, value), next, at));
        return places.add(new Place.Branch(Exprs.isFull(target), overflow, store, at));
    }

    private int statement(Statement statement, int next, Enclosure scope) {
        if (statement instanceof Statement.Immediate immediate) {
            return immediate(immediate, next, scope);
        } else if (statement instanceof Statement.If conditional) {
            return conditional(conditional, next, scope);
        } else if (statement instanceof Statement.Match match) {
            return unfolding.match(automata.of(match.pattern()), match, next, scope);
        } else if (statement instanceof Statement.Wait wait) {
            return unfolding.waitFor(
                    automata.of(wait.pattern()), automata.search(wait.pattern()), wait.at(), next, scope);
        } else if (statement instanceof Statement.Case choice) {
            return choice(choice, next, scope);
        } else if (statement instanceof Statement.Maybe maybe) {
            return optionals.lower(maybe, next, scope);
        } else if (statement instanceof Statement.Yield yield) {
            int pause =
                    places.add(new Place.Yield(yield.code(), next, Origin.named("after " + yield.code(), yield.at())));
            return places.add(new Place.Await(pause, scope.limit(), Origin.named("yield " + yield.code(), yield.at())));
        } else if (statement instanceof Statement.Loop loop) {
            int round = places.reserve();
            int head = block(loop.body(), round, scope.with(scope.exits().inLoop(loop.id(), next)));
            places.set(round, new Place.Round(head, loop.at()));
            return head;
        } else if (statement instanceof Statement.Try attempt) {
            int handler = block(attempt.handler(), next, scope);
            return block(attempt.body(), next, scope.catching(attempt.caught(), handler));
        } else if (statement instanceof Statement.Foreach each) {
            return block(each.body(), next, scope.forEachByte(each.actions(), each.at()));
        }
        return derived(statement, next, scope);
    }

    /** The statements that need variables of the compiler's own. */
    private int derived(Statement statement, int next, Enclosure scope) {
        if (statement instanceof Statement.Take take) {
            return block(Counted.take(take), next, scope);
        } else if (statement instanceof Statement.Within within) {
            return Counted.within(within, next, scope, places, this);
        } else if (statement instanceof Statement.ReadNumber read) {
            // A fraction is optional, but with or without it the number ends as an open pattern does.
            boolean open = read.format() instanceof NumberFormat.Digits digits
                    && digits.fraction().isPresent();
            return block(Numbers.read(read), open ? places.add(new Place.Close(next)) : next, scope);
        } else if (statement instanceof Statement.Summed summed) {
            return checksums.lower(summed, next, scope);
        } else if (statement instanceof Statement.Span span) {
            return spans.lower(span, next, scope);
        }
        return rules.call((Statement.Invoke) statement, next, scope);
    }

    private int immediate(Statement.Immediate statement, int next, Enclosure scope) {
        if (statement instanceof Statement.Append append) {
            return append(append.target(), append.value(), next, scope, append.at());
        } else if (statement instanceof Statement.Finish finish) {
            int done = places.perform(
                    Spans.closeAll(scope.spans()), places.add(new Place.Finish(finish.code())), finish.at());
            return places.perform(scope.ofChecksums(Enclosure.Sum::closing), done, finish.at());
        } else if (statement instanceof Statement.Break leave) {
            return scope.exits().ofLoop(leave.loop());
        } else if (statement instanceof Statement.Raise raise) {
            return places.release(raise.failure(), scope, raise.at());
        } else if (statement instanceof Statement.Call call) {
            int after = declarations.pausable().contains(call.hook()) ? obey(call, next) : next;
            return places.perform(
                    Spans.flush(scope.spans()), places.add(new Place.Do(action(call), after, call.at())), call.at());
        }
        return places.add(new Place.Do(action(statement), next, statement.at()));
    }

    private int conditional(Statement.If statement, int next, Enclosure scope) {
        if (statement.condition() instanceof Expr.Constant known) {
            return block(known.value() != 0 ? statement.then() : statement.otherwise(), next, scope);
        }
        if (onlyAssigns(statement) && Actions.exprs(action(statement)).size() <= MAX_STRUCTURED_IF) {
            return places.add(new Place.Do(action(statement), next, statement.at()));
        }
        int otherwise = block(statement.otherwise(), next, scope);
        int then = block(statement.then(), next, scope);
        return places.add(new Place.Branch(statement.condition(), then, otherwise, statement.at()));
    }

    private static boolean onlyAssigns(Statement statement) {
        return statement instanceof Statement.Assign
                || (statement instanceof Statement.If conditional
                        && conditional.then().stream().allMatch(Lowering::onlyAssigns)
                        && conditional.otherwise().stream().allMatch(Lowering::onlyAssigns));
    }

    /** For the statements that neither jump nor fail. */
    private static Action action(Statement statement) {
        if (statement instanceof Statement.Assign assign) {
            return new Action.Assign(assign.target(), assign.value());
        } else if (statement instanceof Statement.Fill fill) {
            return new Action.Fill(fill.target(), fill.bytes());
        } else if (statement instanceof Statement.Delete delete) {
            return new Action.Delete(delete.target());
        } else if (statement instanceof Statement.Call call) {
            return new Action.Call(call.hook(), Expr.Input.LAST, false);
        }
        Statement.If conditional = (Statement.If) statement;
        return new Action.When(
                conditional.condition(),
                conditional.then().stream().map(Lowering::action).toList(),
                conditional.otherwise().stream().map(Lowering::action).toList());
    }

    private int choice(Statement.Case statement, int next, Enclosure scope) {
        List<Integer> bodies = new ArrayList<>();
        Enclosure mismatch = scope;
        for (Statement.Clause clause : statement.clauses()) {
            int body = block(clause.body(), next, scope);
            bodies.add(body);
            if (clause.isElse()) {
                mismatch = scope.catching(List.of(Fault.NO_MATCH), body);
            }
        }
        Automata.Choice choice = automata.of(statement);
        // People write the common case first.
        Symbols firstLabel = statement.clauses().stream()
                .flatMap(clause -> clause.labels().stream())
                .findFirst()
                .map(label -> automata.of(label).state(0).onward())
                .orElse(Symbols.NONE);
        Origin origin = Origin.of("case", statement.at()).favouring(firstLabel);
        int entry = unfolding.choose(
                choice.dfa(),
                origin,
                state -> bodies.get(choice.clauses().get(state)),
                statement.clauses().stream().anyMatch(Statement.Clause::isElse),
                mismatch);
        for (int i = 0; i < bodies.size(); i++) {
            if (statement.clauses().get(i).isElse()) {
                return lookAhead(statement, statement.clauses().get(i), entry, bodies.get(i), origin, scope);
            }
        }
        return entry;
    }

    /** An {@code else} that keeps what it reads starts where the labels did, so they must decide before they consume. */
    private int lookAhead(
            Statement.Case choice, Statement.Clause clause, int entry, int otherwise, Origin origin, Enclosure scope) {
        Undecided labels = new Undecided(automata.of(choice).dfa());
        OptionalInt depth = labels.depth();
        Optional<Statement> keeper =
                depth.equals(OptionalInt.of(0)) ? Optional.empty() : Keeping.first(clause.body(), rules::named);
        if (keeper.isEmpty()) {
            return entry;
        } else if (depth.isEmpty()) {
            throw new GrammarException(new Diagnostic(
                            Problem.LABELS,
                            choice.at(),
                            "the labels can match any number of bytes before they fail, and 'else' would need them all",
                            "End the label before its repeat and match the rest in the clause, or bound the repeat, as in {1,16}.")
                    .withNote(new Diagnostic.Note(keeper.get().at(), "'else' keeps what it reads here")));
        }
        return places.add(new Place.Lookahead(entry, otherwise, labels, depth.getAsInt(), scope.limit(), origin));
    }

    private int obey(Statement.Call call, int next) {
        Expr verdict = new Expr.Load(Verdict.LATEST);
        Failure stopped = Failure.of(Fault.STOPPED, "stopped by the hook " + call.hook());
        int stop = places.add(new Place.Settle(places.add(new Place.Fail(stopped))));
        int pause = places.add(new Place.Pause(next, Origin.named("after " + call.hook(), call.at())));
        int halt = places.add(new Place.Branch(
                Exprs.compare(Relation.NOT_EQUAL, verdict, Verdict.PAUSE.number()), stop, pause, call.at()));
        return places.add(new Place.Branch(
                Exprs.compare(Relation.AT_LEAST, verdict, Verdict.PAUSE.number()), halt, next, call.at()));
    }
}
