package dev.lockstep.compiler.internal.syntax;

import dev.lockstep.compiler.internal.model.Checksum;
import dev.lockstep.compiler.internal.model.ErrorKind;
import dev.lockstep.compiler.internal.model.NumberFormat;
import dev.lockstep.compiler.internal.source.Location;
import java.util.List;
import java.util.Optional;

/** A statement as written. The place of one that has a block is its keyword. */
public sealed interface Step {
    Location at();

    record Match(Term pattern, Location at) implements Step {}

    record Wait(Term pattern, Location at) implements Step {}

    record Assign(Term.Name target, Term value, Location at) implements Step {}

    /** Of a pattern's bytes or of one value. */
    record Append(Term.Name target, Term value, Location at) implements Step {}

    record Delete(Term.Name target, Location at) implements Step {}

    /** Of a macro, a rule or a hook. */
    record Call(Term.Name callee, List<Term> arguments, Location at) implements Step {}

    record Finish(Optional<Term.Name> code, Location at) implements Step {}

    record Yield(Term.Name code, Location at) implements Step {}

    record Break(Optional<Term.Name> loop, Location at) implements Step {}

    record Loop(Optional<Term.Name> name, List<Step> body, Location at) implements Step {}

    record Maybe(List<Step> body, Location at) implements Step {}

    record Try(List<Step> body, List<ErrorKind> caught, List<Step> handler, Location at) implements Step {}

    record Foreach(List<Step> body, List<Step> actions, Location at) implements Step {}

    record If(List<Branch> branches, List<Step> otherwise, Location at) implements Step {}

    record Branch(Term condition, List<Step> body, Location at) {}

    record Case(boolean greedy, List<Clause> clauses, Location at) implements Step {}

    /** The labels are patterns; each "else" among them is kept apart. */
    record Clause(List<Term> labels, List<Term.Name> elses, int priority, List<Step> body) {}

    /** Stands for the body of a macro that only a layout can call. */
    record OfLayout(Location at) implements Step {}

    record Raise(ErrorKind fault, Optional<Term> expected, Location at) implements Step {}

    record Take(Term count, Optional<Term.Name> into, Location at) implements Step {}

    record Read(Term.Name target, NumberFormat format, Location at) implements Step {
        /** Stands for the most bytes of a varint that does not state them. */
        public static final int AS_MANY_AS_FIT = 0;
    }

    record Within(Term length, List<Step> body, Location at) implements Step {}

    record Span(Term.Name name, List<Step> body, Location at) implements Step {}

    record Summed(Term.Name target, Checksum checksum, List<Step> body, Location at) implements Step {}
}
