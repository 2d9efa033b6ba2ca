package dev.lockstep.processor.value;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeSpec;
import java.util.function.Function;
import javax.lang.model.element.Modifier;

/** Writes the class that makes a user's record, which is its own value and has no view. */
final class RecordMethods {
    private final StructTypes types;
    private final StructType type;

    private RecordMethods(StructTypes types, StructType type) {
        this.types = types;
        this.type = type;
    }

    /** Each record has one, so that no number of components fills the constant pool of the outer class. */
    static TypeSpec of(StructTypes types, StructType type) {
        RecordMethods methods = new RecordMethods(types, type);
        return TypeSpec.classBuilder(type.value())
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .addField(types.copyConstant(type))
                .addMethod(methods.maker())
                .addMethod(methods.copier())
                .build();
    }

    private MethodSpec maker() {
        NameAllocator names = types.newScope();
        String slots = names.newName("slots");
        MethodSpec.Builder method = MethodSpec.methodBuilder("make")
                .addModifiers(Modifier.STATIC)
                .returns(type.name())
                .addParameter(CoreTypes.SLOTS, slots);
        return construct(method, names, property -> new Copying(types, property, true).of(property.readFrom(slots)));
    }

    /** The components of the original may be views, or lists that can change. */
    private MethodSpec copier() {
        NameAllocator names = types.newScope();
        String source = names.newName("source");
        MethodSpec.Builder method = MethodSpec.methodBuilder("copyOf")
                .addModifiers(Modifier.STATIC)
                .returns(type.name())
                .addParameter(type.name(), source);
        return construct(
                method,
                names,
                property -> Copying.ofAnything(types, property).of(CodeBlock.of("$N.$N()", source, property.name())));
    }

    /** Each argument is first put in a variable of its exact type, so that no other constructor can be meant. */
    private MethodSpec construct(MethodSpec.Builder method, NameAllocator names, Function<Property, CodeBlock> value) {
        for (Property property : type.properties()) {
            String variable = names.newName(property.name(), property.name());
            method.addStatement("$T $N = $L", property.type(), variable, value.apply(property));
        }
        CodeBlock arguments = type.components().stream()
                .map(component -> CodeBlock.of("$N", names.get(component)))
                .collect(CodeBlock.joining(",$W"));
        return method.addStatement("return new $T($L)", type.name(), arguments).build();
    }
}
