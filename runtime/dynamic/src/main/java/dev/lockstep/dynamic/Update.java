package dev.lockstep.dynamic;

import dev.lockstep.compiler.internal.mirror.Fault;
import dev.lockstep.dynamic.load.Messages;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;

/** New versions of some grammars, which will serve all together or not at all. */
final class Update {
    private final Map<String, Version> versions = new LinkedHashMap<>();
    private final Map<String, InvalidGrammarException> refusals = new LinkedHashMap<>();
    private final Map<Path, FileStamp> files = new HashMap<>();

    /** The names of the stale versions, grouped so that those which share a changed file are together. */
    static List<Set<String>> groups(Collection<Version> versions, Function<Path, FileStamp> now) {
        record Group(Set<String> names, Set<Path> changed) {}
        List<Group> groups = new ArrayList<>();
        for (Version version : versions) {
            Group joined = new Group(new TreeSet<>(Set.of(version.name())), changed(version.files(), now));
            for (Group other : List.copyOf(groups)) {
                if (!Collections.disjoint(other.changed(), joined.changed())) {
                    groups.remove(other);
                    joined.names().addAll(other.names());
                    joined.changed().addAll(other.changed());
                }
            }
            if (!joined.changed().isEmpty()) {
                groups.add(joined);
            }
        }
        return groups.stream().map(Group::names).toList();
    }

    static Set<Path> changed(Map<Path, FileStamp> files, Function<Path, FileStamp> now) {
        return files.entrySet().stream()
                .filter(file -> !file.getValue().readsLike(now.apply(file.getKey())))
                .map(Map.Entry::getKey)
                .collect(Collectors.toCollection(HashSet::new));
    }

    void compile(GrammarCompiler compiler, String name, Origin origin) {
        Map<Path, FileStamp> own = new HashMap<>();
        try {
            Compiled compiled = origin.compile(compiler, name, path -> {
                Path file = path.toAbsolutePath();
                own.put(file, files.computeIfAbsent(file, FileStamp::of));
            });
            versions.put(name, new Version(name, origin, compiled, Map.copyOf(own), Map.of()));
        } catch (InvalidGrammarException refusal) {
            refusals.put(name, refusal);
        }
    }

    /** Runs a binder on the new version of its grammar, if there is one. */
    void bind(LiveBinding<?> binding) {
        String name = binding.name();
        Version version = versions.get(name);
        if (version == null) {
            return;
        }
        try {
            Object value = binding.applyTo(version.compiled());
            versions.put(name, version.rebound(bound -> bound.put(binding, value)));
        } catch (RuntimeException | AssertionError misfit) {
            String message = "the new version of '" + name + "' does not fit what the application has bound to it";
            String reason = misfit.getMessage() == null ? misfit.toString() : misfit.getMessage();
            refuse(name, Messages.about(version.compiled().source(), Fault.Tag.BINDING, message, reason))
                    .initCause(misfit);
        }
    }

    InvalidGrammarException refuse(String name, GrammarMessage error) {
        InvalidGrammarException refusal = new InvalidGrammarException(List.of(error));
        versions.remove(name);
        refusals.put(name, refusal);
        return refusal;
    }

    /** The files that have been written since the compiler looked at them. */
    List<Path> torn() {
        return files.entrySet().stream()
                .filter(file -> !file.getValue().refreshed(file.getKey()).isUntouchedSince(file.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }

    Map<String, Version> versions() {
        return versions;
    }

    Map<String, InvalidGrammarException> refusals() {
        return refusals;
    }

    /** Every path that was looked at, for the refused grammars too. */
    Map<Path, FileStamp> files() {
        return files;
    }
}
