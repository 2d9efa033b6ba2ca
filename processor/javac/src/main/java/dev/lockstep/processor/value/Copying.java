package dev.lockstep.processor.value;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.lockstep.compiler.internal.value.ItemType;
import dev.lockstep.compiler.internal.value.Scalar;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Writes the code that makes what a getter returns safe to keep.
 *
 * @param isFromSlots whether it comes straight from slots, whose arrays and records are new already, and never null
 */
record Copying(StructTypes types, Property property, boolean isFromSlots) {
    static Copying ofAnything(StructTypes types, Property property) {
        return new Copying(types, property, false);
    }

    /** A function that copies one item, unless that needs no copy. */
    Optional<CodeBlock> item() {
        return copier(property.getter().field().item(), property.item());
    }

    CodeBlock itemOrIdentity() {
        return item().orElse(CodeBlock.of(
                "$T.<$T>identity()", UnaryOperator.class, property.item().box()));
    }

    /** An expression of the getter's own type. */
    CodeBlock of(CodeBlock got) {
        if (property.getter().isMap()) {
            return CodeBlock.of("$T.copyEntries($L, $L)", CoreTypes.VALUES, got, itemOrIdentity());
        }
        Optional<CodeBlock> copier = item();
        return switch (property.count()) {
            case ONE -> property.item().isPrimitive() ? got : one(got);
            case OPTIONAL ->
                copier.map(each -> CodeBlock.of("$L.<$T>map($L)", got, property.item(), each))
                        .orElseGet(() -> isFromSlots ? got : required(got));
            case LIST ->
                copier.map(each -> CodeBlock.of("$T.copyEach($L, $L)", CoreTypes.VALUES, got, each))
                        .orElse(CodeBlock.of("$T.copyOf($L)", listClass(property.type()), got));
        };
    }

    private CodeBlock one(CodeBlock got) {
        CodeBlock present = isFromSlots ? got : required(got);
        if (item().isEmpty()) {
            return present;
        } else if (!(property.getter().field().item() instanceof Scalar)) {
            return CodeBlock.of("$T.copyOf($L)", types.copierOf(property.item()), present);
        }
        // What comes from slots begins with a cast.
        return CodeBlock.of(isFromSlots ? "($L).$L()" : "$L.$L()", present, property.holdsArrays() ? "clone" : "copy");
    }

    private CodeBlock required(CodeBlock got) {
        return CodeBlock.of("$T.required($L, $S)", CoreTypes.VALUES, got, property.name());
    }

    private Optional<CodeBlock> copier(ItemType item, TypeName type) {
        if (item instanceof ItemType.ListOf list) {
            TypeName inner = Property.itemOf(type, property.getter());
            return copier(list.item(), inner)
                    .map(each -> CodeBlock.of("$T.<$T>each($L)", CoreTypes.VALUES, inner, each))
                    .or(() -> Optional.of(CodeBlock.of("$T::copyOf", listClass(type))));
        } else if (!(item instanceof Scalar)) {
            return isFromSlots && types.holdsOnlyRecords(property.getter().field())
                    ? Optional.empty()
                    : Optional.of(types.copyFunction(type));
        } else if (type.equals(CoreTypes.BYTES)) {
            return Optional.of(CodeBlock.of("$T::copy", CoreTypes.BYTES));
        }
        return property.holdsArrays() && !isFromSlots ? Optional.of(CodeBlock.of("byte[]::clone")) : Optional.empty();
    }

    /** {@code List}, or a list of primitives. */
    private static TypeName listClass(TypeName type) {
        return type instanceof ParameterizedTypeName ? TypeName.get(List.class) : type;
    }
}
