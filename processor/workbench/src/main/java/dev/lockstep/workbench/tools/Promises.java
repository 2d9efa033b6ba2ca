package dev.lockstep.workbench.tools;

/** Holds generated code to what the manual says of it. A driver reports a broken promise as it does any exception. */
public final class Promises {
    private Promises() {}

    public static void require(boolean holds, String what) {
        if (!holds) {
            throw new AssertionError("It is not so that " + what);
        }
    }

    public static void requireSame(String what, Object expected, Object actual) {
        if (!expected.equals(actual)) {
            throw new AssertionError(what + " gives " + actual + ", and not " + expected);
        }
    }
}
