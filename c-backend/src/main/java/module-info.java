/** The C back end. It has no public surface: only other Lockstep modules call it. */
@SuppressWarnings("module") // The modules named below are built after this one.
module dev.lockstep.c {
    requires static org.jspecify;
    requires transitive dev.lockstep.compiler;

    exports dev.lockstep.c.internal.options to
            dev.lockstep.cli,
            dev.lockstep.processor;
    exports dev.lockstep.c.internal to
            dev.lockstep.cli,
            dev.lockstep.processor;
}
