package dev.lockstep.compiler.internal.flow;

import dev.lockstep.compiler.internal.model.Action;
import dev.lockstep.compiler.internal.model.Actions;
import dev.lockstep.compiler.internal.model.Buffer;
import dev.lockstep.compiler.internal.model.Declarations;
import dev.lockstep.compiler.internal.model.ErrorKind;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Exprs;
import dev.lockstep.compiler.internal.model.Failure;
import dev.lockstep.compiler.internal.model.NumberFormat;
import dev.lockstep.compiler.internal.model.Program;
import dev.lockstep.compiler.internal.model.Relation;
import dev.lockstep.compiler.internal.model.Statement;
import dev.lockstep.compiler.internal.model.Verdict;
import dev.lockstep.compiler.internal.source.Budget;
import dev.lockstep.compiler.internal.source.Limit;
import dev.lockstep.compiler.internal.source.Location;
import java.util.List;
import java.util.Optional;

/** Turns statements into places. It works from the back, so each statement is given the place that follows it. */
public final class Lowering {
    /** An {@code if} with more expression nodes than this becomes branches, which can be spread over methods. */
    private static final int MAX_STRUCTURED_IF = 120;

    private final StateNames names = new StateNames();
    private final Places places;
    private final PatternLowering patterns;
    private final Optionals optionals;
    private final Rules rules;
    private final Cases cases;
    private final Spans spans;
    private final Checksums checksums;
    private final Declarations declarations;

    private Lowering(Program program, Automata automata, boolean counters) {

        this.places = new Places(List.of(), counters ? Limit.STATES.most() : Integer.MAX_VALUE, program.at());
        this.patterns = new PatternLowering(places, this, automata, counters);
        this.optionals = new Optionals(places, this);
        this.rules = new Rules(program, places, this);
        this.cases = new Cases(places, this, automata, patterns, rules);
        this.spans = new Spans(places, this);
        this.checksums = new Checksums(places, this);
        this.declarations = program.declarations();
    }

    /** With {@code counters}, long bounded repeats are counted instead of unrolled, and the state budget applies. */
    public static Flow lower(Program program, Automata automata, boolean counters) {
        return new Lowering(program, automata, counters).flow(program);
    }

