package dev.lockstep.compiler.internal.flow;

import dev.lockstep.compiler.internal.model.Action;
import dev.lockstep.compiler.internal.model.ErrorKind;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Exprs;
import dev.lockstep.compiler.internal.model.Failure;
import dev.lockstep.compiler.internal.model.Program;
import dev.lockstep.compiler.internal.model.Rule;
import dev.lockstep.compiler.internal.model.Statement;
import dev.lockstep.compiler.internal.source.Budget;
import dev.lockstep.compiler.internal.source.Diagnostic;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Location;
import dev.lockstep.compiler.internal.source.Problem;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/**
 * Lowers calls of rules.
 *
 * <p>A rule is lowered once for each kind of surroundings that it is called in: which errors have a handler, which
 * {@code do} blocks and spans cover it, whether input is limited. Where the handlers are does not matter, because every
 * way out of a rule, by its end or by an error, is a return, and the call's site knows where each leads.
 */
public final class Rules {
    /** In {@code shape}, each exit is replaced by its index among the ways out. Index 0 is the rule's end. */
    private record Surroundings(String rule, Enclosure shape) {}

    /** For each way out, its place and where each site goes on from it. */
    private record Copy(Surroundings surroundings, int entry, List<Integer> exits, List<List<Integer>> returns) {}

    private final Places places;
    private final Lowering lowering;
    private final CallStack stack;
    private final Map<String, Rule> rules = new HashMap<>();
    private final Map<Surroundings, Copy> copies = new LinkedHashMap<>();
    private final Deque<Copy> pending = new ArrayDeque<>();

    Rules(Program program, Places places, Lowering lowering) {
        this.places = places;
        this.lowering = lowering;
        this.stack = new CallStack(program.stack());
        program.rules().forEach(rule -> rules.put(rule.name(), rule));
    }

    Rule named(String name) {
        return Objects.requireNonNull(rules.get(name));
    }

    List<Action> atStart() {
        return copies.isEmpty() ? List.of() : List.of(new Action.Assign(stack.depth(), Exprs.integer(0)));
    }

    int call(Statement.Invoke call, int next, Enclosure scope) {
        refuseGrowth(scope, call.at());
        List<Integer> targets = new ArrayList<>(List.of(next));
        IntUnaryOperator number = target -> {
            targets.add(target);
            return targets.size() - 1;
        };
        Surroundings surroundings =
                new Surroundings(call.rule(), scope.ofCallee().redirect(number, number));
        Copy copy = copies.computeIfAbsent(surroundings, fresh -> newCopy(fresh, targets.size()));
        int site = copy.returns().get(0).size();
        if (site == CallStack.MAX_SITES) {
            throw new GrammarException(
                    Problem.LIMIT, call.at(), "this rule is called from more than " + site + " places", "Use a loop.");
        }
        Map<Integer, Integer> landings = new HashMap<>();
        for (int exit = 0; exit < targets.size(); exit++) {
            copy.returns()
                    .get(exit)
                    .add(landings.computeIfAbsent(
                            targets.get(exit), to -> places.perform(leaving(scope), to, call.at())));
        }
        int enter = places.perform(
                entering(site, scope), places.add(new Place.Enter(copy.entry(), site, call.at())), call.at());
        if (!scope.inRule()) {
            return enter;
        }
        Failure full = Failure.of(ErrorKind.TOO_DEEP, "at most " + stack.size() + " levels of nesting");
        return places.add(new Place.Branch(stack.isFull(), places.release(full, scope, call.at()), enter, call.at()));
    }

    private Copy newCopy(Surroundings surroundings, int exits) {
        Budget.hold(surroundings.shape().footprint());
        Copy copy = new Copy(surroundings, places.reserve(), new ArrayList<>(), new ArrayList<>());
        for (int i = 0; i < exits; i++) {
            copy.exits().add(places.reserve());
            copy.returns().add(new ArrayList<>());
        }
        pending.add(copy);
        return copy;
    }

    /** The callee numbers its limits from 1 again, starting with the caller's innermost, so the caller saves its own. */
    private List<Action> entering(int site, Enclosure scope) {
        List<Action> actions = new ArrayList<>();
        for (int level = 1; level <= scope.limits(); level++) {
            actions.add(
                    new Action.Store(stack.savedLimits(level), stack.free(), new Expr.Load(Enclosure.limit(level))));
        }
        if (scope.limits() > 1) {
            actions.add(new Action.Assign(Enclosure.limit(1), new Expr.Load(Enclosure.limit(scope.limits()))));
        }
        actions.addAll(stack.push(site));
        return actions;
    }

    private List<Action> leaving(Enclosure scope) {
        List<Action> actions = new ArrayList<>(List.of(stack.pop()));
        for (int level = 1; level <= scope.limits(); level++) {
            actions.add(new Action.Assign(
                    Enclosure.limit(level), new Expr.Element(stack.savedLimits(level), stack.free())));
        }
        return actions;
    }

    /** Lowers the bodies of all the rules that have been called, and of those that they call. */
    void lowerBodies() {
        while (!pending.isEmpty()) {
            Copy copy = pending.remove();
            Rule rule = named(copy.surroundings().rule());
            Enclosure scope = copy.surroundings().shape().redirect(copy.exits()::get, copy.exits()::get);
            int body = lowering.names()
                    .within(
                            rule.name(),
                            rule.at(),
                            () -> lowering.block(rule.body(), copy.exits().get(0), scope));
            places.set(copy.entry(), new Place.Skip(new RuleLocals(rule, stack, places).entering(body)));
        }
        for (Copy copy : copies.values()) {
            RuleLocals locals = new RuleLocals(named(copy.surroundings().rule()), stack, places);
            for (int exit = 0; exit < copy.exits().size(); exit++) {
                int leave =
                        places.add(new Place.Return(stack.top(), copy.returns().get(exit)));
                places.set(copy.exits().get(exit), new Place.Skip(locals.leaving(leave)));
            }
        }
    }

    /** Needs the whole flow. */
    void refuseLeftRecursion() {
        copies.values()
                .forEach(copy -> FirstSet.of(
                        places::get, copy.entry(), id -> !copy.exits().contains(id)));
    }

    /** A block that covers its own rule's call would be in force once more at each level. */
    private static void refuseGrowth(Enclosure scope, Location call) {
        Set<Location> seen = new HashSet<>();
        List<Location> blocks = Stream.concat(
                        scope.perByte().stream().map(Enclosure.PerByte::at),
                        scope.checksums().stream().map(Enclosure.Sum::at))
                .toList();
        for (Location block : blocks) {
            if (!seen.add(block)) {
                throw new GrammarException(new Diagnostic(
                                Problem.MISPLACED,
                                block,
                                "this block covers a call that leads back to it",
                                "Move it around the outermost call, or around only the part that does not recurse.")
                        .withNote(new Diagnostic.Note(call, "the call is here")));
            }
        }
    }

    static GrammarException leftRecursion(Location at) {
        return new GrammarException(
                Problem.NO_PROGRESS,
                at,
                "a rule can come back to this without consuming anything",
                "Match something before the rule calls itself, or write the repetition as a loop.");
    }

    public static GrammarException tooManyEmptyCalls(Location at) {
        return new GrammarException(
                Problem.LIMIT,
                at,
                "too many rule calls can follow one another here without consuming anything",
                "Make the rules match at least one byte.");
    }
}
