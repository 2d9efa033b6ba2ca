package dev.lockstep.dynamic.message;

import dev.lockstep.annotations.Message;
import dev.lockstep.compiler.internal.Messages;
import dev.lockstep.compiler.internal.message.Layout;
import dev.lockstep.compiler.internal.mirror.Fault;
import dev.lockstep.compiler.internal.mirror.FaultException;
import dev.lockstep.compiler.internal.mirror.Place;
import dev.lockstep.compiler.internal.options.GrammarSettings;
import dev.lockstep.compiler.internal.source.Environment;
import dev.lockstep.compiler.internal.source.Source;
import dev.lockstep.dynamic.reflect.ReflectedClass;
import java.util.function.Function;

/** Checks the layout of a text, or of a class that is loaded. */
public final class MessageChecks {
    private MessageChecks() {}

    public static boolean areIn(Source source, Environment environment) {
        return Messages.areIn(source, environment);
    }

    public static Layout of(Source source, Environment environment) {
        return Messages.check(source, environment, false);
    }

    /** The function is asked only for classes that have {@code @Message}. */
    public static Messages.Declared of(Class<?> type, Function<Class<?>, GrammarSettings.Lender> texts) {
        if (!type.isAnnotationPresent(Message.class)) {
            throw new FaultException(
                    Place.of(type),
                    Fault.Tag.INTERFACE,
                    type.getSimpleName() + " has no @Message",
                    "Annotate it, or name the type that holds it.");
        }
        return Messages.check(
                ReflectedClass.of(type),
                held -> {
                    GrammarSettings.Lender text = texts.apply((Class<?>) held.origin());
                    return new Messages.Text(text.source(), text.environment());
                },
                false);
    }
}
