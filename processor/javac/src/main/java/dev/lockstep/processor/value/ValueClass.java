package dev.lockstep.processor.value;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.lockstep.compiler.internal.value.Field;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/**
 * Writes the immutable implementation of a struct. Its one constructor copies any other implementation, so the
 * number of getters is not held to the limit on parameters.
 */
final class ValueClass {
    private final StructTypes types;
    private final StructType type;
    private final NameAllocator names;

    private ValueClass(StructTypes types, StructType type) {
        this.types = types;
        this.type = type;
        this.names = types.newScope();
        Stream.of("serialVersionUID", "serialPersistentFields").forEach(names::newName);
        type.properties().forEach(property -> names.newName(property.name(), property));
    }

    static TypeSpec of(StructTypes types, StructType type) {
        return new ValueClass(types, type).write();
    }

    private TypeSpec write() {
        TypeSpec.Builder value = TypeSpec.classBuilder(type.value())
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .addSuperinterface(type.element().asType())
                .addSuperinterface(Serializable.class)
                .addField(serialVersion());
        String source = names.newName("source");
        MethodSpec.Builder constructor = MethodSpec.constructorBuilder().addParameter(type.name(), source);
        for (Property property : type.properties()) {
            TypeName kept =
                    property.count() == Field.Count.OPTIONAL ? property.item().box() : property.type();
            value.addField(
                    kept,
                    names.get(property),
                    property.getter().isBeanProperty() ? Modifier.PRIVATE : Modifier.PUBLIC,
                    Modifier.FINAL);
            addGetter(value, property);
            constructor.addStatement(
                    "this.$N = $L",
                    names.get(property),
                    kept(property, CodeBlock.of("$N.$N()", source, property.name())));
        }
        return value.addMethods(List.of(constructor.build(), equalsMethod(), hashCodeMethod(), toStringMethod()))
                .build();
    }

    /** Changes with the getters, so that an old stream is refused and never leaves a required field null. */
    private FieldSpec serialVersion() {
        String getters = type.properties().stream()
                .map(property -> property.type() + " " + property.name())
                .collect(Collectors.joining(";"));
        return FieldSpec.builder(TypeName.LONG, "serialVersionUID", Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .initializer("$LL", getters.hashCode())
                .build();
    }

    /** What the field holds, given what a getter returned. */
    private CodeBlock kept(Property property, CodeBlock got) {
        CodeBlock copy = Copying.ofAnything(types, property).of(got);
        if (property.isPrimitiveOptional()) {
            return CodeBlock.of("$T.orNull($L)", CoreTypes.VALUES, got);
        }
        return property.count() == Field.Count.OPTIONAL ? CodeBlock.of("$L.orElse(null)", copy) : copy;
    }

    private void addGetter(TypeSpec.Builder value, Property property) {
        CodeBlock field = CodeBlock.of("this.$N", names.get(property));
        CodeBlock result = field;
        if (property.isPrimitiveOptional()) {
            result = CodeBlock.of("$T.optional($L)", CoreTypes.VALUES, field);
        } else if (property.count() == Field.Count.OPTIONAL) {
            result = CodeBlock.of("$T.ofNullable($L)", Optional.class, field);
        }
        MethodSpec.Builder getter = property.override();
        if (property.holdsArrays()) {
            result = Copying.ofAnything(types, property).of(result);
        } else if (property.count() == Field.Count.OPTIONAL) {
            // The optional is made once, so that writing the value again and again allocates nothing.
            String cache = names.newName(property.name() + "Optional");
            String known = names.newName(property.name() + "Known");
            value.addField(property.type(), cache, Modifier.PRIVATE, Modifier.TRANSIENT);
            getter.addStatement("$T $N = this.$N", property.type(), known, cache);
            result = CodeBlock.of("$1N != null ? $1N : (this.$2N = $3L)", known, cache, result);
        }
        value.addMethod(getter.addStatement("return $L", result).build());
    }

    private MethodSpec equalsMethod() {
        String other = names.newName("other");
        String that = names.newName("that");
        Stream<CodeBlock> fields = type.properties().stream()
                .map(property ->
                        CodeBlock.of("$1T.same(this.$2N, $3N.$2N)", CoreTypes.VALUES, names.get(property), that));
        CodeBlock test = Stream.concat(
                        Stream.of(CodeBlock.of("$N instanceof $T $N", other, type.value(), that)), fields)
                .collect(CodeBlock.joining("\n&& "));
        return override("equals", boolean.class)
                .addParameter(Object.class, other)
                .addStatement("return $L", test)
                .build();
    }

    private MethodSpec hashCodeMethod() {
        String hash = names.newName("hash");
        MethodSpec.Builder method = override("hashCode", int.class).addStatement("int $N = 1", hash);
        for (Property property : type.properties()) {
            method.addStatement("$1N = $2T.hash($1N, this.$3N)", hash, CoreTypes.VALUES, names.get(property));
        }
        return method.addStatement("return $N", hash).build();
    }

    private MethodSpec toStringMethod() {
        CodeBlock arguments = Stream.concat(
                        Stream.of(CodeBlock.of("$S", type.name().simpleName())),
                        type.properties().stream().map(property -> CodeBlock.of("$1S, this.$1N()", property.name())))
                .collect(CodeBlock.joining(",\n"));
        return override("toString", String.class)
                .addStatement("return $T.describe($L)", CoreTypes.VALUES, arguments)
                .build();
    }

    private static MethodSpec.Builder override(String name, Class<?> returns) {
        return MethodSpec.methodBuilder(name)
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PUBLIC)
                .returns(returns);
    }
}
