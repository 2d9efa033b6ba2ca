package dev.lockstep.processor;

import dev.lockstep.annotations.EmitC;
import dev.lockstep.c.internal.CFiles;
import dev.lockstep.compiler.internal.binding.BoundInterface;
import dev.lockstep.compiler.internal.binding.rules.BindingRules;
import dev.lockstep.compiler.internal.binding.rules.Converter;
import dev.lockstep.processor.binding.BindingClass;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** Takes an {@code @XmlBinding} interface from its annotations to its files. */
final class XmlPipeline {
    private final ProcessingEnvironment environment;
    private final Reporter reporter;
    private final Predicate<Element> beingCompiled;
    private final CTarget cTarget;

    XmlPipeline(
            ProcessingEnvironment environment, Reporter reporter, Predicate<Element> beingCompiled, CTarget cTarget) {
        this.environment = environment;
        this.reporter = reporter;
        this.beingCompiled = beingCompiled;
        this.cTarget = cTarget;
    }

    void compile(TypeElement type) throws IOException {
        ElementMirror mirror = new ElementMirror(environment, type, new MethodOrder(environment, beingCompiled));
        Optional<EmitC> emitC = Mirrors.read(type, EmitC.class);
        if (!BindingRules.hasRecords(mirror, type)) {
            if (emitC.isPresent()) {
                throw new Refusal(
                        Place.of(type, EmitC.class),
                        "interface",
                        type.getSimpleName() + " does not say where its records are, so there is no C to emit",
                        "Give @XmlBinding a path from the document, or move @EmitC to the binding that holds this one.");
            }
            return;
        }
        requireRuntime(type);
        Map<Element, List<String>> mistakes = new LinkedHashMap<>();
        Optional<BoundInterface<Element>> bound = BindingRules.check(mirror, type, emitC.isPresent(), mistake -> {
            // A declaration that came from a class file has no line to show, so the outermost interface stands in.
            boolean shown = beingCompiled.test(mistake.origin());
            mistakes.computeIfAbsent(shown ? mistake.origin() : type, unused -> new ArrayList<>())
                    .add(
                            shown
                                    ? mistake.text()
                                    : mistake.text() + "\n  This is about " + describe(mistake.origin()) + ".");
        });
        mistakes.forEach((origin, texts) -> reporter.errors(Place.of(origin), texts.stream()));
        if (bound.isPresent()) {
            Optional<CFiles> files =
                    emitC.map(emit -> cTarget.generate(type, emit, bound.get().binding()));
            JavaTarget.write(environment.getFiler(), type, "class", BindingClass.generate(bound.get(), environment));
            if (files.isPresent()) {
                cTarget.write(type, files.get());
                cTarget.writeXmlSupport(type, emitC.orElseThrow());
            }
        }
    }

    private static String describe(Element origin) {
        return origin instanceof TypeElement ? origin.toString() : origin.getEnclosingElement() + "." + origin;
    }

    private void requireRuntime(TypeElement type) {
        if (!Mirrors.sees(environment.getElementUtils(), type, Converter.INTERFACE)) {
            throw new Refusal(
                    Place.of(type),
                    "setup",
                    "an XML binding needs Lockstep's XML library, which the compiler cannot see",
                    "Depend on dev.lockstep:lockstep-xml. In a module, also write 'requires dev.lockstep.xml;'.");
        }
    }
}
