package dev.lockstep.compiler.internal.syntax;

import dev.lockstep.compiler.internal.model.ModuleHeader;
import dev.lockstep.compiler.internal.model.Version;
import dev.lockstep.compiler.internal.source.Budget;
import dev.lockstep.compiler.internal.source.Diagnostic;
import dev.lockstep.compiler.internal.source.Environment;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Includes;
import dev.lockstep.compiler.internal.source.Limit;
import dev.lockstep.compiler.internal.source.Location;
import dev.lockstep.compiler.internal.source.ModulePath;
import dev.lockstep.compiler.internal.source.Problem;
import dev.lockstep.compiler.internal.source.Source;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Loads all the modules that one text needs, each once, and holds each requirement against the version found. */
final class Modules {
    private static final Pattern CONDITION = Pattern.compile("([<>=]+)\\s*([\\d.]+)");

    /** What the tree keeps of a token. */
    private static final int TOKEN_BYTES = 100;

    private final Environment root;
    private final IncludedFiles included = new IncludedFiles();
    private final Map<String, Parsed> loaded = new LinkedHashMap<>();
    private final Map<String, Location> firstRequired = new HashMap<>();
    private final Map<String, List<String>> missing = new LinkedHashMap<>();
    private final Set<Path> files = new LinkedHashSet<>();

    /** The modules being read, outermost first. */
    private final Map<String, ModuleHeader> open = new LinkedHashMap<>();

    private long characters;
    private long tokens;

    Modules(Environment root) {
        this.root = root;
    }

    IncludedFiles included() {
        return included;
    }

    /** Each comes after those that it needs. */
    List<Parsed> all() {
        return List.copyOf(loaded.values());
    }

    List<String> absent() {
        return List.copyOf(missing.keySet());
    }

    Stream<Path> files() {
        return Stream.concat(files.stream(), included.files())
                .map(file -> file.toAbsolutePath().normalize());
    }

    /** The limits on text hold for a grammar and its modules together. */
    void count(Source source) {
        characters += source.text().length();
        Limit.TEXT.check(characters, new Location(source, 0, 0));
    }

    void count(Token token) {
        tokens++;
        Budget.hold(TOKEN_BYTES);
        Limit.TOKENS.check(tokens, token.at());
    }

    /** Hears a text's {@code %module} line. */
    void begin(ModuleHeader header) {
        String sought = header.at().source().module();
        if (!sought.isEmpty() && !sought.equals(header.name())) {
            throw new GrammarException(
                    Problem.MODULE,
                    header.at(),
                    "this file should hold the module " + sought + ", but holds " + header.label(),
                    "Rename the file or the module, so that they agree.");
        }
        open.put(header.name(), header);
    }

    /** Obeys a {@code %requires}. Empty if the module is optional and not to be had. */
    Optional<Requirement> require(Directive directive, Heading requirer) {
        List<String> words = List.of(directive.operand(0).text().split("\\s+"));
        boolean optional = words.contains("optional");
        Location name = directive.operand(1);
        boolean byGrammar = name.source().module().isEmpty();
        if (!byGrammar && requirer.header().isEmpty()) {
            throw notAModule(name.source());
        }
        Set<String> listed = root.modules().listed().orElse(Set.of(name.text()));
        if (byGrammar && !listed.contains(name.text())) {
            if (optional) {
                return Optional.empty();
            }
            throw notListed(name, listed);
        }
        Parsed module = load(name);
        if (module == null) {
            if (optional) {
                return Optional.empty();
            }
            throw notFound(name);
        }
        checkVersion(module.header().orElseThrow(), directive);
        return Optional.of(new Requirement(module, words.contains("public"), name));
    }

