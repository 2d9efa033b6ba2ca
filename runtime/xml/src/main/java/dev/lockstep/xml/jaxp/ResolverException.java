package dev.lockstep.xml.jaxp;

import java.util.Objects;

/** Carries the checked exception of an application's resolver through the engine. */
public final class ResolverException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public ResolverException(Exception carried) {
        super(null, carried, false, false);
    }

    public <E extends Exception> E carried(Class<E> type) {
        return type.cast(Objects.requireNonNull(getCause()));
    }
}
