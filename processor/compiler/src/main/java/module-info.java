/** The grammar compiler. It has no public surface: only other Lockstep modules call it. */
@SuppressWarnings("module") // The modules named below are built after this one.
module dev.lockstep.compiler {
    requires static org.jspecify;
    requires dev.lockstep.annotations;

    exports dev.lockstep.compiler.internal to
            dev.lockstep.dynamic,
            dev.lockstep.c,
            dev.lockstep.processor;
    exports dev.lockstep.compiler.internal.declaration to
            dev.lockstep.dynamic,
            dev.lockstep.processor;
    exports dev.lockstep.compiler.internal.mirror to
            dev.lockstep.dynamic,
            dev.lockstep.c,
            dev.lockstep.processor;
    exports dev.lockstep.compiler.internal.model to
            dev.lockstep.dynamic,
            dev.lockstep.c,
            dev.lockstep.processor;
    exports dev.lockstep.compiler.internal.plan to
            dev.lockstep.dynamic,
            dev.lockstep.c,
            dev.lockstep.processor;
    exports dev.lockstep.compiler.internal.plan.jvm to
            dev.lockstep.dynamic,
            dev.lockstep.processor;
    exports dev.lockstep.compiler.internal.options to
            dev.lockstep.dynamic,
            dev.lockstep.c,
            dev.lockstep.processor;
    exports dev.lockstep.compiler.internal.source to
            dev.lockstep.dynamic,
            dev.lockstep.c,
            dev.lockstep.processor;
    exports dev.lockstep.compiler.internal.binding.rules to
            dev.lockstep.dynamic,
            dev.lockstep.processor;
    exports dev.lockstep.compiler.internal.value to
            dev.lockstep.c,
            dev.lockstep.dynamic,
            dev.lockstep.processor;
    exports dev.lockstep.compiler.internal.binding to
            dev.lockstep.c,
            dev.lockstep.dynamic,
            dev.lockstep.processor;
    exports dev.lockstep.compiler.internal.message to
            dev.lockstep.c,
            dev.lockstep.dynamic,
            dev.lockstep.processor;
    exports dev.lockstep.compiler.internal.codec.jvm to
            dev.lockstep.dynamic,
            dev.lockstep.processor;
    exports dev.lockstep.compiler.internal.codec to
            dev.lockstep.c,
            dev.lockstep.dynamic,
            dev.lockstep.processor;
}
