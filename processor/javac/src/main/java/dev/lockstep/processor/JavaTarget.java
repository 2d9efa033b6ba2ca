package dev.lockstep.processor;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import dev.lockstep.compiler.internal.mirror.Fault;
import dev.lockstep.compiler.internal.mirror.FaultException;
import dev.lockstep.compiler.internal.mirror.Place;
import java.io.IOException;
import java.util.regex.Pattern;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;

/** Writes the class that is generated for an interface. */
final class JavaTarget {
    private static final Pattern JAVA_LANG_IMPORT = Pattern.compile("^import java\\.lang\\.(\\w+);", Pattern.MULTILINE);

    private JavaTarget() {}

    /** Only then must a type of {@code java.lang} be imported. */
    private static boolean hidesJavaLang(JavaFile file, Elements elements) {
        String prefix = file.packageName().isEmpty() ? "" : file.packageName() + ".";
        return JAVA_LANG_IMPORT
                .matcher(file.toString())
                .results()
                .anyMatch(name -> elements.getTypeElement(prefix + name.group(1)) != null);
    }

    /** The noun is what a refusal calls the class. */
    static void write(ProcessingEnvironment environment, TypeElement type, String noun, JavaFile file)
            throws IOException {
        try {
            file.toBuilder()
                    .skipJavaLangImports(!hidesJavaLang(file, environment.getElementUtils()))
                    .build()
                    .writeTo(environment.getFiler());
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
