package dev.lockstep.processor;

import dev.lockstep.annotations.EmitC;
import dev.lockstep.annotations.Grammar;
import dev.lockstep.annotations.Message;
import dev.lockstep.compiler.internal.Compiler;
import dev.lockstep.compiler.internal.Frontend;
import dev.lockstep.compiler.internal.declaration.Binding;
import dev.lockstep.compiler.internal.mirror.Fault;
import dev.lockstep.compiler.internal.mirror.FaultException;
import dev.lockstep.compiler.internal.mirror.JavaClass;
import dev.lockstep.compiler.internal.mirror.Place;
import dev.lockstep.compiler.internal.mirror.Unresolved;
import dev.lockstep.compiler.internal.model.Program;
import dev.lockstep.compiler.internal.options.GrammarSettings;
import dev.lockstep.compiler.internal.options.Options;
import dev.lockstep.compiler.internal.plan.Plan;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.processor.Reporter.Spot;
import dev.lockstep.processor.c.CTarget;
import dev.lockstep.processor.mirror.Compilation;
import dev.lockstep.processor.mirror.Mirrors;
import dev.lockstep.processor.parser.ClassFit;
import dev.lockstep.processor.parser.ParserClass;
import dev.lockstep.processor.source.GrammarText;
import dev.lockstep.processor.source.GrammarTexts;
import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic.Kind;

/** Takes one type after another from its annotations to its files. */
final class Pipeline {
    private final ProcessingEnvironment environment;
    private final Reporter reporter;
    private final Compilation compilation;
    private final Set<Options.Optimisation> optimisations;
    private final GrammarTexts texts;
    private final CTarget cTarget;
    private final XmlPipeline xml;
    private final MessagePipeline messages;

    Pipeline(Compilation compilation, Reporter reporter, Set<Options.Optimisation> optimisations) {
        this.environment = compilation.environment();
        this.reporter = reporter;
        this.compilation = compilation;
        this.optimisations = optimisations;
        this.texts = new GrammarTexts(compilation);
        this.cTarget = new CTarget(environment, optimisations);
        this.xml = new XmlPipeline(compilation, reporter, cTarget);
        this.messages = new MessagePipeline(compilation, reporter, texts, cTarget);
    }

    /** Reports whatever goes wrong, but for {@link Unresolved}, which it throws before it has written anything. */
    void run(TypeElement type) {
        try {
            if (Mirrors.has(type, Grammar.class)) {
                compile(type);
            } else if (Mirrors.has(type, Message.class)) {
                requireRuntime(type, "a message");
                messages.compile(type);
            } else {
                xml.compile(type);
            }
        } catch (Unresolved e) {
            throw e;
        } catch (FaultException e) {
            e.faults().forEach(fault -> reporter.error(fault, type));
        } catch (GrammarException e) {
            reporter.diagnostics(Kind.ERROR, e.errors(), at -> Spot.of(texts.placeOf(type)));
        } catch (IOException e) {
            reporter.error(new Fault(
                    Place.of(type),
                    Fault.Tag.OUTPUT,
                    "cannot write a file for " + type.getSimpleName() + ": " + e.getMessage(),
                    "Check that the output folders are writable, and that the disk has room."));
        } catch (RuntimeException | AssertionError | LinkageError | VirtualMachineError e) {
            reporter.error(new Fault(
                    Place.of(type),
                    Fault.Tag.INTERNAL,
                    "Lockstep failed on " + type.getSimpleName() + ": " + e,
                    "This is a fault in Lockstep. Please report it, with this interface and any grammar that it has."));
        }
    }

    /** Is called when every type of a round has been run. */
    void endRound() {
        messages.reportErrors();
    }

    private void compile(TypeElement type) throws IOException {
        requireRuntime(type, "a parser");
        JavaClass model = compilation.read(type);
        Binding.requireResolved(model);
        GrammarText text = texts.of(type).orElseThrow();
        try {
            generate(type, model, text);
        } catch (GrammarException e) {
            reporter.diagnostics(Kind.ERROR, e.errors(), at -> Spot.of(text, at));
        }
    }

    private void generate(TypeElement type, JavaClass model, GrammarText text) throws IOException {
        Optional<EmitC> emitC = Mirrors.read(type, EmitC.class);
        GrammarSettings settings = texts.settingsOf(model, text);
        boolean hasStatements = Frontend.checkLibrary(text.source(), settings);
        if (compilation.beingCompiled().test(type)) {
            texts.keepForHeirs(type, text);
        }
        if (!hasStatements) {
            if (emitC.isPresent()) {
                throw new FaultException(
                        Place.of(type, EmitC.class),
                        Fault.Tag.INTERFACE,
                        "the grammar of " + type.getSimpleName() + " has no statements, so there is no C to emit",
                        "Add a parser block, or move @EmitC to an interface that extends this one.");
            }
            return;
        }
        Binding binding = Binding.of(model);
        Program program = Frontend.check(text.source(), settings.declaredBy(binding.declarations()));
        reporter.diagnostics(Kind.WARNING, program.warnings(), at -> Spot.of(text, at));
        ClassFit.check(type, program.declarations());
        Plan plan = Compiler.plan(program, Options.jvm(optimisations));
        JavaTarget.write(environment, type, "parser", new ParserClass(environment, binding, plan).write());
        if (emitC.isPresent()) {
            cTarget.write(type, cTarget.generate(type, emitC.get(), program));
        }
    }

    private void requireRuntime(TypeElement type, String user) {
        if (!Mirrors.sees(environment.getElementUtils(), type, ParserClass.BASE.canonicalName())) {
            throw new FaultException(
                    Place.of(type),
                    Fault.Tag.SETUP,
                    user + " needs Lockstep's runtime, which the compiler cannot see",
                    "Depend on dev.lockstep:lockstep-core. In a module, also write 'requires dev.lockstep;'.");
        }
    }
}
