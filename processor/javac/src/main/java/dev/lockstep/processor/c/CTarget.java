package dev.lockstep.processor.c;

import dev.lockstep.annotations.EmitC;
import dev.lockstep.c.internal.CBackend;
import dev.lockstep.c.internal.CFiles;
import dev.lockstep.compiler.internal.binding.XmlBinding;
import dev.lockstep.compiler.internal.message.Layout;
import dev.lockstep.compiler.internal.mirror.Fault;
import dev.lockstep.compiler.internal.mirror.FaultException;
import dev.lockstep.compiler.internal.mirror.Place;
import dev.lockstep.compiler.internal.model.Program;
import dev.lockstep.compiler.internal.options.Options;
import dev.lockstep.compiler.internal.plan.Plan;
import dev.lockstep.processor.mirror.Mirrors;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.tools.FileObject;
import javax.tools.StandardLocation;

/** Turns {@code @EmitC} into the C back end's options, and writes the files. One serves a whole compilation. */
public final class CTarget {
    private final Filer filer;
    private final Set<Options.Optimisation> allowed;
    private final CNames names;
    private final Set<String> xmlSupport = new HashSet<>();

    public CTarget(ProcessingEnvironment environment, Set<Options.Optimisation> allowed) {
        this.filer = environment.getFiler();
        this.names = new CNames(environment);
        this.allowed = allowed;
    }

    public CFiles generate(TypeElement type, EmitC emit, Program program) {
        return generate(
                type,
                emit,
                () -> CBackend.generate(program, EmitOptions.ofGrammar(emit, emit.value(), program, allowed)));
    }

    public CFiles generate(TypeElement type, EmitC emit, XmlBinding binding) {
        refuseOptions(
                type,
                Set.of("value", "shape"),
                "an XML binding",
                "Give @EmitC only the name and the shape. A binding always has a user pointer and an _end function.");
        Map<String, String> shared = CBackend.xmlSupport(Plan.Shape.THREADED);
        String stem = emit.value().toLowerCase(Locale.ROOT);
        if (shared.containsKey(stem + ".h") || shared.containsKey(stem + ".c")) {
            throw new FaultException(
                    Place.of(type, EmitC.class, "value"),
                    Fault.Tag.C,
                    "the C name '" + emit.value() + "' is taken by the files that all XML bindings share",
                    "Choose a name that does not start with lockstep_xml.");
        }
        return generate(type, emit, () -> CBackend.generate(binding, emit.value(), EmitOptions.shape(emit)));
    }

    public CFiles generate(TypeElement type, EmitC emit, Layout layout) {
        refuseOptions(
                type,
                Set.of("value", "shape", "pragmaOnce", "cplusplusGuard", "packedEnums"),
                "a message",
                "Give @EmitC only the name, shape, pragmaOnce, cplusplusGuard and packedEnums. A message always has a user"
                        + " pointer and an _end function.");
        return generate(type, emit, () -> CBackend.generate(layout, EmitOptions.ofValues(emit, emit.value())));
    }

    private static void refuseOptions(TypeElement type, Set<String> meaningful, String subject, String remedy) {
        for (Element member :
                Mirrors.find(type, EmitC.class).orElseThrow().getElementValues().keySet()) {
            String option = member.getSimpleName().toString();
            if (!meaningful.contains(option)) {
                throw new FaultException(
                        Place.of(type, EmitC.class, option),
                        Fault.Tag.C,
                        "the option " + option + " is for grammars, and means nothing for " + subject,
                        remedy);
            }
        }
    }

    private CFiles generate(TypeElement type, EmitC emit, Supplier<CFiles> backend) {
        names.claim(type, emit.value());
        try {
            return backend.get();
        } catch (IllegalArgumentException e) {
            throw new FaultException(
                    Place.of(type, EmitC.class),
                    Fault.Tag.C,
                    String.valueOf(e.getMessage()),
                    "Change that, or remove @EmitC to have the Java parser alone.");
        }
    }

    public void write(TypeElement type, CFiles files) throws IOException {
        write(type, files.name() + ".h", files.header());
        write(type, files.name() + ".c", files.source());
        names.record(type, files.name());
    }

    /**
     * Writes the shared files that an XML binding needs, but for those that an earlier binding has. Their origin is
     * Lockstep's own annotation, since they depend on nothing else. Were it a binding, an incremental build would delete
     * them along with that one, and leave the others without.
     */
    public void writeXmlSupport(TypeElement type, EmitC emit) throws IOException {
        TypeElement origin =
                Mirrors.element(Mirrors.find(type, EmitC.class).orElseThrow().getAnnotationType());
        for (Map.Entry<String, String> file :
                CBackend.xmlSupport(EmitOptions.shape(emit)).entrySet()) {
            if (xmlSupport.add(file.getKey())) {
                write(origin, file.getKey(), file.getValue());
            }
        }
    }

    private void write(TypeElement origin, String name, String text) throws IOException {
        FileObject file = filer.createResource(StandardLocation.SOURCE_OUTPUT, "", "c/" + name, origin);
        try (OutputStream out = file.openOutputStream()) {
            out.write(text.getBytes(StandardCharsets.US_ASCII));
        }
    }
}
