package dev.lockstep.compiler.internal.model;

import dev.lockstep.compiler.internal.source.Location;
import java.util.List;
import java.util.Optional;

/** A statement of a checked grammar. */
public sealed interface Statement {
    /** One for each record, as {@link Action.Kind} explains. */
    enum Kind {
        ASSIGN,
        FILL,
        APPEND,
        DELETE,
        CALL,
        FINISH,
        BREAK,
        IF,
        MATCH,
        WAIT,
        YIELD,
        LOOP,
        MAYBE,
        CASE,
        TRY,
        FOREACH,
        RAISE,
        TAKE,
        WITHIN,
        SPAN,
        READ_NUMBER,
        SUMMED,
        INVOKE
    }

    Kind kind();

    Location at();

    /** Whether it runs without a byte to look at. */
    default boolean isAction() {
        return this instanceof Immediate
                || (this instanceof If
                        && blocks().stream().flatMap(List::stream).allMatch(Statement::isAction));
    }

    /** The blocks directly inside it. */
    default List<List<Statement>> blocks() {
        return switch (kind()) {
            case IF -> List.of(((If) this).then(), ((If) this).otherwise());
            case CASE -> ((Case) this).clauses().stream().map(Clause::body).toList();
            case TRY -> List.of(((Try) this).body(), ((Try) this).handler());
            case FOREACH -> List.of(((Foreach) this).body(), ((Foreach) this).actions());
            case LOOP, MAYBE, WITHIN, SPAN, SUMMED -> List.of(((Wrapper) this).body());
            case ASSIGN,
                    FILL,
                    APPEND,
                    DELETE,
                    CALL,
                    FINISH,
                    BREAK,
                    RAISE,
                    MATCH,
                    WAIT,
                    YIELD,
                    TAKE,
                    READ_NUMBER,
                    INVOKE -> List.of();
        };
    }

    /** Whether a block could catch an error and go on. */
    static boolean mayRecover(List<Statement> block) {
        return block.stream()
                .anyMatch(statement -> statement instanceof Try
                        || statement instanceof Invoke
                        || statement.blocks().stream().anyMatch(Statement::mayRecover));
    }

    /** The statements that have exactly one block. */
    sealed interface Wrapper extends Statement {
        List<Statement> body();
    }

    /** The statements that are always actions. */
    sealed interface Immediate extends Statement {}

    /** The value is a boolean for a boolean target, and otherwise has any integer type. */
    record Assign(Variable target, Expr value, Location at) implements Immediate {
        @Override
        public Kind kind() {
            return Kind.ASSIGN;
        }
    }

    /** Sets a string to bytes that fit, one to a character. */
    record Fill(Buffer target, String bytes, Location at) implements Immediate {
        @Override
        public Kind kind() {
            return Kind.FILL;
        }
    }

    /** Appends the low byte of an integer. */
    record Append(Buffer target, Expr value, Location at) implements Immediate {
        @Override
        public Kind kind() {
            return Kind.APPEND;
        }
    }

    record Delete(Buffer target, Location at) implements Immediate {
        @Override
        public Kind kind() {
            return Kind.DELETE;
        }
    }

    record Call(String hook, Location at) implements Immediate {
        @Override
        public Kind kind() {
            return Kind.CALL;
        }
    }

    record Finish(Optional<String> code, Location at) implements Immediate {
        @Override
        public Kind kind() {
            return Kind.FINISH;
        }
    }

    /** Leaves the enclosing loop that has this id. */
    record Break(int loop, Location at) implements Immediate {
        @Override
        public Kind kind() {
            return Kind.BREAK;
        }
    }

    /** An {@code elif} is an {@code If} alone in {@code otherwise}. */
    record If(Expr condition, List<Statement> then, List<Statement> otherwise, Location at) implements Statement {
        @Override
        public Kind kind() {
            return Kind.IF;
        }
    }

    record Match(Pattern pattern, Optional<Buffer> into, Location at) implements Statement {
        @Override
        public Kind kind() {
            return Kind.MATCH;
        }
    }

    record Wait(Pattern pattern, Location at) implements Statement {
        @Override
        public Kind kind() {
            return Kind.WAIT;
        }
    }

    record Yield(String code, Location at) implements Statement {
        @Override
        public Kind kind() {
            return Kind.YIELD;
        }
    }

    /** The id is unique in the program. */
    record Loop(int id, Optional<String> name, List<Statement> body, Location at) implements Wrapper {
        @Override
        public Kind kind() {
            return Kind.LOOP;
        }
    }

    /** An {@code optional} block. */
    record Maybe(List<Statement> body, Location at) implements Wrapper {
        @Override
        public Kind kind() {
            return Kind.MAYBE;
        }
    }

    /** At most one clause is the {@code else}. */
    record Case(boolean greedy, List<Clause> clauses, Location at) implements Statement {
        @Override
        public Kind kind() {
            return Kind.CASE;
        }
    }

    record Clause(List<Pattern> labels, boolean isElse, int priority, List<Statement> body) {}

    record Try(List<Statement> body, List<ErrorKind> caught, List<Statement> handler, Location at)
            implements Statement {
        @Override
        public Kind kind() {
            return Kind.TRY;
        }
    }

    record Foreach(List<Statement> body, List<Statement> actions, Location at) implements Statement {
        @Override
        public Kind kind() {
            return Kind.FOREACH;
        }
    }

    /** Raises one of the catchable errors. */
    record Raise(Failure failure, Location at) implements Immediate {
        @Override
        public Kind kind() {
            return Kind.RAISE;
        }
    }

    /** Consumes exactly so many bytes. The count has any integer type; a negative one is an overflow. */
    record Take(Expr count, Optional<Buffer> into, Location at) implements Statement {
        @Override
        public Kind kind() {
            return Kind.TAKE;
        }
    }

    /** The body sees the end of input after so many bytes, and must consume them all. */
    record Within(Expr length, List<Statement> body, Location at) implements Wrapper {
        @Override
        public Kind kind() {
            return Kind.WITHIN;
        }
    }

    /** Hands all that the body consumes to the application, in place. */
    record Span(String name, List<Statement> body, Location at) implements Wrapper {
        @Override
        public Kind kind() {
            return Kind.SPAN;
        }
    }

    /** Reads a number into a variable, which is unchanged if that fails. */
    record ReadNumber(Variable target, NumberFormat format, Location at) implements Statement {
        @Override
        public Kind kind() {
            return Kind.READ_NUMBER;
        }
    }

    /** Leaves the checksum of all that the body consumes in an integer. */
    record Summed(Variable target, Checksum checksum, List<Statement> body, Location at) implements Wrapper {
        @Override
        public Kind kind() {
            return Kind.SUMMED;
        }
    }

    /** Runs a rule. */
    record Invoke(String rule, Location at) implements Statement {
        @Override
        public Kind kind() {
            return Kind.INVOKE;
        }
    }
}
