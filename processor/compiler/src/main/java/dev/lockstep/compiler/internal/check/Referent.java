package dev.lockstep.compiler.internal.check;

import dev.lockstep.compiler.internal.model.Output;
import dev.lockstep.compiler.internal.model.Pattern;
import dev.lockstep.compiler.internal.syntax.Declaration;
import dev.lockstep.compiler.internal.syntax.Term;
import java.util.List;

/** What a name stands for. */
sealed interface Referent {
    Declaration.Kind kind();

    record Out(Output output) implements Referent {
        @Override
        public Declaration.Kind kind() {
            return Declaration.Kind.OUT;
        }
    }

    /** A hook, a span or a result code, by its declared name. */
    record Named(Declaration.Kind kind, String name) implements Referent {}

    /** A macro or a rule. */
    record Routine(Declaration.Routine declared) implements Referent {
        @Override
        public Declaration.Kind kind() {
            return Declaration.Kind.MACRO;
        }
    }

    record Loop(int id) implements Referent {
        @Override
        public Declaration.Kind kind() {
            return Declaration.Kind.LOOP;
        }
    }

    /** A pattern, with the number of nodes that each use of it adds to the program. */
    record Match(List<Pattern.Part> parts, long size) implements Referent {
        @Override
        public Declaration.Kind kind() {
            return Declaration.Kind.MATCH;
        }
    }

    /** A value, with the scope that it was written in. Its type depends on its use, so it is checked there. */
    record Value(Term term, Scope scope) implements Referent {
        @Override
        public Declaration.Kind kind() {
            return Declaration.Kind.EXPR;
        }
    }
}
