package dev.lockstep.dynamic;

import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * What an application has made of a grammar or a message, such as a parser factory and its output handles, kept up with each reload.
 * It is thread-safe.
 *
 * @param <T> what the binder makes
 * @see GrammarRegistry#bind
 */
public final class LiveBinding<T> implements Supplier<T>, AutoCloseable {
    private final GrammarRegistry registry;
    private final String name;
    private final Function<Compiled, ? extends T> binder;

    LiveBinding(GrammarRegistry registry, String name, Function<Compiled, ? extends T> binder) {
        this.registry = registry;
        this.name = name;
        this.binder = binder;
    }

    /** The grammar's name in the registry. */
    public String name() {
        return name;
    }

    /**
     * What the binder made of the version that serves now. This takes no lock and allocates nothing. Two calls may
     * straddle a reload, so call it once for each parser.
     *
     * @throws IllegalStateException if the grammar is unloaded, or this is closed
     */
    @Override
    @SuppressWarnings("unchecked") // A version keeps under this key only what this binder made.
    public T get() {
        Version version = registry.versions().get(name);
        if (version == null) {
            throw new IllegalStateException("The grammar '" + name + "' has been unloaded.");
        }
        Object value = version.bound().get(this);
        if (value == null) {
            throw new IllegalStateException("This binding of '" + name + "' is closed.");
        }
        return (T) value;
    }

    /** From now on, a new version need not fit this binder. */
    @Override
    public void close() {
        registry.release(this);
    }

    Object applyTo(Compiled compiled) {
        return Objects.requireNonNull(binder.apply(compiled), "The binder returned null.");
    }
}
