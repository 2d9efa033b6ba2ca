package dev.lockstep.benchmarks.work;

/** A contestant needs a tool or a library that is not installed. */
public final class MissingPeerException extends Exception {
    private static final long serialVersionUID = 1;

    public MissingPeerException(String what, String debianPackage) {
        super(what + " was not found (Debian package " + debianPackage + ")");
    }
}
