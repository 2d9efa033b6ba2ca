package dev.lockstep.compiler.internal.syntax;

import dev.lockstep.compiler.internal.model.Regex;
import dev.lockstep.compiler.internal.source.Location;
import java.math.BigInteger;
import java.util.List;

/** A pattern or a value as written. They share a type because a macro's argument may be either. */
public sealed interface Term {
    Location at();

    /** Also {@code end}, {@code true} and {@code false}, which a parameter can hide. */
    record Name(String text, Location at) implements Term {
        /** The required module that it is written in, or nothing. */
        public String module() {
            return at.source().module();
        }

        /** Differs from the same name in any other module. */
        public String qualified() {
            return module().isEmpty() ? text : module() + "." + text;
        }
    }

    /** An integer or a character constant, from -2^63 to 2^64 - 1. */
    record Numeral(BigInteger value, Location at) implements Term {}

    /** A string, one byte to a character. */
    record Quoted(String bytes, Suffix suffix, Location at) implements Term {}

    enum Suffix {
        NONE,
        IGNORE_CASE,
        HEX
    }

    /** A regex of either kind, with the number of its nodes. */
    record Slashed(Regex regex, int size, Location at) implements Term {}

    /** Patterns side by side in parentheses. */
    record Group(List<Term> parts, Location at) implements Term {}

    record Bracketed(Term expression, Location at) implements Term {}

    record Last(Location at) implements Term {}

    record Offset(Location at) implements Term {}

    record Length(Name buffer, Location at) implements Term {}

    record Index(Name buffer, Term index, Location at) implements Term {}

    record Prefix(String operator, Term operand, Location at) implements Term {}

    record Infix(String operator, Term left, Term right, Location at) implements Term {}
}
