package dev.lockstep.processor;

import dev.lockstep.annotations.EmitC;
import dev.lockstep.c.internal.CFiles;
import dev.lockstep.compiler.internal.binding.BoundInterface;
import dev.lockstep.compiler.internal.binding.rules.BindingRules;
import dev.lockstep.compiler.internal.binding.rules.Converter;
import dev.lockstep.compiler.internal.mirror.Fault;
import dev.lockstep.compiler.internal.mirror.FaultException;
import dev.lockstep.compiler.internal.mirror.JavaClass;
import dev.lockstep.compiler.internal.mirror.Place;
import dev.lockstep.processor.c.CTarget;
import dev.lockstep.processor.mirror.Compilation;
import dev.lockstep.processor.mirror.Mirrors;
import dev.lockstep.processor.xml.BindingClass;
import java.io.IOException;
import java.util.Optional;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;

/** Takes an {@code @XmlBinding} interface from its annotations to its files. */
final class XmlPipeline {
    private final ProcessingEnvironment environment;
    private final Reporter reporter;
    private final Compilation compilation;
    private final CTarget cTarget;

    XmlPipeline(Compilation compilation, Reporter reporter, CTarget cTarget) {
        this.environment = compilation.environment();
        this.reporter = reporter;
        this.compilation = compilation;
        this.cTarget = cTarget;
    }

    void compile(TypeElement type) throws IOException {
        JavaClass model = compilation.read(type);
        Optional<EmitC> emitC = Mirrors.read(type, EmitC.class);
        if (!BindingRules.hasRecords(model)) {
            if (emitC.isPresent()) {
                throw new FaultException(
                        Place.of(type, EmitC.class),
                        Fault.Tag.INTERFACE,
                        type.getSimpleName() + " does not say where its records are, so there is no C to emit",
                        "Give @XmlBinding a path from the document, or move @EmitC to the binding that holds this one.");
            }
            return;
        }
        requireRuntime(type);
        BoundInterface bound;
        try {
            bound = BindingRules.check(model, emitC.isPresent());
        } catch (FaultException e) {
            reporter.errorsByDeclaration(e.faults(), type);
            return;
        }
        Optional<CFiles> files = emitC.map(emit -> cTarget.generate(type, emit, bound.binding()));
        JavaTarget.write(environment, type, "class", BindingClass.generate(bound, environment));
        if (files.isPresent()) {
            cTarget.write(type, files.get());
            cTarget.writeXmlSupport(type, emitC.orElseThrow());
        }
    }

    private void requireRuntime(TypeElement type) {
        if (!Mirrors.sees(environment.getElementUtils(), type, Converter.INTERFACE)) {
            throw new FaultException(
                    Place.of(type),
                    Fault.Tag.SETUP,
                    "an XML binding needs Lockstep's XML library, which the compiler cannot see",
                    "Depend on dev.lockstep:lockstep-xml. In a module, also write 'requires dev.lockstep.xml;'.");
        }
    }
}
