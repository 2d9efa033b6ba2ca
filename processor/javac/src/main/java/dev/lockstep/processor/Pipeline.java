package dev.lockstep.processor;

import dev.lockstep.annotations.EmitC;
import dev.lockstep.annotations.Grammar;
import dev.lockstep.compiler.internal.Compiler;
import dev.lockstep.compiler.internal.Frontend;
import dev.lockstep.compiler.internal.declaration.Binding;
import dev.lockstep.compiler.internal.declaration.Interface;
import dev.lockstep.compiler.internal.model.Program;
import dev.lockstep.compiler.internal.options.GrammarSettings;
import dev.lockstep.compiler.internal.options.Options;
import dev.lockstep.compiler.internal.plan.Plan;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Problem;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** Takes one interface after another from its annotations to its files. */
final class Pipeline {
    private final ProcessingEnvironment environment;
    private final Reporter reporter;
    private final Predicate<Element> beingCompiled;
    private final Set<Options.Optimisation> optimisations;
    private final GrammarTexts texts;
    private final CTarget cTarget;
    private final XmlPipeline xml;

    Pipeline(
            ProcessingEnvironment environment,
            Reporter reporter,
            Predicate<Element> beingCompiled,
            Set<Options.Optimisation> optimisations) {
        this.environment = environment;
        this.reporter = reporter;
        this.beingCompiled = beingCompiled;
        this.optimisations = optimisations;
        this.texts = new GrammarTexts(environment, beingCompiled);
        this.cTarget = new CTarget(environment, optimisations);
        this.xml = new XmlPipeline(environment, reporter, beingCompiled, cTarget);
    }

    /** Reports whatever goes wrong, but for {@link Unresolved}, which it throws before it has written anything. */
    void run(TypeElement type) {
        try {
            if (Mirrors.has(type, Grammar.class)) {
                compile(type);
            } else {
                xml.compile(type);
            }
        } catch (Unresolved e) {
            throw e;
        } catch (Refusal e) {
            reporter.error(inSource(e.place(), type), String.valueOf(e.getMessage()));
        } catch (GrammarException e) {
            reporter.errors(GrammarTexts.placeOf(type), e.errors().stream().map(error -> error.render()));
        } catch (IOException e) {
            reporter.error(
                    Place.of(type),
                    Reporter.format(
                            "output",
                            "cannot write a file for " + type.getSimpleName() + ": " + e.getMessage(),
                            "Check that the output folders are writable, and that the disk has room."));
        } catch (RuntimeException | AssertionError | LinkageError | VirtualMachineError e) {
            reporter.error(
                    Place.of(type),
                    Reporter.format(
                            "internal",
                            "Lockstep failed on " + type.getSimpleName() + ": " + e,
                            "This is a fault in Lockstep. Please report it, with this interface and any grammar that it has."));
        }
    }

    private void compile(TypeElement type) throws IOException {
        requireRuntime(type);
        Interface<Element> model = new InterfaceReader(environment, type).read();
        Optional<EmitC> emitC = Mirrors.read(type, EmitC.class);
        GrammarText text = texts.of(type).orElseThrow();
        List<GrammarSettings.Lender> lenders = model.ancestors().stream()
                .flatMap(ancestor -> texts.of((TypeElement) ancestor.origin()).stream())
                .map(GrammarText::asLender)
                .toList();

        GrammarSettings settings = GrammarSettings.standalone()
                .lentBy(lenders)
                .withEnvironment(text.environment())
                .inJavaString(text.inline());
        boolean hasStatements = Frontend.checkLibrary(text.source(), settings);
        if (beingCompiled.test(type)) {
            texts.keepForHeirs(type, text);
        }
        if (!hasStatements) {
            if (emitC.isPresent()) {
                throw new Refusal(
                        Place.of(type, EmitC.class),
                        Problem.INTERFACE.tag(),
                        "the grammar of " + type.getSimpleName() + " has no statements, so there is no C to emit",
                        "Add a parser block, or move @EmitC to an interface that extends this one.");
            }
            return;
        }
        Optional<Binding<Element>> binding = Binding.of(
                model, complaint -> reporter.error(inSource(Place.of(complaint.origin()), type), complaint.render()));
        if (binding.isEmpty()) {
            return;
        }
        Program program =
                Frontend.check(text.source(), settings.declaredBy(binding.get().declarations()));
        reporter.warnings(text.place(), program.warnings().stream().map(warning -> warning.render()));
        ClassFit.check(type, program.declarations());
        Plan plan = Compiler.plan(program, Options.jvm(optimisations));
        JavaTarget.write(
                environment.getFiler(), type, "parser", new ParserClass(environment, binding.get(), plan).write());
        if (emitC.isPresent()) {
            cTarget.write(type, cTarget.generate(type, emitC.get(), program));
        }
    }

    private void requireRuntime(TypeElement type) {
        if (!Mirrors.sees(environment.getElementUtils(), type, ParserClass.BASE.canonicalName())) {
            throw new Refusal(
                    Place.of(type),
                    "setup",
                    "a parser needs Lockstep's runtime, which the compiler cannot see",
                    "Depend on dev.lockstep:lockstep-core. In a module, also write 'requires dev.lockstep;'.");
        }
    }

    /** A declaration that came from a class file has no line to show, so its heir stands in. */
    private Place inSource(Place place, TypeElement heir) {
        return beingCompiled.test(place.element()) ? place : Place.of(heir);
    }
}
