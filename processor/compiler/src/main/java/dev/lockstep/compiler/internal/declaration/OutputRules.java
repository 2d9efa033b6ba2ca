package dev.lockstep.compiler.internal.declaration;

import dev.lockstep.annotations.Capacity;
import dev.lockstep.annotations.Unsigned;
import dev.lockstep.compiler.internal.mirror.JavaClass;
import dev.lockstep.compiler.internal.mirror.JavaMethod;
import dev.lockstep.compiler.internal.mirror.JavaType;
import dev.lockstep.compiler.internal.model.Buffer;
import dev.lockstep.compiler.internal.model.Output;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.Variable;
import dev.lockstep.compiler.internal.source.Limit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Which getters are outputs, and how each is stored. */
final class OutputRules {
    /** One byte of the largest buffer goes to the terminator. */
    private static final int LARGEST_CAPACITY = Limit.BUFFER.most() - 1;

    private final InterfaceContext context;

    OutputRules(InterfaceContext context) {
        this.context = context;
    }

    /** The output that an abstract method declares, unless it is too faulty to declare one. */
    Optional<Output> check(JavaMethod getter) {
        if (!getter.parameters().isEmpty() || getter.isGeneric()) {
            return refuse(
                    getter,
                    "has parameters",
                    "Each abstract method is the getter of an output. Remove the parameters, or make it a default"
                            + " method. A callback belongs in a nested @Hooks interface.");
        }
        context.checkName(getter, getter.name());
        JavaType type = getter.returns();
        if (getter.has(Capacity.class) && !type.is(InterfaceContext.BYTES)) {
            refuse(getter, "has a @Capacity, but is not Bytes", "Remove @Capacity, or return dev.lockstep.Bytes.");
        }
        if (getter.has(Unsigned.class) && width(type) == 0) {
            refuse(
                    getter,
                    "is @Unsigned, but is not an integer",
                    "Remove @Unsigned, or return byte, short, int or long.");
        }
        if (type.is("boolean")) {
            return variable(getter, new Storage.Bool());
        } else if (width(type) > 0) {
            return variable(getter, new Storage.Int(width(type), !getter.has(Unsigned.class)));
        } else if (type.is(JavaClass.Kind.ENUM)) {
            return choice(getter);
        }
        return type.is(InterfaceContext.BYTES)
                ? buffer(getter)
                : refuse(getter, "cannot be of type " + type.name(), alternative(type));
    }

    private Optional<Output> choice(JavaMethod getter) {
        JavaType type = getter.returns();
        List<String> constants = type.declaration().orElseThrow().constantNames();
        if (constants.isEmpty()) {
            return refuse(getter, "is of an enum with no constants", "Give " + type.name() + " a constant.");
        }
        context.checkVisible(getter, type);
        constants.forEach(constant -> context.checkName(getter, constant));
        return variable(getter, new Storage.Choice(constants));
    }

    private Optional<Output> buffer(JavaMethod getter) {
        if (!getter.has(Capacity.class)) {
            return refuse(
                    getter,
                    "has no capacity",
                    "A parser never allocates, so say how many bytes it may hold: @Capacity(64) Bytes " + getter.name()
                            + "();");
        }
        int capacity = getter.annotation(Capacity.class).orElseThrow().value();
        if (capacity < 1 || capacity > LARGEST_CAPACITY) {
            String range = String.format(Locale.ROOT, "Give a capacity from 1 to %,d.", LARGEST_CAPACITY);
            return refuse(getter, "has a capacity of " + capacity, range);
        }
        return Optional.of(new Buffer(getter.name(), new Buffer.Text(capacity + 1, true), Optional.empty()));
    }

    private Optional<Output> variable(JavaMethod getter, Storage storage) {
        return Optional.of(Variable.output(getter.name(), storage));
    }

    private Optional<Output> refuse(JavaMethod getter, String fault, String remedy) {
        context.report(getter, "the output '" + getter.name() + "' " + fault, remedy);
        return Optional.empty();
    }

    private static int width(JavaType type) {
        return switch (type.name()) {
            case "byte" -> Byte.BYTES;
            case "short" -> Short.BYTES;
            case "int" -> Integer.BYTES;
            case "long" -> Long.BYTES;
            default -> 0;
        };
    }

    private static String alternative(JavaType type) {
        return switch (type.name()) {
            case "void" -> "A callback belongs in a nested @Hooks interface.";
            case "char" -> "Input is bytes: return byte or int.";
            case "float", "double" -> "Collect the digits and the scale as integers, and divide in a default method.";
            case "java.lang.String", "java.lang.CharSequence", "byte[]" ->
                "Return dev.lockstep.Bytes, with a @Capacity. It has toString() and toByteArray().";
            default -> "Return boolean, byte, short, int, long, an enum or dev.lockstep.Bytes.";
        };
    }
}
