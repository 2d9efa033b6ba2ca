package dev.lockstep.dynamic.bind;

import dev.lockstep.compiler.internal.model.Output;
import dev.lockstep.dynamic.bytecode.Handles;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How to get one output out of a parser.
 *
 * @param getter takes the parser as an {@code Object}. It gives a {@code boolean}, {@code float}, {@code double},
 *     {@code Bytes}, an enum's position, or an integer: as an {@code int} at its true value if it has fewer than four
 *     bytes, and otherwise as its bits
 * @param declared the type of the output's getter, if an interface declares it
 */
public record Reading(Output output, MethodHandle getter, Optional<Class<?>> declared) {
    /** The getter, converted to a type, unless that type cannot hold every value. */
    public Optional<MethodHandle> as(Class<?> type) {
        List<String> values = OutputTypes.values(output);
        if (!values.isEmpty()) {
            if (type.isEnum() && OutputTypes.missingFrom(type, values).isEmpty()) {
                return Optional.of(indexing(OutputTypes.constants(type, values), type));
            }
            return type == String.class ? Optional.of(indexing(values, type)) : Optional.empty();
        } else if (declared.equals(Optional.of(type))) {
            return Optional.of(converted(getter, type));
        } else if (!OutputTypes.holders(output).contains(type)) {
            return Optional.empty();
        }
        return Optional.of(converted(
                OutputTypes.isUnsignedInt(output)
                        ? unsigned(getter, Integer.class, "toUnsignedLong", long.class)
                        : getter,
                type));
    }

    /** The parameters that would fit, for a message. */
    String offer() {
        Class<?> narrowest = declared.orElse(OutputTypes.holders(output).get(0));
        return narrowest == String.class
                ? "String " + output.name() + ", or an enum that has " + String.join(", ", OutputTypes.values(output))
                : narrowest.getSimpleName() + " " + output.name();
    }

    /** Why a type does not fit. */
    String refusal(Class<?> type) {
        List<String> values = OutputTypes.values(output);
        if (type.isEnum() && !values.isEmpty()) {
            return type.getSimpleName() + " has no constant for "
                    + String.join(", ", OutputTypes.missingFrom(type, values));
        }
        String fitting = Stream.concat(declared.stream(), OutputTypes.holders(output).stream())
                .distinct()
                .map(Class::getSimpleName)
                .collect(Collectors.joining(" or "));
        return "'" + output.name() + "' is " + OutputTypes.spell(output) + ", which " + type.getSimpleName()
                + " cannot hold: use " + fitting + (values.isEmpty() || declared.isPresent() ? "" : " or an enum");
    }

    /** From an interface's getter, which takes the parser and gives the declared type. */
    public static Reading ofGetter(Output output, MethodHandle getter, Class<?> declared) {
        MethodHandle typed = getter.asType(MethodType.methodType(declared, Object.class));
        MethodHandle plain = typed;
        if (declared.isEnum()) {
            MethodHandle ordinal = Handles.link(() ->
                    MethodHandles.publicLookup().findVirtual(Enum.class, "ordinal", MethodType.methodType(int.class)));
            plain = MethodHandles.filterReturnValue(converted(typed, Enum.class), ordinal);
        } else if (!OutputTypes.holders(output).contains(declared) && declared != int.class) {
            plain = unsigned(typed, declared == byte.class ? Byte.class : Short.class, "toUnsignedInt", int.class);
        }
        return new Reading(output, plain, Optional.of(declared));
    }

    private MethodHandle indexing(List<?> values, Class<?> type) {
        MethodHandle element = MethodHandles.arrayElementGetter(Object[].class).bindTo(values.toArray());
        return converted(MethodHandles.filterReturnValue(getter, element), type);
    }

    private static MethodHandle unsigned(MethodHandle bits, Class<?> box, String conversion, Class<?> result) {
        MethodType type = MethodType.methodType(result, bits.type().returnType());
        return MethodHandles.filterReturnValue(
                bits, Handles.link(() -> MethodHandles.publicLookup().findStatic(box, conversion, type)));
    }

    private static MethodHandle converted(MethodHandle handle, Class<?> type) {
        return MethodHandles.explicitCastArguments(handle, handle.type().changeReturnType(type));
    }
}