    private @Nullable Parsed load(Location at) {
        String name = at.text();
        if (open.containsKey(name)) {
            throw cycle(at);
        } else if (loaded.containsKey(name) || missing.containsKey(name)) {
            return loaded.get(name);
        }
        Limit.NAME.check(name.length(), at);
        Limit.MODULES.check(firstRequired.size() + 1L, at);
        firstRequired.put(name, at);
        try {
            Includes.Lookup lookup = (isStandard(name) ? ModulePath.standard() : root.modules()).find(name);
            if (lookup instanceof Includes.Found found) {
                loaded.put(name, read(name, found));
            } else {
                missing.put(name, ((Includes.Missing) lookup).tried());
            }
            return loaded.get(name);
        } catch (IOException e) {
            throw new GrammarException(
                    Problem.MODULE,
                    at,
                    "cannot read the module " + name + ": " + e.getMessage(),
                    "Check that its file is a grammar that may be read.");
        } catch (GrammarException faulty) {
            throw new GrammarException(faulty.errors().get(0).withNote(new Diagnostic.Note(at, "required here")));
        }
    }

    /** A module starts with no defines, so it reads the same whoever requires it. */
    private Parsed read(String name, Includes.Found found) {
        found.includes().file().ifPresent(files::add);
        Source source = found.source().ofModule(name);
        Parsed module = new Parsed(
                source, new Environment(found.includes(), Map.of(), root.warnings(), root.modules()), this, false);
        if (module.header().isEmpty()) {
            throw notAModule(source);
        }
        open.remove(name);
        return module;
    }

    private void checkVersion(ModuleHeader found, Directive directive) {
        Location conditions = directive.operand(2);
        Matcher condition = CONDITION.matcher(conditions.text());
        while (condition.find()) {
            int order = found.version().compareTo(Version.parse(condition.group(2)));
            if (!condition.group(1).contains(order == 0 ? "=" : order < 0 ? "<" : ">")) {
                throw wrongVersion(found, directive, conditions.part(condition.start(), condition.end()));
            }
        }
    }

    private GrammarException wrongVersion(ModuleHeader found, Directive directive, Location condition) {
        Diagnostic error = new Diagnostic(
                        Problem.MODULE,
                        condition,
                        condition.source().name() + " requires " + found.name() + " " + condition.text()
                                + ", but the search found " + found.label(),
                        "A grammar has one version of each module, the first found. Put one that suits every"
                                + " requirement first on the search path, or change this one.")
                .withNote(new Diagnostic.Note(found.at(), "its version is given here"));
        Location first = Objects.requireNonNull(firstRequired.get(found.name()));
        boolean another = !first.toString().equals(directive.operand(1).toString());
        return new GrammarException(another ? error.withNote(new Diagnostic.Note(first, "also required here")) : error);
    }

    private GrammarException cycle(Location name) {
        String chain = open.values().stream()
                .dropWhile(header -> !header.name().equals(name.text()))
                .map(ModuleHeader::label)
                .collect(Collectors.joining(" -> "));
        return new GrammarException(
                Problem.MODULE,
                name,
                "the modules form a cycle: " + chain + " -> " + name.text(),
                "Remove one requirement, or move what the modules share to another that both require.");
    }

    private GrammarException notFound(Location name) {
        String tried = missing.getOrDefault(name.text(), List.of()).stream()
                .map(place -> "Looked for " + place + "\n")
                .collect(Collectors.joining());
        return new GrammarException(
                Problem.MODULE,
                name,
                "cannot find the module " + name.text(),
                isStandard(name.text())
                        ? "Names that begin with 'lockstep.' are kept for Lockstep's own modules. It has lockstep.std."
                        : tried + "Correct the name, or add its folder to the search path or to " + ModulePath.VARIABLE
                                + ".");
    }

    private static GrammarException notListed(Location name, Set<String> listed) {
        return new GrammarException(
                Problem.MODULE,
                name,
                "this grammar is locked down, and may not require " + name.text(),
                listed.isEmpty()
                        ? "It may require no module."
                        : listed.stream().sorted().collect(Collectors.joining(", ", "It may require: ", ".")));
    }

    private static GrammarException notAModule(Source source) {
        return new GrammarException(
                Problem.MODULE,
                new Location(source, 0, 0),
                source.name() + " is not a module",
                "Begin it with a line such as: %module " + source.module() + " 1.0");
    }

    private static boolean isStandard(String name) {
        return name.startsWith("lockstep.");
    }
}
