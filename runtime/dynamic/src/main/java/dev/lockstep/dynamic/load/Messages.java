package dev.lockstep.dynamic.load;

import dev.lockstep.compiler.internal.mirror.Fault;
import dev.lockstep.compiler.internal.mirror.FaultException;
import dev.lockstep.compiler.internal.mirror.Place;
import dev.lockstep.compiler.internal.source.Diagnostic;
import dev.lockstep.compiler.internal.source.Location;
import dev.lockstep.dynamic.GrammarMessage;
import java.lang.reflect.Member;
import java.util.List;

/** Copies diagnostics into the public form, which keeps no source text alive. */
public final class Messages {
    private Messages() {}

    public static List<GrammarMessage> of(List<Diagnostic> diagnostics) {
        return diagnostics.stream().map(Messages::of).toList();
    }

    private static GrammarMessage of(Diagnostic diagnostic) {
        Location at = diagnostic.at();
        return new GrammarMessage(
                at.source().name(),
                at.line(),
                at.column(),
                diagnostic.problem().tag(),
                diagnostic.message(),
                diagnostic.render());
    }

    public static List<GrammarMessage> of(FaultException refusal) {
        return refusal.faults().stream().map(Messages::of).toList();
    }

    public static GrammarMessage about(String file, Fault.Tag tag, String message, String remedy) {
        return of(new Fault(Place.of(file), tag, message, remedy));
    }

    private static String nameOf(Object origin) {
        if (origin instanceof Member member) {
            return member.getDeclaringClass().getSimpleName() + "." + member.getName();
        }
        return origin instanceof Class<?> type ? type.getSimpleName() : origin.toString();
    }

    /** A fault has no place in grammar text. Its origin is the name of the interface, or of the file. */
    private static GrammarMessage of(Fault fault) {
        return new GrammarMessage(nameOf(fault.origin()), 0, 0, fault.tag().text(), fault.message(), fault.render());
    }
}
