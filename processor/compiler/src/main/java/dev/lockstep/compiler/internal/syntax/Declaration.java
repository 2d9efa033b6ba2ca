package dev.lockstep.compiler.internal.syntax;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A declaration of one name, as written. */
public sealed interface Declaration {
    Term.Name name();

    /** An output, a local or an input. */
    record Out(Term.Name name, Role role, OutType type, Optional<Term> initial) implements Declaration {
        public boolean local() {
            return role == Role.LOCAL;
        }

        public Out renamed(String text) {
            return new Out(new Term.Name(text, name.at()), role, type, initial);
        }
    }

    /** The word that declares an {@link Out}. */
    enum Role {
        OUT,
        /** Scratch space, which an interface has no getter for. */
        LOCAL,
        /** The application sets it, and the grammar only reads it. */
        IN
    }

    sealed interface Callback extends Declaration {}

    record Hook(Term.Name name, boolean pausable) implements Callback {}

    record Span(Term.Name name) implements Callback {}

    record FinishCode(Term.Name name) implements Declaration {}

    record YieldCode(Term.Name name) implements Declaration {}

    sealed interface Routine extends Declaration {}

    record Macro(Term.Name name, List<Parameter> parameters, List<Step> body) implements Routine {}

    record Rule(Term.Name name, List<Out> locals, List<Step> body) implements Routine {}

    /** The layout of a type that is declared in the text alone, or with an empty name that of a {@code @Message}. */
    record Message(Term.Name name, List<LayoutStep> body) implements Declaration {}

    /** Its name is its keyword. */
    record Stack(Term.Name name, int depth) implements Declaration {}

    record Parameter(Kind kind, Term.Name name) {}

    /** What a macro's parameter stands for. */
    enum Kind {
        OUT,
        MATCH,
        EXPR,
        HOOK,
        MACRO,
        LOOP,
        FINISHCODE,
        YIELDCODE,
        SPAN;

        public String keyword() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    sealed interface OutType {}

    record BoolType() implements OutType {}

    record IntType(boolean signed, Optional<Term.Numeral> size) implements OutType {}

    record RealType(int bytes) implements OutType {}

    record EnumType(List<Term.Name> values) implements OutType {}

    record StrType(Term.Numeral size, boolean terminated) implements OutType {}

    record RawType(Term.Name cType) implements OutType {}
}
