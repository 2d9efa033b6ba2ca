package dev.lockstep.processor.c;

import dev.lockstep.annotations.EmitC;
import dev.lockstep.compiler.internal.mirror.Fault;
import dev.lockstep.compiler.internal.mirror.FaultException;
import dev.lockstep.compiler.internal.mirror.Place;
import dev.lockstep.processor.mirror.Mirrors;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.tools.FileObject;
import javax.tools.StandardLocation;

/**
 * Keeps one interface from overwriting the C of another. An incremental build may compile the two apart, so each name's
 * owner is also noted among the generated sources.
 */
final class CNames {
    private final ProcessingEnvironment environment;
    private final Map<String, String> owners = new HashMap<>();

    CNames(ProcessingEnvironment environment) {
        this.environment = environment;
    }

    void claim(TypeElement type, String name) {
        String claimant = type.getQualifiedName().toString();
        String owner =
                owners.computeIfAbsent(key(name), unused -> earlierOwner(name).orElse(claimant));
        if (!owner.equals(claimant)) {
            throw new FaultException(
                    Place.of(type, EmitC.class, "value"),
                    Fault.Tag.C,
                    "the C name '" + name + "' is already taken by " + owner,
                    "Give each parser a name of its own, which differs by more than case. If that one is gone, delete its class file.");
        }
    }

    void record(TypeElement type, String name) throws IOException {
        FileObject note;
        try {
            note = environment.getFiler().createResource(StandardLocation.SOURCE_OUTPUT, "", noteOf(name), type);
        } catch (FilerException alreadyRead) {
            return; // Eclipse's compiler does not write a file that it has read. A note is checked before it is
            // believed.
        }
        try (OutputStream out = note.openOutputStream()) {
            out.write(type.getQualifiedName().toString().getBytes(StandardCharsets.UTF_8));
        }
    }

    /** The interface that an earlier compilation gave the name to, if it still exists and still asks for it. */
    private Optional<String> earlierOwner(String name) {
        try (InputStream in = environment
                .getFiler()
                .getResource(StandardLocation.SOURCE_OUTPUT, "", noteOf(name))
                .openInputStream()) {
            return Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8))
                    .filter(owner -> asksFor(owner, name));
        } catch (IOException | RuntimeException absent) {
            // File managers differ in what they throw for a file that is not there.
            return Optional.empty();
        }
    }

    private boolean asksFor(String owner, String name) {
        return Optional.ofNullable(environment.getElementUtils().getTypeElement(owner))
                .flatMap(type -> Mirrors.read(type, EmitC.class))
                .filter(emit -> key(emit.value()).equals(key(name)))
                .isPresent();
    }

    private static String noteOf(String name) {
        return "META-INF/lockstep/" + key(name) + ".owner";
    }

    /** Macros are in upper case, and some file systems ignore case. */
    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
