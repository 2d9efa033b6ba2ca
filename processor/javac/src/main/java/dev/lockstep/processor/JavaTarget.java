package dev.lockstep.processor;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import dev.lockstep.compiler.internal.mirror.Fault;
import dev.lockstep.compiler.internal.mirror.FaultException;
import dev.lockstep.compiler.internal.mirror.Place;
import java.io.IOException;
import java.io.Writer;
import java.util.regex.Pattern;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;

/** Writes the class that is generated for an interface. */
final class JavaTarget {
    private static final Pattern JAVA_LANG_IMPORT =
            Pattern.compile("^import java\\.lang\\.(\\w+);\\n", Pattern.MULTILINE);

    private JavaTarget() {}

    /** Only then must a type of {@code java.lang} be imported. */
    private static boolean hidesJavaLang(JavaFile file, String source, Elements elements) {
        String prefix = file.packageName().isEmpty() ? "" : file.packageName() + ".";
        return JAVA_LANG_IMPORT
                .matcher(source)
                .results()
                .anyMatch(name -> elements.getTypeElement(prefix + name.group(1)) != null);
    }

    /** The noun is what a refusal calls the class. */
    static void write(ProcessingEnvironment environment, TypeElement type, String noun, JavaFile file)
            throws IOException {
        ClassName name = ClassName.get(file.packageName(), file.typeSpec().name());
        // Printing is the costly part of a large class, so it is done once.
        String source = file.toString();
        if (!hidesJavaLang(file, source, environment.getElementUtils())) {
            source = JAVA_LANG_IMPORT.matcher(source).replaceAll("");
        }
        Element[] origins = file.typeSpec().originatingElements().toArray(Element[]::new);
        try (Writer out = environment
                .getFiler()
                .createSourceFile(name.canonicalName(), origins)
                .openWriter()) {
            out.write(source);
        } catch (FilerException e) {
            throw new FaultException(
                    Place.of(type),
                    Fault.Tag.OUTPUT,
                    "the " + noun + " of " + type.getSimpleName() + " would be " + name + ", but that name is taken",
                    "Rename one of the two. If the other is from an earlier build, leave it out of the sources.");
        }
    }
}
