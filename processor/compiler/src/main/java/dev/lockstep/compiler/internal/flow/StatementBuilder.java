package dev.lockstep.compiler.internal.flow;

import dev.lockstep.compiler.internal.model.Buffer;
import dev.lockstep.compiler.internal.model.ErrorKind;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Exprs;
import dev.lockstep.compiler.internal.model.Failure;
import dev.lockstep.compiler.internal.model.Pattern;
import dev.lockstep.compiler.internal.model.Regex;
import dev.lockstep.compiler.internal.model.Statement;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.Symbols;
import dev.lockstep.compiler.internal.model.Variable;
import dev.lockstep.compiler.internal.source.Location;
import java.util.List;
import java.util.Optional;

/** Shorthand for writing a derived statement in terms of simpler ones, all at its location. */
record StatementBuilder(Location at) {
    /** Derived loops never nest, and a grammar's own have ids from 0. */
    private static final int LOOP = -1;

    static final Expr BYTE = Expr.Input.LAST;

    /** Scratch space of 32 or 64 bits. No two derived statements are in progress at once, so they can share it. */
    static Variable scratch(String name, boolean wide) {
        return Variable.hidden(name + (wide ? "64" : "32"), new Storage.Int(wide ? 8 : 4, false));
    }

    static Expr load(Variable variable) {
        return new Expr.Load(variable);
    }

    Statement set(Variable target, Expr value) {
        return new Statement.Assign(target, value, at);
    }

    Statement set(Variable target, long value) {
        return set(target, Exprs.constant(target.storage().type(), value));
    }

    Statement when(Expr condition, List<Statement> then, List<Statement> otherwise) {
        return new Statement.If(condition, then, otherwise, at);
    }

    Statement when(Expr condition, Statement... then) {
        return when(condition, List.of(then), List.of());
    }

    Statement overflowIf(Expr condition, String expected) {
        return when(condition, new Statement.Raise(Failure.of(ErrorKind.OVERFLOW, expected), at));
    }

    Statement one(Symbols symbols, Optional<Buffer> into) {
        return new Statement.Match(pattern(new Regex.OneOf(symbols)), into, at);
    }

    Statement one(Symbols symbols) {
        return one(symbols, Optional.empty());
    }

    /** Runs the actions for each of a number of bytes from a set. */
    Statement each(Symbols symbols, int min, int max, Statement... actions) {
        Pattern run = pattern(new Regex.Repeat(new Regex.OneOf(symbols), min, max));
        return new Statement.Foreach(List.of(new Statement.Match(run, Optional.empty(), at)), List.of(actions), at);
    }

    Statement maybe(Statement... body) {
        return new Statement.Maybe(List.of(body), at);
    }

    Statement loop(Statement... body) {
        return new Statement.Loop(LOOP, Optional.empty(), List.of(body), at);
    }

    Statement breakIf(Expr condition) {
        return when(condition, new Statement.Break(LOOP, at));
    }

    private Pattern pattern(Regex regex) {
        return new Pattern(List.of(new Pattern.Part(regex, at)), at);
    }
}
