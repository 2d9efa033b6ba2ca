package dev.lockstep.processor.message;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.TypeSpec;
import dev.lockstep.compiler.internal.codec.Codec;
import dev.lockstep.compiler.internal.codec.jvm.JvmCodec;
import dev.lockstep.compiler.internal.message.Layout;
import dev.lockstep.compiler.internal.message.Variable;
import dev.lockstep.compiler.internal.value.ValueModel;
import dev.lockstep.processor.code.JavaLiterals;
import dev.lockstep.processor.mirror.ElementClass;
import dev.lockstep.processor.value.OuterClass;
import dev.lockstep.processor.value.StructType;
import dev.lockstep.processor.value.StructTypes;
import java.util.List;
import java.util.Optional;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;

/** Writes the class of a message: its codec, static methods that stand for the codec's, and its routines. */
public final class WireClass {
    private static final ClassName BLUEPRINT = ClassName.get("dev.lockstep.generated", "Blueprint");

    private final JvmCodec lowered;
    private final StructTypes types;
    private final ClassName routines;

    private WireClass(JvmCodec lowered, StructTypes types) {
        this.lowered = lowered;
        this.types = types;
        this.routines = types.outer().nestedClass(types.newMember("Code"));
    }

    public static ClassName nameFor(TypeElement type) {
        return OuterClass.nameFor(type, "Wire");
    }

    public static JavaFile generate(Codec codec, ValueModel values, ProcessingEnvironment environment) {
        JvmCodec lowered = JvmCodec.of(codec, values);
        ClassName name = nameFor(ElementClass.elementOf(values.type(0)));
        StructTypes types = new StructTypes(environment, values, name, List.of());
        return OuterClass.generate(
                types, (struct, field) -> Optional.empty(), new WireClass(lowered, types)::addMembers);
    }

    private void addMembers(TypeSpec.Builder outer) {
        outer.addJavadoc(
                "Reads and writes the message {@link $T}.\n", types.root().name());
        new CodecMembers(types, blueprint()).addTo(outer, lowered.codec().inputs());
        outer.addType(RoutinesClass.of(lowered, types, routines));
    }

    private CodeBlock blueprint() {
        Codec codec = lowered.codec();
        Layout layout = codec.layout();
        CodeBlock.Builder code = CodeBlock.builder()
                .add("new $T($T::new)$>$>", BLUEPRINT, routines)
                .add("\n.sizes($L, $L, $L, $L)", layout.size(), layout.window(), codec.memo(), codec.trail());
        if (!layout.idle().bytes().isEmpty()) {
            code.add(
                    "\n.idle($L, $L)",
                    JavaLiterals.string(layout.idle().bytes()),
                    layout.idle().isWritten());
        }
        layout.boundary().ifPresent(mark -> code.add("\n.boundary($L)", mark));
        if (lowered.writesWithScratch()) {
            code.add("\n.writesWithScratch()");
        }
        for (Variable input : codec.inputs()) {
            code.add("\n.input($S, $L)", input.name(), input.role() == Variable.Role.BOOLEAN_INPUT);
        }
        lowered.enums().forEach(type -> code.add("\n.constants($T.values())", StructTypes.nameOf(type)));
        // A message has one struct for each Java type.
        for (StructType type : types.structs()) {
            code.add(
                    "\n.struct($L, $S)", types.viewMaker(type), lowered.shapes().get(type.struct()));
        }
        return code.add("\n.codec($T.class, $T::copyOf,", types.root().name(), types.outer())
                .add("$L)$<$<", JavaLiterals.pieces(lowered.sites().isEmpty() ? "\n" : lowered.sites()))
                .build();
    }
}
