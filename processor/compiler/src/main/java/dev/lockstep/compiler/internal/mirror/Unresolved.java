package dev.lockstep.compiler.internal.mirror;

/** Puts a type off until a compiler's next round: it mentions something that another processor may yet generate. */
public final class Unresolved extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Unresolved(String what) {
        super(what, null, false, false);
    }
}
