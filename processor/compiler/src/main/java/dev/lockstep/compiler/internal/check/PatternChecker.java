package dev.lockstep.compiler.internal.check;

import dev.lockstep.compiler.internal.model.Pattern;
import dev.lockstep.compiler.internal.model.Regex;
import dev.lockstep.compiler.internal.model.Symbols;
import dev.lockstep.compiler.internal.options.GrammarSettings;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Limit;
import dev.lockstep.compiler.internal.source.Location;
import dev.lockstep.compiler.internal.source.Problem;
import dev.lockstep.compiler.internal.source.Source;
import dev.lockstep.compiler.internal.syntax.BackslashTrap;
import dev.lockstep.compiler.internal.syntax.Declaration;
import dev.lockstep.compiler.internal.syntax.Term;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Flattens patterns into their parts. */
final class PatternChecker {
    private static final Regex END = new Regex.OneOf(Symbols.END);

    private final NameResolver names;
    private final GrammarSettings settings;
    private final Report report;
    private final Meter nodes = new Meter(Limit.PATTERN_NODES);
    private final Set<Location> inspected = new HashSet<>();
    private boolean usesEnd;

    PatternChecker(NameResolver names, GrammarSettings settings, Report report) {
        this.names = names;
        this.settings = settings;
        this.report = report;
    }

    boolean usesEnd() {
        return usesEnd;
    }

    Pattern pattern(Term term, Scope scope) {
        List<Pattern.Part> parts = flatten(term, scope).parts();
        if (!scope.mayBeLimited()) {
            parts.stream().filter(part -> part.regex().equals(END)).forEach(part -> endOfInput(part.at()));
        }
        return new Pattern(parts, scope.locate(term.at()));
    }

    private void endOfInput(Location at) {
        usesEnd = true;
        if (!settings.end()) {
            report.error(
                    Problem.END_DISABLED,
                    at,
                    "'end' needs a parser that is told when input ends",
                    "Compile with -feof-support.");
        }
    }

    /** The argument for a {@code match} parameter. */
    Referent argument(Term term, Scope scope) {
        return scope.parameter(term).filter(Referent.Match.class::isInstance).orElseGet(() -> flatten(term, scope));
    }

    private Referent.Match flatten(Term term, Scope scope) {
        if (term instanceof Term.Group group) {
            List<Pattern.Part> parts = new ArrayList<>();
            long size = 0;
            for (Term item : group.parts()) {
                Referent.Match match = flatten(item, scope);
                parts.addAll(match.parts());
                size += match.size();
            }
            return new Referent.Match(List.copyOf(parts), size);
        }
        Location at = scope.locate(term.at());
        if (term instanceof Term.Quoted string) {
            return single(Math.max(1, string.bytes().length()), at, () -> literal(string));
        } else if (term instanceof Term.Slashed regex) {
            if (passedThroughJavac(at.source()) && inspected.add(regex.at())) {
                BackslashTrap.inspect(regex).ifPresent(report::warn);
            }
            return single(regex.size(), at, regex::regex);
        } else if (!(term instanceof Term.Name name)) {
            throw new GrammarException(
                    Problem.TYPE, at, "a value is not a pattern", "Write a \"string\" or a /regex/.");
        } else if (name.text().equals("end")
                && names.find(name, scope, Declaration.Kind.MATCH).isEmpty()) {
            return single(1, at, () -> END);
        } else {
            Referent.Match argument = (Referent.Match) names.resolve(name, scope, Declaration.Kind.MATCH);
            nodes.add(argument.size(), at);
            return argument;
        }
    }

    /** A grammar in a Java string may include a file, or borrow macros from one. */
    private boolean passedThroughJavac(Source source) {
        return settings.javaString() && source.isJavaString();
    }

    /** Counts the nodes before they are built. */
    private Referent.Match single(int size, Location at, Supplier<Regex> regex) {
        nodes.add(size, at);
        return new Referent.Match(List.of(new Pattern.Part(regex.get(), at)), size);
    }

    private static Regex literal(Term.Quoted string) {
        boolean anyCase = string.suffix() == Term.Suffix.IGNORE_CASE;
        return new Regex.Sequence(string.bytes()
                .chars()
                .<Regex>mapToObj(b -> new Regex.OneOf(anyCase ? bothCases(b) : Symbols.of(b)))
                .toList());
    }

    private static Symbols bothCases(int b) {
        return b < 0x80 ? Symbols.of(Character.toLowerCase(b)).or(Symbols.of(Character.toUpperCase(b))) : Symbols.of(b);
    }
}
