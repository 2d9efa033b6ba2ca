package dev.lockstep.processor.binding;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.lockstep.compiler.internal.binding.BoundInterface;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** Writes the static methods that write records or, where a binding cannot have them, the reason. */
final class WritingMembers {
    private static final ClassName XML_WRITER = Library.BINDER.peerClass("XmlWriter");

    private static final String REFUSAL = "\n\n@throws IllegalArgumentException if a value would not read back equal\n";

    private WritingMembers() {}

    static void addTo(TypeSpec.Builder outer, BoundTypes types, BoundInterface bound) {
        Optional<String> obstacle = bound.binding().unwritable();
        if (obstacle.isPresent()) {
            outer.addJavadoc("\n<p>It has no methods that write: $L.\n", asJavadoc(obstacle.get()));
            return;
        }
        LayoutClass layouts = new LayoutClass(types, bound);
        CodeBlock writer = layouts.writer();
        ClassName record = types.root().name();
        NameAllocator names = types.newScope();
        ParameterSpec one =
                ParameterSpec.builder(record, names.newName("value")).build();
        ParameterSpec many = ParameterSpec.builder(
                        ParameterizedTypeName.get(ClassName.get(Iterable.class), WildcardTypeName.subtypeOf(record)),
                        names.newName("values"))
                .build();
        ParameterSpec xml =
                ParameterSpec.builder(XML_WRITER, names.newName("xml")).build();

        Map<ParameterSpec, String> targets = new LinkedHashMap<>();
        targets.put(
                ParameterSpec.builder(OutputStream.class, names.newName("out")).build(),
                "as a document in UTF-8. The stream is flushed, and left open.");
        targets.put(
                ParameterSpec.builder(Path.class, names.newName("file")).build(),
                "as a document in UTF-8. The file is replaced only on success.");
        targets.put(xml, "inside the elements of the binding's path. The writer is not finished or flushed.");
        targets.forEach((target, how) -> outer.addMethod(method("write", "Writes one record " + how, one, target)
                        .addStatement("$L.write($T.singleton($N), $N)", writer, Collections.class, one, target)
                        .build())
                .addMethod(method("write", "Writes records, one at a time, " + how, many, target)
                        .addStatement("$L.write($N, $N)", writer, many, target)
                        .build()));
        outer.addMethod(method("writeElement", "Writes the record's own element, without those around it.", one, xml)
                        .addStatement("$L.writeElement($N, $N)", writer, one, xml)
                        .build())
                .addType(layouts.write());
    }

    private static MethodSpec.Builder method(String name, String javadoc, ParameterSpec... parameters) {
        return MethodSpec.methodBuilder(name)
                .addJavadoc("$L", javadoc + REFUSAL)
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .addParameters(List.of(parameters))
                .addException(IOException.class);
    }

    /** The text quotes paths, which could end the comment, start a tag, or hold a Unicode escape. */
    private static String asJavadoc(String text) {
        return text.codePoints()
                .mapToObj(
                        c -> c < ' ' || c > '~' || "*@\\<>&{}".indexOf(c) >= 0 ? "&#" + c + ";" : Character.toString(c))
                .collect(Collectors.joining());
    }
}
