package dev.lockstep.compiler.internal.flow;

import dev.lockstep.compiler.internal.model.Edge;
import dev.lockstep.compiler.internal.model.ErrorKind;
import dev.lockstep.compiler.internal.model.Statement;
import dev.lockstep.compiler.internal.model.Symbols;
import dev.lockstep.compiler.internal.pattern.Dfa;
import dev.lockstep.compiler.internal.pattern.Undecided;
import dev.lockstep.compiler.internal.source.Diagnostic;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;

/** Lowers a {@code case}: its clauses, the automaton of its labels, and the lookahead that its {@code else} may need. */
record Cases(Places places, Lowering lowering, Automata automata, PatternLowering patterns, Rules rules) {
    int lower(Statement.Case statement, int next, Enclosure scope) {
        List<Integer> bodies = new ArrayList<>();
        Enclosure mismatch = scope;
        for (Statement.Clause clause : statement.clauses()) {
            int body = lowering.block(clause.body(), next, scope);
            bodies.add(body);
            if (clause.isElse()) {
                mismatch = scope.catching(List.of(ErrorKind.NO_MATCH), body);
            }
        }
        Automata.Choice choice = automata.of(statement);
        // People write the common case first.
        Symbols firstLabel = statement.clauses().stream()
                .flatMap(clause -> clause.labels().stream())
                .findFirst()
                .map(label -> automata.of(label).state(0).onward())
                .orElse(Symbols.NONE);
        StateOrigin origin = lowering.names().of("case", statement.at()).favouring(firstLabel);
        int entry = patterns.choose(
                choice.dfa(),
                byLabel(statement, choice.dfa(), origin),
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

    /** Past the first byte, a state is called after a label that it can still come to. */
    private IntFunction<StateOrigin> byLabel(Statement.Case statement, Dfa dfa, StateOrigin origin) {
        List<StateOrigin> labels = statement.clauses().stream()
                .flatMap(clause -> clause.labels().stream())
                .map(label -> StateNames.literal(automata.of(label))
                        .map(origin::renamed)
                        .orElse(origin))
                .toList();
        StateOrigin[] origins = new StateOrigin[dfa.states().size()];
        origins[0] = origin;
        // States are numbered breadth first, so most edges lead to one that has its name by now.
        for (int id = origins.length - 1; id > 0; id--) {
            Dfa.State state = dfa.state(id);
            int next = state.edges().stream().mapToInt(Edge::target).max().orElse(0);
            origins[id] = state.accepts() ? labels.get(state.complete().get(0)) : next > id ? origins[next] : origin;
        }
        return state -> origins[state];
    }

    /** An {@code else} that keeps what it reads starts where the labels did, so they must decide before they consume. */
    private int lookAhead(
            Statement.Case choice,
            Statement.Clause clause,
            int entry,
            int otherwise,
            StateOrigin origin,
            Enclosure scope) {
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
}
