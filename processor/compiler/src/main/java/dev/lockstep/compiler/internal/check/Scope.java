package dev.lockstep.compiler.internal.check;

import dev.lockstep.compiler.internal.model.Output;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Limit;
import dev.lockstep.compiler.internal.source.Location;
import dev.lockstep.compiler.internal.source.Problem;
import dev.lockstep.compiler.internal.syntax.Term;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a piece of text stands in the expanded program.
 *
 * @param parameters those of the macro whose text this is, or the locals of the rule; never a caller's
 * @param call the call that is being expanded
 * @param loop the innermost loop around this place, through any macro calls
 * @param depth the blocks and calls around this place
 * @param branches the {@code if} and {@code elif} branches that lead here
 * @param inRule whether this is in the body of a rule
 * @param limited whether a {@code within} block is around this place, in the same rule or parser
 */
record Scope(
        Map<String, Referent> parameters,
        @Nullable Call call,
        @Nullable Loop loop,
        int depth,
        int branches,
        boolean inRule,
        boolean limited) {
    static final Scope TOP = new Scope(Map.of(), null, null, 0, 0, false, false);

    /** The macros are the one called and those passed to it, by name: together they decide what the call expands to. */
    record Call(List<String> macros, Location at, @Nullable Call caller) {}

    record Loop(int id, Optional<Term.Name> name, @Nullable Loop outer) {}

    static Scope ofRule(Map<String, Output> locals) {
        Map<String, Referent> visible = new HashMap<>();
        locals.forEach((name, local) -> visible.put(name, new Referent.Out(local)));
        return new Scope(visible, null, null, 0, 0, true, false);
    }

    /** A place in this scope's text, with the calls that brought it in. */
    Location locate(Location written) {
        return written.within(call == null ? null : call.at());
    }

    GrammarException error(Problem problem, Location written, String message, String remedy) {
        return new GrammarException(problem, locate(written), message, remedy);
    }

    Optional<Referent> parameter(Term term) {
        return term instanceof Term.Name name ? Optional.ofNullable(parameters.get(name.text())) : Optional.empty();
    }

    /** Innermost first. */
    Stream<Loop> loops() {
        return Stream.iterate(loop, Objects::nonNull, Loop::outer);
    }

    /** Innermost first. */
    Stream<Call> calls() {
        return Stream.iterate(call, Objects::nonNull, Call::caller);
    }

    Scope inBlock(Location at) {
        Limit.NESTING.check(depth + 1L, at);
        return new Scope(parameters, call, loop, depth + 1, branches, inRule, limited);
    }

    Scope inBranch(Location at) {
        Limit.BRANCHES.check(branches + 1L, at);
        return new Scope(parameters, call, loop, depth, branches + 1, inRule, limited);
    }

    /** A loop's name hides a {@code loop} parameter of that name. */
    Scope inLoop(int id, Optional<Term.Name> name) {
        Map<String, Referent> visible = parameters;
        if (name.flatMap(this::parameter)
                .filter(Referent.Loop.class::isInstance)
                .isPresent()) {
            visible = new HashMap<>(parameters);
            visible.remove(name.orElseThrow().text());
        }
        return new Scope(visible, call, new Loop(id, name, loop), depth, branches, inRule, limited);
    }

    Scope inMacro(List<String> macros, Map<String, Referent> arguments, Location at) {
        return new Scope(arguments, new Call(macros, at, call), loop, depth, branches, inRule, limited).inBlock(at);
    }

    Scope inLimit() {
        return new Scope(parameters, call, loop, depth, branches, inRule, true);
    }

    /** Whether {@code end} can be the end of a block. A rule may be called inside one. */
    boolean mayBeLimited() {
        return limited || inRule;
    }
}
