package dev.lockstep.dynamic.bind;

import dev.lockstep.Bytes;
import dev.lockstep.compiler.internal.model.Buffer;
import dev.lockstep.compiler.internal.model.Output;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.Variable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What an output is called in a grammar, and which Java types hold all its values. */
public final class OutputTypes {
    private OutputTypes() {}

    /** As a grammar declares it. */
    public static String spell(Output output) {
        if (output instanceof Buffer buffer) {
            return buffer.layout() instanceof Buffer.Raw raw
                    ? "raw{" + raw.cType() + "}"
                    : (buffer.terminated() ? "" : "unterminated ") + "str["
                            + buffer.size().orElseThrow() + "]";
        }
        Storage storage = ((Variable) output).storage();
        if (storage instanceof Storage.Int number) {
            return number.signed() && number.bytes() == Integer.BYTES
                    ? "int"
                    : "int{" + (number.signed() ? "" : "unsigned, ") + "size " + number.bytes() + "}";
        } else if (storage instanceof Storage.Real real) {
            return real.keyword();
        }
        return storage instanceof Storage.Choice choice ? "enum{" + String.join(", ", choice.values()) + "}" : "bool";
    }

    /** The narrowest first. An enum's is {@code String}, beside any Java enum that has its values. */
    public static List<Class<?>> holders(Output output) {
        if (!(output instanceof Variable variable)) {
            return List.of(Bytes.class);
        } else if (variable.storage() instanceof Storage.Real real) {
            return real.bytes() == Float.BYTES ? List.of(float.class, double.class) : List.of(double.class);
        }
        if (!(variable.storage() instanceof Storage.Int number)) {
            return List.of(variable.storage() instanceof Storage.Bool ? boolean.class : String.class);
        }
        // No type is wider than a long, so eight unsigned bytes come as their bits.
        int bits = Math.min(Long.SIZE, Byte.SIZE * number.bytes() + (number.signed() ? 0 : 1));
        return Stream.<Class<?>>of(byte.class, short.class, int.class, long.class, float.class, double.class)
                .filter(type -> bits <= exactBits(type))
                .toList();
    }

    /** The width of the widest signed integer that a type holds exactly. */
    private static int exactBits(Class<?> type) {
        return switch (type.getName()) {
            case "byte" -> Byte.SIZE;
            case "short" -> Short.SIZE;
            case "int" -> Integer.SIZE;
            case "float" -> 25;
            case "double" -> 54;
            default -> Long.SIZE;
        };
    }

    /** The values of an enum output, and none for any other. */
    public static List<String> values(Output output) {
        return output instanceof Variable variable && variable.storage() instanceof Storage.Choice choice
                ? choice.values()
                : List.of();
    }

    /** Whether an {@code int} field holds the output as 32 unsigned bits. */
    public static boolean isUnsignedInt(Output output) {
        return output instanceof Variable variable && variable.storage().equals(new Storage.Int(Integer.BYTES, false));
    }

    /** Those of the names that a Java enum has no constant for. */
    public static List<String> missingFrom(Class<?> enumType, List<String> names) {
        Set<String> known = byName(enumType).keySet();
        return names.stream().filter(name -> !known.contains(name)).toList();
    }

    /** The constants of the names, none of which is missing. */
    public static <E> List<E> constants(Class<E> enumType, List<String> names) {
        Map<String, E> known = byName(enumType);
        return names.stream()
                .map(name -> Objects.requireNonNull(known.get(name)))
                .toList();
    }

    private static <E> Map<String, E> byName(Class<E> enumType) {
        return Stream.of(enumType.getEnumConstants())
                .collect(Collectors.toMap(constant -> ((Enum<?>) constant).name(), constant -> constant));
    }
}
