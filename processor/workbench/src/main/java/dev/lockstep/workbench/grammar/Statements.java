package dev.lockstep.workbench.grammar;

import dev.lockstep.compiler.internal.model.Pattern;
import dev.lockstep.compiler.internal.model.Program;
import dev.lockstep.compiler.internal.model.Statement;
import dev.lockstep.compiler.internal.source.Location;
import java.util.List;
import java.util.stream.Stream;

/** Walks a grammar. */
final class Statements {
    private Statements() {}

    /** Every block, at any depth, those of rules included. */
    static Stream<List<Statement>> blocks(Program program) {
        return Stream.concat(Stream.of(program.body()), program.rules().stream().map(rule -> rule.body()))
                .flatMap(Statements::blocks);
    }

    private static Stream<List<Statement>> blocks(List<Statement> block) {
        return Stream.concat(
                Stream.of(block),
                block.stream().flatMap(statement -> statement.blocks().stream()).flatMap(Statements::blocks));
    }

    static Stream<Statement> all(Program program) {
        return blocks(program).flatMap(List::stream);
    }

    /** None, unless it is a {@code case}. */
    static Stream<Pattern> labels(Statement statement) {
        return statement instanceof Statement.Case choice
                ? choice.clauses().stream().flatMap(clause -> clause.labels().stream())
                : Stream.empty();
    }

    /** What an input can reach: each statement, and each label. */
    static Stream<Location> places(Program program) {
        return all(program)
                .flatMap(statement -> Stream.concat(
                        Stream.of(statement.at()), labels(statement).map(Pattern::at)));
    }
}
