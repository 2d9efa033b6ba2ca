package dev.lockstep.c.internal.value;

import dev.lockstep.c.internal.text.CLiterals;
import dev.lockstep.c.internal.text.Reserved;
import dev.lockstep.compiler.internal.value.Field;
import dev.lockstep.compiler.internal.value.Scalar;
import dev.lockstep.compiler.internal.value.Struct;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;

/**
 * The C types of some structs, with every name chosen. A name that is reserved or taken gains {@code _}. The compiler has
 * checked that C can hold them: none is recursive, and all that needs a capacity has one.
 */
public final class StructLayout {
    /**
     * What a format's own C has declared.
     *
     * @param symbols at file scope
     * @param members that it adds to every struct
     * @param macroPrefix with which its macros begin
     * @param instantType the struct that holds an {@code Instant}
     */
    public record Format(Set<String> symbols, Set<String> members, String macroPrefix, String instantType) {}

    record Enumeration(String type, List<String> constants) {}

    private static final int UUID_BYTES = 16;

    private final List<Struct> model;
    private final String name;
    private final Format format;
    private final Set<String> symbols;
    private final Map<Integer, CStruct> structs = new LinkedHashMap<>();
    private final Map<Scalar.Enumeration, Enumeration> enumerations = new LinkedHashMap<>();

    /** The first struct is called {@code name_t}, and every other symbol begins with the name too. */
    public StructLayout(List<Struct> model, String name, Format format) {
        this.model = model;
        this.name = name;
        this.format = format;
        this.symbols = new HashSet<>(format.symbols());
        lay(0);
    }

    /** By their indexes in the model, each after those that it contains. */
    public Map<Integer, CStruct> structs() {
        return Collections.unmodifiableMap(structs);
    }

    Collection<Enumeration> enumerations() {
        return enumerations.values();
    }

    static String simpleName(String javaType) {
        return javaType.substring(javaType.lastIndexOf('.') + 1);
    }

    private CStruct lay(int index) {
        CStruct known = structs.get(index);
        if (known != null) {
            return known;
        }
        Struct struct = model.get(index);
        String type = index == 0 ? fresh(name + "_t", symbols) : typeName(snake(simpleName(struct.javaType())));
        List<String> types = struct.fields().stream().map(this::typeOf).toList();

        // C++ forbids a member to share its name with a type that the struct uses.
        Set<String> taken = new HashSet<>(symbols);
        taken.addAll(List.of("size_t", format.instantType()));
        taken.addAll(format.members());
        List<String> names = struct.fields().stream()
                .map(field -> fresh(identifier(field.name()), taken))
                .toList();
        List<CStruct.Member> members = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            Field field = struct.fields().get(i);
            String stem = identifier(field.name());
            String presence =
                    switch (field.count()) {
                        case ONE -> "";
                        case OPTIONAL -> fresh("has_" + stem, taken);
                        case LIST -> fresh(stem + "_count", taken);
                    };
            String length =
                    field.item() instanceof Scalar scalar && scalar.hasLength() ? fresh(stem + "_length", taken) : "";
            members.add(new CStruct.Member(
                    i, field, names.get(i), types.get(i), arrayLength(field), presence, length, alternatives(field)));
        }
        CStruct laid = new CStruct(type, struct.javaType(), members);
        structs.put(index, laid);
        return laid;
    }

    private String typeOf(Field field) {
        if (field.item() instanceof Scalar scalar) {
            return typeOf(scalar);
        }
        List<CStruct> nested = field.structs().stream().map(this::lay).toList();
        return nested.size() > 1 ? typeName(snake(field.name())) : nested.get(0).type();
    }

    private String typeOf(Scalar scalar) {
        if (scalar instanceof Scalar.Integral integral) {
            return CLiterals.type(integral.storage());
        } else if (scalar instanceof Scalar.Enumeration choices) {
            return enumerations.computeIfAbsent(choices, this::enumeration).type();
        } else if (scalar instanceof Scalar.Binary) {
            return "uint8_t";
        } else if (scalar == Scalar.Temporal.INSTANT) {
            return format.instantType();
        }
        return switch ((Scalar.Plain) scalar) {
            case BOOLEAN -> "bool";
            case FLOAT -> "float";
            case DOUBLE -> "double";
            case UUID -> "uint8_t";
            case STRING, BYTES -> "char";
            case CHAR, BIG_DECIMAL, BIG_INTEGER, URI -> throw new IllegalStateException("C has no type for " + scalar);
        };
    }

    /** A string has room for a terminator. */
    private static long arrayLength(Field field) {
        if (field.item() instanceof Scalar scalar && scalar.hasLength()) {
            return field.capacity().orElseThrow() + (scalar.isText() ? 1L : 0L);
        }
        return field.item() == Scalar.Plain.UUID ? UUID_BYTES : 0;
    }

    private List<CStruct.Alternative> alternatives(Field field) {
        List<CStruct.Alternative> alternatives = new ArrayList<>();
        Set<String> taken = new HashSet<>(symbols);
        if (field.structs().size() > 1) {
            for (int index : field.structs()) {
                CStruct struct = lay(index);
                String stem = snake(simpleName(struct.javaType()));
                alternatives.add(
                        new CStruct.Alternative(fresh(stem, taken), constant(snake(field.name()), stem), struct));
            }
        }
        return alternatives;
    }

    private Enumeration enumeration(Scalar.Enumeration scalar) {
        String stem = snake(simpleName(scalar.javaType()));
        return new Enumeration(
                typeName(stem),
                scalar.constants().stream()
                        .map(constant -> constant(stem, identifier(constant)))
                        .toList());
    }

    /** Leaves the name of a tag's type free too, in case this is a choice. */
    private String typeName(String stem) {
        for (String suffix = "_t"; ; suffix += "_") {
            List<String> both = List.of(name + "_" + stem + suffix, name + "_" + stem + "_kind" + suffix);
            if (both.stream().noneMatch(symbols::contains)) {
                symbols.addAll(both);
                return both.get(0);
            }
        }
    }

    private String constant(String type, String value) {
        return fresh((name + "_" + type + "_" + value).toUpperCase(Locale.ROOT), symbols);
    }

    private static String fresh(String wanted, Set<String> taken) {
        String free = wanted;
        while (Reserved.contains(free) || free.equals("offsetof") || !taken.add(free)) {
            free += "_";
        }
        return free;
    }

    /** Java allows letters that C does not. Macros of the compiler, {@code float.h} and the format are avoided too. */
    private String identifier(String javaName) {
        String ascii = javaName.chars()
                .mapToObj(c -> c < 0x80 && c != '$' ? Character.toString(c) : String.format(Locale.ROOT, "u%04x", c))
                .collect(Collectors.joining());
        return Reserved.belongsToCompiler(ascii)
                        || ascii.startsWith(format.macroPrefix())
                        || ascii.matches("(FLT|L?DBL|DECIMAL)_.*")
                ? "out" + ascii
                : ascii;
    }

    private String snake(String javaName) {
        return identifier(javaName).replaceAll("(?<=[a-z0-9])(?=[A-Z])", "_").toLowerCase(Locale.ROOT);
    }
}
