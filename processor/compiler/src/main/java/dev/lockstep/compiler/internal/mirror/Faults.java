package dev.lockstep.compiler.internal.mirror;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Where rules send what they find, so that one run reports everything, and each fault once. */
public final class Faults {
    private final Set<Fault> found = new LinkedHashSet<>();

    public void add(Declaration at, Fault.Tag tag, String message, String remedy) {
        found.add(new Fault(Place.of(at.origin()), tag, message, remedy));
    }

    /** The result of a check of a declaration, or nothing if that throws a {@link FaultException}, which is noted. */
    public <T> Optional<T> attempt(Declaration at, Supplier<T> check) {
        try {
            return Optional.of(check.get());
        } catch (FaultException e) {
            e.faults().forEach(fault -> found.add(fault.at(fault.place().orElse(Place.of(at.origin())))));
            return Optional.empty();
        }
    }

    /** Replaces all that were found with what a function makes of them. */
    public void revise(UnaryOperator<List<Fault>> revision) {
        List<Fault> revised = revision.apply(List.copyOf(found));
        found.clear();
        found.addAll(revised);
    }

    /** Throws a {@link FaultException} with all that were found, if there are any. */
    public void requireNone() {
        if (!found.isEmpty()) {
            throw new FaultException(List.copyOf(found));
        }
    }
}
