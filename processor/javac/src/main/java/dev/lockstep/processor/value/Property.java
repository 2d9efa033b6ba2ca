package dev.lockstep.processor.value;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.lockstep.compiler.internal.value.Field;
import dev.lockstep.compiler.internal.value.FieldGetter;
import javax.lang.model.element.Modifier;

/**
 * A getter, with its Java types worked out.
 *
 * @param index the number of its field, and so of its slot
 * @param type what it returns
 * @param item the type of one item, which may be a list. It is primitive for {@code OptionalInt}, {@code IntList} and their kin
 */
public record Property(int index, FieldGetter getter, TypeName type, TypeName item) {
    public String name() {
        return getter.field().name();
    }

    Field.Count count() {
        return getter.field().count();
    }

    boolean isPrimitiveOptional() {
        return count() == Field.Count.OPTIONAL && !(type instanceof ParameterizedTypeName);
    }

    /** An implementation of it, still without a body. */
    MethodSpec.Builder override() {
        return MethodSpec.methodBuilder(name())
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PUBLIC)
                .returns(type);
    }

    /** Whether its innermost items are arrays, which are copied on the way out too. */
    boolean holdsArrays() {
        return getter.item().is("byte[]");
    }

    /** What a container of a type holds: a list, a map, an optional, or one of their kin for primitives. */
    static TypeName itemOf(TypeName container, FieldGetter getter) {
        if (container instanceof ParameterizedTypeName generic) {
            TypeName argument =
                    generic.typeArguments().get(generic.typeArguments().size() - 1);
            return argument instanceof WildcardTypeName wildcard
                    ? wildcard.upperBounds().get(0)
                    : argument;
        }
        return switch (getter.item().name()) {
            case "int" -> TypeName.INT;
            case "long" -> TypeName.LONG;
            case "float" -> TypeName.FLOAT;
            default -> TypeName.DOUBLE;
        };
    }

    /** What the getter of a view returns, given the variable that has its slots. */
    CodeBlock readFrom(String slots) {
        String accessor = getter.slotsMethod();
        if (accessor.equals("list") || accessor.equals("map") || accessor.equals("optional")) {
            return CodeBlock.of("$N.<$T>$L($L)", slots, item, accessor, index);
        }
        boolean exact = !accessor.equals("get") && (!accessor.equals("getLong") || type.equals(TypeName.LONG));
        CodeBlock call = CodeBlock.of("$N.$L($L)", slots, accessor, index);
        return exact ? call : CodeBlock.of("($T) $L", type, call);
    }
}