    private Flow flow(Program program) {
        int done = places.add(new Place.Done(StateOrigin.named("done", program.at())));
        int body = block(program.body(), done, Enclosure.OUTERMOST);
        if (!declarations.inputs().isEmpty()) {
            // The application can set inputs only on a parser that exists, so nothing may read them as it starts.
            body = places.add(new Place.Await(body, Optional.empty(), StateOrigin.named("first byte", program.at())));
        }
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
                patterns.hasCounted(),
                program.at());
    }

    StateNames names() {
        return names;
    }

    int block(List<Statement> statements, int next, Enclosure scope) {
        int entry = next;
        for (int i = statements.size() - 1; i >= 0; i--) {
            Budget.checkTime();
            Statement statement = statements.get(i);
            int after = entry;
            entry = names.lowering(statement, () -> statement(statement, after, scope));
        }
        return entry;
    }

    int append(Buffer target, Expr value, int next, Enclosure scope, Location at) {
        String room = target.capacity().isPresent() ? target.capacity().getAsInt() + " bytes" : "its size";
        Failure full = Failure.of(ErrorKind.OUT_OF_SPACE, "at most " + room + " in " + target.name());
        int overflow = places.release(full, scope, at);
        int store = places.add(new Place.Do(new Action.Append(target, value), next, at));
        return places.add(new Place.Branch(Exprs.isFull(target), overflow, store, at));
    }

    private int statement(Statement statement, int next, Enclosure scope) {
        return switch (statement.kind()) {
            case ASSIGN, FILL, DELETE -> places.add(new Place.Do(action(statement), next, statement.at()));
            case APPEND ->
                append(
                        ((Statement.Append) statement).target(),
                        ((Statement.Append) statement).value(),
                        next,
                        scope,
                        statement.at());
            case CALL -> call((Statement.Call) statement, next, scope);
            case FINISH -> finish((Statement.Finish) statement, scope);
            case BREAK -> scope.exits().ofLoop(((Statement.Break) statement).loop());
            case RAISE -> places.release(((Statement.Raise) statement).failure(), scope, statement.at());
            case IF -> conditional((Statement.If) statement, next, scope);
            case MATCH -> patterns.match((Statement.Match) statement, next, scope);
            case WAIT -> patterns.waitFor((Statement.Wait) statement, next, scope);
            case CASE -> cases.lower((Statement.Case) statement, next, scope);
            case MAYBE -> optionals.lower((Statement.Maybe) statement, next, scope);
            case YIELD -> pause((Statement.Yield) statement, next, scope);
            case LOOP -> loop((Statement.Loop) statement, next, scope);
            case TRY -> attempt((Statement.Try) statement, next, scope);
            case FOREACH -> each((Statement.Foreach) statement, next, scope);
            case TAKE -> block(Counted.take((Statement.Take) statement), next, scope);
            case WITHIN -> Counted.within((Statement.Within) statement, next, scope, places, this);
            case READ_NUMBER -> read((Statement.ReadNumber) statement, next, scope);
            case SUMMED -> checksums.lower((Statement.Summed) statement, next, scope);
            case SPAN -> spans.lower((Statement.Span) statement, next, scope);
            case INVOKE -> rules.call((Statement.Invoke) statement, next, scope);
        };
    }

    private int pause(Statement.Yield yield, int next, Enclosure scope) {
        int pause =
                places.add(new Place.Yield(yield.code(), next, StateOrigin.named("after " + yield.code(), yield.at())));
        return places.add(
                new Place.Await(pause, scope.limit(), StateOrigin.named("yield " + yield.code(), yield.at())));
    }

    private int loop(Statement.Loop loop, int next, Enclosure scope) {
        int round = places.reserve();
        int head = block(loop.body(), round, scope.with(scope.exits().inLoop(loop.id(), next)));
        places.set(round, new Place.Round(head, loop.at()));
        return head;
    }

    private int attempt(Statement.Try attempt, int next, Enclosure scope) {
        int handler = block(attempt.handler(), next, scope);
        return block(attempt.body(), next, scope.catching(attempt.caught(), handler));
    }

    private int each(Statement.Foreach each, int next, Enclosure scope) {
        return block(each.body(), next, scope.forEachByte(each.actions(), each.at()));
    }

    private int read(Statement.ReadNumber read, int next, Enclosure scope) {
        // A fraction is optional, but with or without it the number ends as an open pattern does.
        boolean open = read.format() instanceof NumberFormat.Digits digits
                && digits.fraction().isPresent();
        return block(NumberLowering.read(read), open ? places.add(new Place.Close(next)) : next, scope);
    }

    private int finish(Statement.Finish finish, Enclosure scope) {
        int done =
                places.perform(Spans.closeAll(scope.spans()), places.add(new Place.Finish(finish.code())), finish.at());
        return places.perform(scope.ofChecksums(Enclosure.Sum::closing), done, finish.at());
    }

    private int call(Statement.Call call, int next, Enclosure scope) {
        int after = declarations.pausable().contains(call.hook()) ? obey(call, next) : next;
        Action action = new Action.Call(call.hook(), Expr.Input.LAST, false);
        return places.perform(
                Spans.flush(scope.spans()), places.add(new Place.Do(action, after, call.at())), call.at());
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
        }
        Statement.If conditional = (Statement.If) statement;
        return new Action.When(
                conditional.condition(),
                conditional.then().stream().map(Lowering::action).toList(),
                conditional.otherwise().stream().map(Lowering::action).toList());
    }

    private int obey(Statement.Call call, int next) {
        Expr verdict = new Expr.Load(Verdict.LATEST);
        Failure stopped = Failure.of(ErrorKind.STOPPED, "stopped by the hook " + call.hook());
        int stop = places.add(new Place.Settle(places.add(new Place.Fail(stopped))));
        int pause = places.add(new Place.Pause(next, StateOrigin.named("after " + call.hook(), call.at())));
        int halt = places.add(new Place.Branch(
                Exprs.compare(Relation.NOT_EQUAL, verdict, Verdict.PAUSE.number()), stop, pause, call.at()));
        return places.add(new Place.Branch(
                Exprs.compare(Relation.AT_LEAST, verdict, Verdict.PAUSE.number()), halt, next, call.at()));
    }
}
