package dev.lockstep.workbench.grammar;

import dev.lockstep.compiler.internal.model.Program;
import dev.lockstep.compiler.internal.model.Statement;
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
}
