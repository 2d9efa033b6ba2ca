package dev.lockstep.compiler.internal.mirror;

import java.util.List;
import java.util.Optional;

/** Ends the check of one getter, annotation or type, for a reason that its author can mend. The others are still checked. */
public final class FaultException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient List<Fault> faults;

    public FaultException(List<Fault> faults) {
        super(faults.get(0).render(), null, false, false);
        this.faults = List.copyOf(faults);
    }

    public FaultException(Place place, Fault.Tag tag, String message, String remedy) {
        this(List.of(new Fault(place, tag, message, remedy)));
    }

    /** For a rule that runs within {@link Faults#attempt}, and need not know what it is checking. */
    public FaultException(Fault.Tag tag, String message, String remedy) {
        this(List.of(new Fault(Optional.empty(), tag, message, remedy)));
    }

    public List<Fault> faults() {
        return faults;
    }
}
