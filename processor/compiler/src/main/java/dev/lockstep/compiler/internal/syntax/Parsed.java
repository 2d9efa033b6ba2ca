package dev.lockstep.compiler.internal.syntax;

import dev.lockstep.compiler.internal.model.Manifest;
import dev.lockstep.compiler.internal.model.ModuleHeader;
import dev.lockstep.compiler.internal.source.Environment;
import dev.lockstep.compiler.internal.source.Location;
import dev.lockstep.compiler.internal.source.Source;
import dev.lockstep.compiler.internal.source.Warnings;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A syntax tree, with the modules that it requires and what the warnings need to know of its tokens. */
public final class Parsed {
    private final Warnings initial;
    private final Map<Source, NavigableMap<Integer, Warnings>> changes = new HashMap<>();
    private final Map<String, Integer> mentions = new HashMap<>();
    private final LayoutMacros macros = new LayoutMacros();
    private final Tree tree;
    private final Modules modules;
    private final Heading heading;
    private final Set<Parsed> passedOn = new LinkedHashSet<>();

    public Parsed(Source source, Environment environment) {
        this(source, environment, new Modules(environment), false);
    }

    /** The text of a {@code @Message}. */
    public static Parsed ofLayout(Source source, Environment environment) {
        return new Parsed(source, environment, new Modules(environment), true);
    }

    Parsed(Source source, Environment environment, Modules modules, boolean isLayout) {
        this.modules = modules;
        initial = environment.warnings();
        Tokens in = new Tokens(source, environment, modules, this::note);
        tree = FileParser.parse(source, in, macros, isLayout);
        heading = in.heading();
        heading.requirements().stream()
                .filter(Requirement::passedOn)
                .forEach(requirement -> passedOn.addAll(requirement.module().offered()));
    }

    public Optional<ModuleHeader> header() {
        return heading.header();
    }

    /** Of a text that is a module. */
    public String name() {
        return header().orElseThrow().name();
    }

    /** Of a text that is a module. */
    public String label() {
        return header().orElseThrow().label();
    }

    public List<Requirement> requirements() {
        return heading.requirements();
    }

    /** The modules whose exports a requirer of this one sees. */
    public List<Parsed> offered() {
        return Stream.concat(Stream.of(this), passedOn.stream()).toList();
    }

    /** All the modules that were loaded for a grammar's own text, each after those that it needs. */
    public List<Parsed> modules() {
        return modules.all();
    }

    /** For this text, compiled with those that lend to it. */
    public Manifest manifest(List<Parsed> lenders) {
        List<Modules> all = Stream.concat(Stream.of(this), lenders.stream())
                .map(text -> text.modules)
                .toList();
        Map<String, ModuleHeader> headers = new LinkedHashMap<>();
        all.stream()
                .flatMap(loaded -> loaded.all().stream())
                .forEach(module ->
                        headers.putIfAbsent(module.name(), module.header().orElseThrow()));
        return new Manifest(
                header(),
                List.copyOf(headers.values()),
                all.stream()
                        .flatMap(loaded -> loaded.absent().stream())
                        .distinct()
                        .toList(),
                all.stream().flatMap(Modules::files).distinct().toList());
    }

    LayoutMacros macros() {
        return macros;
    }

    public Tree tree() {
        return tree;
    }

    /** How often a name is written, its declaration included. */
    public int mentions(String name) {
        return mentions.getOrDefault(name, 0);
    }

    /** The levels at a place, if a {@code %warning} in this text bears on it. */
    public Optional<Warnings> warningsAt(Location at) {
        return Optional.ofNullable(changes.get(at.source()))
                .map(offsets -> offsets.floorEntry(at.start()))
                .map(Map.Entry::getValue);
    }

    private void note(Token token) {
        modules.count(token);
        if (token.kind() == Token.Kind.NAME) {
            mentions.merge(token.text(), 1, Integer::sum);
        }
        Warnings current = token.rest().warnings();
        if (!current.equals(warningsAt(token.at()).orElse(initial))) {
            changes.computeIfAbsent(token.at().source(), source -> new TreeMap<>())
                    .put(token.at().start(), current);
        }
    }
}
