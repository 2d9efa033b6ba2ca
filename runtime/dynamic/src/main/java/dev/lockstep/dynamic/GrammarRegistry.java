package dev.lockstep.dynamic;

import dev.lockstep.compiler.internal.mirror.Fault;
import dev.lockstep.dynamic.load.Messages;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Grammars and messages by name, which can be replaced while they are in use. It is thread-safe, and reading it never waits.
 *
 * <p>A new version serves only once it has compiled and every {@linkplain #bind binding} has accepted it. Parsers that
 * exist stay on the version that made them, whose classes are unloaded after the last of them.
 */
public final class GrammarRegistry {
    private static final Duration DEFAULT_QUIET = Duration.ofMillis(500);

    private final GrammarCompiler compiler;
    private final Object lock = new Object();
    private final Announcer announcer = new Announcer();
    private final List<LiveBinding<?>> bindings = new ArrayList<>();
    private long obstaclesRemoved;

    /** Replaced whole, which is what makes a change to several grammars atomic. */
    private volatile Map<String, Version> versions = Map.of();

    private GrammarRegistry(GrammarCompiler compiler) {
        this.compiler = compiler;
    }

    /** An empty registry, all of whose grammars go through the compiler, with its search path and its limits. */
    public static GrammarRegistry create(GrammarCompiler compiler) {
        return new GrammarRegistry(Objects.requireNonNull(compiler, "compiler"));
    }

    /** The listener hears of the changes from now on. */
    public void addListener(RegistryListener listener) {
        announcer.add(Objects.requireNonNull(listener, "listener"));
    }

    public void removeListener(RegistryListener listener) {
        announcer.remove(listener);
    }

    /**
     * Loads a file, in place of any grammar of the name.
     *
     * @throws InvalidGrammarException if it is refused, in which case nothing changes
     */
    public DynamicGrammar load(String name, Path file) {
        return load(name, new Origin.File(file, Compiled.Kind.GRAMMAR), Compiled.Kind.GRAMMAR)
                .grammar();
    }

    /**
     * Loads a text, in place of any grammar of the name.
     *
     * @throws InvalidGrammarException if it is refused, in which case nothing changes
     */
    public DynamicGrammar load(String name, String text) {
        return load(name, new Origin.Text(text, Compiled.Kind.GRAMMAR), Compiled.Kind.GRAMMAR)
                .grammar();
    }

    /** As {@link #load(String, Path)}, for the first message of a file. */
    public DynamicMessage loadMessage(String name, Path file) {
        return load(name, new Origin.File(file, Compiled.Kind.MESSAGE), Compiled.Kind.MESSAGE)
                .message();
    }

    /** As {@link #load(String, String)}, for the first message of a text. */
    public DynamicMessage loadMessage(String name, String text) {
        return load(name, new Origin.Text(text, Compiled.Kind.MESSAGE), Compiled.Kind.MESSAGE)
                .message();
    }

    /**
     * Compiles a grammar again, and with it every other that shares an include or a module that has changed.
     *
     * @throws InvalidGrammarException if any of them is refused, in which case nothing changes
     * @throws NoSuchElementException if none has the name
     */
    public DynamicGrammar reload(String name) {
        return reload(name, Compiled.Kind.GRAMMAR).grammar();
    }

    /** As {@link #reload}, for a message. */
    public DynamicMessage reloadMessage(String name) {
        return reload(name, Compiled.Kind.MESSAGE).message();
    }

    private Compiled reload(String name, Compiled.Kind kind) {
        synchronized (lock) {
            Map<Path, FileStamp> now = new HashMap<>();
            Set<String> group =
                    Update.groups(versions.values(), file -> now.computeIfAbsent(file, FileStamp::of)).stream()
                            .filter(names -> names.contains(name))
                            .findFirst()
                            .orElse(Set.of(name));
            Update update = new Update();
            group.forEach(
                    member -> update.compile(compiler, member, version(member).origin()));
            return publishOrThrow(name, kind, update);
        }
    }

    /** Tells whether there was such a grammar or message. Its bindings serve again if another is loaded under the name. */
    public boolean unload(String name) {
        synchronized (lock) {
            Version old = versions.get(name);
            if (old == null) {
                return false;
            }
            change(all -> all.remove(name));
            obstaclesRemoved++;
            announcer.announce(List.of(listener -> old.compiled().tellUnloaded(listener, name)));
            return true;
        }
    }

    /** The names of the loaded grammars and messages, sorted. */
    public List<String> names() {
        return versions.keySet().stream().sorted().toList();
    }

    /** The version that serves now. */
    public Optional<DynamicGrammar> find(String name) {
        return find(name, Compiled.Kind.GRAMMAR).map(Compiled::grammar);
    }

    /** The same for a message. */
    public Optional<DynamicMessage> findMessage(String name) {
        return find(name, Compiled.Kind.MESSAGE).map(Compiled::message);
    }

    private Optional<Compiled> find(String name, Compiled.Kind kind) {
        return Optional.ofNullable(versions.get(name)).map(Version::compiled).filter(found -> found.kind() == kind);
    }

    /**
     * Runs a binder on a grammar now, and on each later version before that serves. By throwing, it refuses the version.
     * It should make one object of all that must belong to the same version, and must not change the registry.
     *
     * @throws NoSuchElementException if no grammar has the name
     */
    public <T> LiveBinding<T> bind(String name, Function<? super DynamicGrammar, ? extends T> binder) {
        return bindAny(name, compiled -> binder.apply(compiled.grammar()));
    }

    /** As {@link #bind}, for a message. With {@code DynamicMessage::codec} the result gives the codec that serves now. */
    public <T> LiveBinding<T> bindMessage(String name, Function<? super DynamicMessage, ? extends T> binder) {
        return bindAny(name, compiled -> binder.apply(compiled.message()));
    }

    private <T> LiveBinding<T> bindAny(String name, Function<Compiled, ? extends T> binder) {
        synchronized (lock) {
            Version version = version(name);
            LiveBinding<T> binding = new LiveBinding<>(this, name, binder);
            Object value = binding.applyTo(version.compiled());
            bindings.add(binding);
            change(all -> all.put(name, version.rebound(bound -> bound.put(binding, value))));
            return binding;
        }
    }

    /** As {@link #watch(Path, Duration)}, with a quiet time of half a second. */
    public FolderWatch watch(Path folder) throws IOException {
        return watch(folder, DEFAULT_QUIET);
    }

    /**
     * Loads each {@code NAME.lockstep} and {@code NAME.nmfu} of a folder before it returns, and then follows changes to
     * them and to all that they include or require. A file may hold messages. Refusals go to the listeners.
     *
     * @param quiet how long a changed file must be left alone before it is taken, from a millisecond to a day
     * @throws IOException if the folder cannot be listed
     */
    public FolderWatch watch(Path folder, Duration quiet) throws IOException {
        if (quiet.compareTo(Duration.ofMillis(1)) < 0 || quiet.compareTo(Duration.ofDays(1)) > 0) {
            throw new IllegalArgumentException(
                    "The quiet time must be from a millisecond to a day, not " + quiet + ".");
        }
        return FolderWatch.start(this, folder, quiet);
    }

    private Compiled load(String name, Origin origin, Compiled.Kind kind) {
        synchronized (lock) {
            Update update = new Update();
            update.compile(compiler, Objects.requireNonNull(name, "name"), origin);
            return publishOrThrow(name, kind, update);
        }
    }

    private Compiled publishOrThrow(String name, Compiled.Kind kind, Update update) {
        Version fresh = update.versions().get(name);
        if (fresh != null && fresh.compiled().kind() != kind) {
            update.refuse(
                    name,
                    Messages.about(
                            fresh.compiled().source(),
                            Fault.Tag.FILE,
                            "'" + name + "' is a " + fresh.compiled().kind() + ", not a " + kind,
                            "Call reload for a grammar, and reloadMessage for a message."));
        }
        update.torn().stream()
                .findFirst()
                .ifPresent(file -> update.refuse(
                        name,
                        Messages.about(
                                file.toString(),
                                Fault.Tag.FILE,
                                "'" + file + "' changed while it was being compiled",
                                "Try again once it is written.")));
        if (publish(update)) {
            return Objects.requireNonNull(update.versions().get(name)).compiled();
        }
        List<Consumer<RegistryListener>> events = new ArrayList<>();
        update.refusals().forEach((refused, reason) -> events.add(listener -> listener.failed(refused, reason)));
        announcer.announce(events);
        throw update.refusals()
                .getOrDefault(name, update.refusals().values().iterator().next());
    }

    /** Tells whether the update now serves. If not, it holds the reasons. The caller has the lock. */
    boolean publish(Update update) {
        if (update.refusals().isEmpty()) {
            List.copyOf(bindings).forEach(update::bind);
        }
        if (!update.refusals().isEmpty()) {
            return false;
        }
        List<Consumer<RegistryListener>> events = new ArrayList<>();
        update.versions().forEach((name, version) -> {
            Version old = versions.get(name);
            Compiled fresh = version.compiled();
            if (old != null && old.compiled().kind() == fresh.kind()) {
                events.add(listener -> fresh.tellReloaded(listener, name, old.compiled()));
            } else {
                if (old != null) {
                    events.add(listener -> old.compiled().tellUnloaded(listener, name));
                }
                events.add(listener -> fresh.tellLoaded(listener, name));
            }
        });
        change(all -> all.putAll(update.versions()));
        announcer.announce(events);
        return true;
    }

    void release(LiveBinding<?> binding) {
        synchronized (lock) {
            if (bindings.remove(binding)) {
                obstaclesRemoved++;
                change(all -> all.computeIfPresent(
                        binding.name(), (name, old) -> old.rebound(bound -> bound.remove(binding))));
            }
        }
    }

    private void change(Consumer<Map<String, Version>> change) {
        Map<String, Version> next = new HashMap<>(versions);
        change.accept(next);
        versions = Map.copyOf(next);
    }

    private Version version(String name) {
        Version version = versions.get(name);
        if (version == null) {
            throw new NoSuchElementException("No grammar is loaded as '" + name + "'. There are " + names() + ".");
        }
        return version;
    }

    Map<String, Version> versions() {
        return versions;
    }

    /** Grows whenever a binding or a name is given up, after which a refused version may be welcome. */
    long obstaclesRemoved() {
        return obstaclesRemoved;
    }

    GrammarCompiler compiler() {
        return compiler;
    }

    Announcer announcer() {
        return announcer;
    }

    Object lock() {
        return lock;
    }
}
