package dev.lockstep.processor.xml;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.TypeSpec;
import dev.lockstep.compiler.internal.binding.BoundInterface;
import dev.lockstep.compiler.internal.binding.Mapping;
import dev.lockstep.compiler.internal.binding.ModelText;
import dev.lockstep.processor.mirror.ElementClass;
import dev.lockstep.processor.value.OuterClass;
import dev.lockstep.processor.value.StructTypes;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;

/** Writes the class of an XML binding: its binder, and static methods that stand for the binder's. */
public final class BindingClass {

    /** Keeps each piece of the model well inside the limit of a string constant. */
    private static final int PIECE = 4_000;

    private final BoundInterface bound;
    private final StructTypes types;

    private BindingClass(BoundInterface bound, StructTypes types) {
        this.bound = bound;
        this.types = types;
    }

    public static ClassName nameFor(TypeElement type) {
        return OuterClass.nameFor(type, "Xml");
    }

    public static JavaFile generate(BoundInterface bound, ProcessingEnvironment environment) {
        ClassName name = nameFor(ElementClass.elementOf(bound.values().root()));
        StructTypes types = new StructTypes(environment, bound.values(), name, bound.converters());
        BindingClass binding = new BindingClass(bound, types);
        return OuterClass.generate(types, binding::defaultOf, binding::addMembers);
    }

    private Optional<CodeBlock> defaultOf(int shape, int field) {
        Mapping mapping = bound.binding().shapes().get(shape).mappings().get(field);
        return mapping.defaultText()
                .map(unused -> CodeBlock.of(
                        "$T.defaultOf($T.binder(), $L, $L)", WiringClasses.WIRING, types.outer(), shape, field));
    }

    private void addMembers(TypeSpec.Builder outer) {
        outer.addJavadoc("The XML binding of {@link $T}.\n", types.rootName());
        BinderMembers members = new BinderMembers(types, wiring(WiringClasses.addTo(outer, bound, types)));
        members.addReaders(outer);
        Optional<String> obstacle = bound.binding().unwritable();
        if (obstacle.isPresent()) {
            outer.addJavadoc("\n<p>It has no methods that write: $L.\n", asJavadoc(obstacle.get()));
        } else {
            members.addWriters(outer);
        }
    }

    private CodeBlock wiring(CodeBlock wired) {
        CodeBlock.Builder code = CodeBlock.builder().add("$L$>$>", wired);
        code.add("\n.binder($T.class, $T::copyOf", types.rootName(), types.outer());
        String model = ModelText.of(bound);
        for (int at = 0; at < model.length(); at += PIECE) {
            code.add(",\n$S", model.substring(at, Math.min(model.length(), at + PIECE)));
        }
        return code.add(")$<$<").build();
    }

    /** The text quotes paths, which could end the comment, start a tag, or hold a Unicode escape. */
    private static String asJavadoc(String text) {
        return text.codePoints()
                .mapToObj(
                        c -> c < ' ' || c > '~' || "*@\\<>&{}".indexOf(c) >= 0 ? "&#" + c + ";" : Character.toString(c))
                .collect(Collectors.joining());
    }
}
