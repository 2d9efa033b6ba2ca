package dev.lockstep.dynamic;

import dev.lockstep.compiler.internal.mirror.FaultException;
import dev.lockstep.dynamic.load.GeneratedHooks;
import dev.lockstep.dynamic.load.Messages;
import dev.lockstep.dynamic.reflect.GrammarInterface;
import java.lang.invoke.MethodHandles;
import java.util.Optional;

/**
 * Implements the {@code @Hooks} interface of a parser that the annotation processor generated, by the rules of {@link
 * DynamicGrammar#bind}. Each call defines a class, so keep what it returns.
 *
 * <pre>{@code
 * Nmea.Events<Stats> events = HookBinder.of(Nmea.class, lookup()).toUser(Nmea.Events.class, Stats.class);
 * var parser = new NmeaParser<>(events, new Stats());
 * }</pre>
 */
public final class HookBinder {
    private final GeneratedHooks hooks;

    private HookBinder(GeneratedHooks hooks) {
        this.hooks = hooks;
    }

    /**
     * A binder for the hooks of a grammar's interface.
     *
     * @param lookup {@code MethodHandles.lookup()}, from a class that can see the interface
     * @throws InvalidGrammarException if the interface breaks the rules for one
     */
    public static HookBinder of(Class<?> grammar, MethodHandles.Lookup lookup) {
        try {
            return new HookBinder(new GeneratedHooks(GrammarInterface.read(grammar, lookup)));
        } catch (FaultException refusal) {
            throw new InvalidGrammarException(Messages.of(refusal));
        }
    }

    /**
     * Hooks that call methods of each parser's user object. One result serves any number of parsers.
     *
     * @throws IllegalArgumentException with all that is wrong and what would fit, if a method is missing or does not fit
     */
    public <H> H toUser(Class<? super H> hooksInterface, Class<?> userType) {
        return cast(hooks.implement(hooksInterface, userType, Optional.empty()));
    }

    /**
     * Hooks that call methods of one object, for an interface whose hooks do not take a user object.
     *
     * @throws IllegalArgumentException as {@link #toUser} does
     */
    public <H> H toObject(Class<? super H> hooksInterface, Object target) {
        return cast(hooks.implement(hooksInterface, target.getClass(), Optional.of(target)));
    }

    /** A class literal cannot carry the interface's type argument, so the caller's assignment gives it. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    private static <H> H cast(Object implementation) {
        return (H) implementation;
    }
}
