package dev.lockstep.processor;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import dev.lockstep.compiler.internal.mirror.Fault;
import dev.lockstep.compiler.internal.mirror.FaultException;
import dev.lockstep.compiler.internal.mirror.Place;
import java.io.IOException;
import javax.annotation.processing.Filer;
import javax.annotation.processing.FilerException;
import javax.lang.model.element.TypeElement;

/** Writes the class that is generated for an interface. */
final class JavaTarget {
    private JavaTarget() {}

    /** The noun is what a refusal calls the class. */
    static void write(Filer filer, TypeElement type, String noun, JavaFile file) throws IOException {
        try {
            file.writeTo(filer);
        } catch (FilerException e) {
            ClassName name = ClassName.get(file.packageName(), file.typeSpec().name());
            throw new FaultException(
                    Place.of(type),
                    Fault.Tag.OUTPUT,
                    "the " + noun + " of " + type.getSimpleName() + " would be " + name + ", but that name is taken",
                    "Rename one of the two. If the other is from an earlier build, leave it out of the sources.");
        }
    }
}
