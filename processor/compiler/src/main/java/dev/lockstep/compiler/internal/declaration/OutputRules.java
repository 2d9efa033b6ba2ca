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

/** Which getters are outputs and which setters inputs, and how each is stored. */
final class OutputRules {
    /** One byte of the largest buffer goes to the terminator. */
    private static final int LARGEST_CAPACITY = Limit.BUFFER.most() - 1;

    private final InterfaceContext context;

    OutputRules(InterfaceContext context) {
        this.context = context;
    }

    /** Whether a method has the form of {@code void setLimit(int limit)}. */
    static boolean isSetter(JavaMethod method) {
        return method.name().matches("set[A-Z_].*")
                && method.parameters().size() == 1
                && method.returns().is("void")
                && !method.isGeneric();
    }

    /** What a getter gives or a setter takes. */
    static JavaType valueType(JavaMethod method) {
        return isSetter(method) ? method.parameters().get(0) : method.returns();
    }

    /** The input that a setter declares, unless it is too faulty to declare one. */
    Optional<Output> checkSetter(JavaMethod setter) {
        JavaType type = valueType(setter);
        return type.is("boolean") || width(type) > 0 || type.is(JavaClass.Kind.ENUM)
                ? declared(setter)
                : refuse(
                        setter, "cannot be of type " + type.name(), "Take boolean, byte, short, int, long or an enum.");
    }

    /** The output that an abstract method declares, unless it is too faulty to declare one. */
    Optional<Output> check(JavaMethod getter) {
        if (!getter.parameters().isEmpty() || getter.isGeneric()) {
            return refuse(
                    getter,
                    "has parameters",
                    "Each abstract method is the getter of an output, or the setter of an input, as in void setLimit(int limit)."
                            + " Remove the parameters, or make it a default method. A callback belongs in a nested @Hooks interface.");
        }
        return declared(getter);
    }

    private static String nameOf(JavaMethod method) {
        String name = method.name();
        int first = "set".length();
        return isSetter(method) ? Character.toLowerCase(name.charAt(first)) + name.substring(first + 1) : name;
    }

    private Optional<Output> declared(JavaMethod method) {
        context.checkName(method, method.name());
        JavaType type = valueType(method);
        if (method.has(Capacity.class) && !type.is(InterfaceContext.BYTES)) {
            refuse(method, "has a @Capacity, but is not Bytes", "Remove @Capacity, or return dev.lockstep.Bytes.");
        }
        if (method.has(Unsigned.class) && width(type) == 0) {
            refuse(
                    method,
                    "is @Unsigned, but is not an integer",
                    "Remove @Unsigned, or return byte, short, int or long.");
        }
        if (type.is("boolean")) {
            return variable(method, new Storage.Bool());
        } else if (width(type) > 0) {
            return variable(method, new Storage.Int(width(type), !method.has(Unsigned.class)));
        } else if (type.is("float") || type.is("double")) {
            return variable(method, new Storage.Real(type.is("float") ? Float.BYTES : Double.BYTES));
        } else if (type.is(JavaClass.Kind.ENUM)) {
            return choice(method);
        }
        return type.is(InterfaceContext.BYTES)
                ? buffer(method)
                : refuse(method, "cannot be of type " + type.name(), alternative(type));
    }

    private Optional<Output> choice(JavaMethod method) {
        JavaType type = valueType(method);
        List<String> constants = type.declaration().orElseThrow().constantNames();
        if (constants.isEmpty()) {
            return refuse(method, "is of an enum with no constants", "Give " + type.name() + " a constant.");
        }
        context.checkVisible(method, type);
        constants.forEach(constant -> context.checkName(method, constant));
        return variable(method, new Storage.Choice(constants));
    }

    private Optional<Output> buffer(JavaMethod method) {
        if (!method.has(Capacity.class)) {
            return refuse(
                    method,
                    "has no capacity",
                    "A parser never allocates, so say how many bytes it may hold: @Capacity(64) Bytes " + method.name()
                            + "();");
        }
        int capacity = method.annotation(Capacity.class).orElseThrow().value();
        if (capacity < 1 || capacity > LARGEST_CAPACITY) {
            String range = String.format(Locale.ROOT, "Give a capacity from 1 to %,d.", LARGEST_CAPACITY);
            return refuse(method, "has a capacity of " + capacity, range);
        }
        return Optional.of(new Buffer(method.name(), new Buffer.Text(capacity + 1, true), Optional.empty()));
    }

    private Optional<Output> variable(JavaMethod method, Storage storage) {
        return Optional.of(Variable.output(nameOf(method), storage));
    }

    private Optional<Output> refuse(JavaMethod method, String fault, String remedy) {
        context.report(
                method, (isSetter(method) ? "the input '" : "the output '") + nameOf(method) + "' " + fault, remedy);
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

            case "java.lang.String", "java.lang.CharSequence", "byte[]" ->
                "Return dev.lockstep.Bytes, with a @Capacity. It has toString() and toByteArray().";
            default -> "Return boolean, byte, short, int, long, float, double, an enum or dev.lockstep.Bytes.";
        };
    }
}
