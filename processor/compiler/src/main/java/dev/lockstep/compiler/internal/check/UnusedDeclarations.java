package dev.lockstep.compiler.internal.check;

import dev.lockstep.compiler.internal.model.Program;
import dev.lockstep.compiler.internal.model.Rule;
import dev.lockstep.compiler.internal.source.Diagnostic;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Location;
import dev.lockstep.compiler.internal.source.Problem;
import dev.lockstep.compiler.internal.source.Warnings;
import dev.lockstep.compiler.internal.syntax.Declaration;
import dev.lockstep.compiler.internal.syntax.Parsed;
import dev.lockstep.compiler.internal.syntax.Term;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds what a grammar declares in vain, and gives every warning the level that was asked for at its place. */
public final class UnusedDeclarations {
    private final Parsed own;
    private final List<Parsed> texts;
    private final Warnings initial;

    public UnusedDeclarations(Parsed own, List<Parsed> lenders, Warnings initial) {
        this.own = own;
        this.texts = Stream.concat(Stream.of(own), lenders.stream()).toList();
        this.initial = initial;
    }

    /** The program with the warnings that are on. Throws for those that are errors. */
    public Program applyTo(Program program) {
        List<Diagnostic> found =
                Stream.concat(program.warnings().stream(), unused(program)).toList();
        List<Diagnostic> errors = withLevel(found, Warnings.Level.ERROR).stream()
                .map(UnusedDeclarations::asError)
                .toList();
        if (!errors.isEmpty()) {
            throw new GrammarException(errors);
        }
        return program.withWarnings(withLevel(found, Warnings.Level.ON));
    }

    private List<Diagnostic> withLevel(List<Diagnostic> warnings, Warnings.Level level) {
        return warnings.stream()
                .filter(warning -> levelsAt(warning.at()).of(warning.problem()) == level)
                .toList();
    }

    private Warnings levelsAt(Location at) {
        return texts.stream()
                .flatMap(text -> text.warningsAt(at).stream())
                .findFirst()
                .orElse(initial);
    }

    /** An included file is a library, of which nobody need use everything. */
    private Stream<Diagnostic> unused(Program program) {
        Set<String> called = program.rules().stream().map(Rule::name).collect(Collectors.toSet());
        return own.tree().declarations().stream()
                .flatMap(declaration -> declaration instanceof Declaration.Rule rule
                        ? Stream.concat(Stream.of(declaration), rule.locals().stream())
                        : Stream.of(declaration))
                .filter(declaration -> declaration.name().at().source().origin().isEmpty())
                .flatMap(declaration -> unused(declaration, called).stream());
    }

    private Optional<Diagnostic> unused(Declaration declaration, Set<String> called) {
        Term.Name name = declaration.name();
        boolean mentioned =
                texts.stream().mapToInt(text -> text.mentions(name.text())).sum() > 1;
        if (declaration instanceof Declaration.Routine
                && (own.tree().exports().contains(name.text())
                        || (mentioned && !own.tree().exports().isEmpty()))) {
            // Others may call it, or an export that does.
            return Optional.empty();
        } else if (declaration instanceof Declaration.Macro && !mentioned) {
            return warning(Problem.UNUSED_MACRO, "macro", name);
        } else if (declaration instanceof Declaration.Rule && !called.contains(name.text())) {
            return warning(Problem.UNUSED, "rule", name);
        } else if (declaration instanceof Declaration.Out out && out.local() && !mentioned) {
            return warning(Problem.UNUSED, "local", name);
        } else if (declaration instanceof Declaration.Out out && out.role() == Declaration.Role.IN && !mentioned) {
            return warning(Problem.UNUSED, "input", name);
        }
        return Optional.empty();
    }

    private static Optional<Diagnostic> warning(Problem problem, String kind, Term.Name name) {
        return Optional.of(new Diagnostic(
                problem,
                name.at(),
                "the " + kind + " '" + name.text() + "' is never used",
                "Remove it, or put '%warning " + problem.tag() + " off' on a line before it."));
    }

    private static Diagnostic asError(Diagnostic warning) {
        return new Diagnostic(
                warning.problem(),
                warning.at(),
                warning.message(),
                warning.notes(),
                warning.remedy() + "\nThis warning has been made an error.");
    }
}
