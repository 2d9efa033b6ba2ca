/** The annotation processor. A Java compiler finds it as a service; it has no other public surface. */
@SuppressWarnings({"module", "requires-automatic"}) // The command line is built after this module.
module dev.lockstep.processor {
    requires static com.google.auto.service;
    requires static com.palantir.javapoet; // The jar holds its own copy.
    requires static jdk.compiler;
    requires static org.jspecify;
    requires dev.lockstep.annotations;
    requires dev.lockstep.c;
    requires dev.lockstep.compiler;
    requires java.compiler;

    exports dev.lockstep.processor.c to
            dev.lockstep.cli;
    exports dev.lockstep.processor.mirror to
            dev.lockstep.cli;
    exports dev.lockstep.processor.source to
            dev.lockstep.cli;

    provides javax.annotation.processing.Processor with
            dev.lockstep.processor.GrammarProcessor;
}
