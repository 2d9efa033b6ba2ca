package dev.lockstep.processor.value;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.lockstep.compiler.internal.value.Field;
import dev.lockstep.compiler.internal.value.FieldGetter;
import dev.lockstep.compiler.internal.value.Scalar;
import java.util.Optional;
import javax.lang.model.element.Modifier;

/**
 * A getter, with its Java types worked out.
 *
 * @param index the number of its field, and so of its slot
 * @param type what it returns
 * @param item the type of one value, which is primitive for {@code OptionalInt} and its kin
 */
public record Property(int index, FieldGetter getter, TypeName type, TypeName item) {
    public String name() {
        return getter.field().name();
    }

    Field.Count count() {
        return getter.field().count();
    }

    /** Whether its items are structs. */
    boolean isNested() {
        return !(getter.field().item() instanceof Scalar);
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

    boolean isArray() {
        return item.equals(ArrayTypeName.of(TypeName.BYTE));
    }

    /** A function that makes an item safe to keep, unless it is so already. */
    Optional<CodeBlock> copier(ClassName outer) {
        if (isNested()) {
            return Optional.of(CodeBlock.of("$T::copyOf", outer));
        } else if (item.equals(CoreTypes.BYTES)) {
            return Optional.of(CodeBlock.of("$T::copy", CoreTypes.BYTES));
        }
        return isArray() ? Optional.of(CodeBlock.of("byte[]::clone")) : Optional.empty();
    }
}
