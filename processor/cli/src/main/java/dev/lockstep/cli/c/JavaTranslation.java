package dev.lockstep.cli.c;

import dev.lockstep.annotations.EmitC;
import dev.lockstep.c.internal.CBackend;
import dev.lockstep.c.internal.CFiles;
import dev.lockstep.c.internal.options.COptions;
import dev.lockstep.cli.declared.Declared;
import dev.lockstep.compiler.internal.model.Program;
import dev.lockstep.compiler.internal.options.Options;
import dev.lockstep.processor.c.EmitOptions;
import java.util.Map;
import java.util.Optional;

/** The C of an annotated type. With {@code @EmitC} it is what javac writes, and otherwise the command line has the options. */
record JavaTranslation(Declared declared, COptions options) {
    static JavaTranslation of(Declared declared, Request.Compile request) throws UsageException {
        Declared.JavaType type = declared.type().orElseThrow();
        Optional<Program> program =
                declared instanceof Declared.Grammar grammar ? Optional.of(grammar.program()) : Optional.empty();
        if (type.emitC().isEmpty()) {
            return new JavaTranslation(
                    declared,
                    program.map(each -> withWhatItNeeds(request.options(), each))
                            .orElse(request.options()));
        } else if (request.shapesCode()) {
            throw new UsageException(
                    type.simpleName() + " has its options in @EmitC. Change them there, and leave them out here.");
        }
        EmitC emit = type.emitC().get();
        String name = request.isNamed() ? request.options().name() : emit.value();
        try {
            return new JavaTranslation(
                    declared,
                    program.map(each -> EmitOptions.ofGrammar(emit, name, each, Options.ALL))
                            .orElseGet(() -> EmitOptions.ofValues(emit, name)));
        } catch (IllegalArgumentException refusal) {
            throw new UsageException(request.grammar() + ": " + refusal.getMessage());
        }
    }

    /** As javac does, since a grammar in Java has no flags to ask with. */
    private static COptions withWhatItNeeds(COptions given, Program program) {
        COptions options = program.usesEnd() ? given.with(COptions.Flag.EOF_SUPPORT) : given;
        return EmitOptions.yields(program) ? options.with(COptions.Flag.YIELD_SUPPORT) : options;
    }

    CFiles files() {
        if (declared instanceof Declared.Grammar grammar) {
            return CBackend.generate(grammar.program(), options);
        }
        return declared instanceof Declared.Message message
                ? CBackend.generate(message.layout(), options)
                : CBackend.generate(((Declared.Binding) declared).binding(), options.name(), options.shape());
    }

    /** The files that all bindings share, by name. */
    Map<String, String> support() {
        return declared instanceof Declared.Binding ? CBackend.xmlSupport(options.shape()) : Map.of();
    }
}
