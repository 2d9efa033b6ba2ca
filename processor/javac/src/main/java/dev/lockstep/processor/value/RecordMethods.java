package dev.lockstep.processor.value;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import java.util.function.Function;
import javax.lang.model.element.Modifier;

/** Writes the methods that make a user's record, which is its own value and has no view. */
final class RecordMethods {
    private final StructTypes types;
    private final StructType type;

    RecordMethods(StructTypes types, StructType type) {
        this.types = types;
        this.type = type;
    }

    /** The name of the method that makes a record of some slots. It is unique, since that of a view would be. */
    static String makerOf(StructType type) {
        return "make" + type.view().simpleName().replaceFirst("View(_*)$", "$1") + "Record";
    }

    MethodSpec maker() {
        NameAllocator names = types.newScope();
        String slots = names.newName("slots");
        MethodSpec.Builder method = MethodSpec.methodBuilder(makerOf(type))
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .returns(type.name())
                .addParameter(CoreTypes.SLOTS, slots);
        return construct(method, names, property -> new Copying(types, property, true).of(property.readFrom(slots)));
    }

    /** Gives a body to a method whose one parameter is the record. Its components may be views, or lists that can change. */
    MethodSpec copier(MethodSpec.Builder method) {
        NameAllocator names = types.newScope();
        String source = method.build().parameters().get(0).name();
        names.newName(source);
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
