/** The annotation processor. A Java compiler finds it as a service; it has no other public surface. */
@SuppressWarnings("requires-automatic")
module dev.lockstep.processor {
    requires static com.google.auto.service;
    requires static com.palantir.javapoet; // The jar holds its own copy.
    requires static jdk.compiler;
    requires static org.jspecify;
    requires dev.lockstep.annotations;
    requires dev.lockstep.c;
    requires dev.lockstep.compiler;
    requires java.compiler;

    provides javax.annotation.processing.Processor with
            dev.lockstep.processor.GrammarProcessor;
}
