package dev.lockstep.c.internal.value;

import dev.lockstep.c.internal.text.CLiterals;
import dev.lockstep.c.internal.text.Reserved;
import dev.lockstep.compiler.internal.value.Field;
import dev.lockstep.compiler.internal.value.ItemType;
import dev.lockstep.compiler.internal.value.Scalar;
import dev.lockstep.compiler.internal.value.Struct;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The C types of some structs, with every name chosen. A name that is reserved or taken gains {@code _}. The compiler has
 * checked that C can hold them: all that needs a capacity has one, and a struct holds itself only through pointers.
 */
public final class StructLayout {
    /**
     * What a format's own C has declared.
     *
     * @param symbols at file scope
     * @param members that it adds to every struct
     * @param macroPrefix with which its macros begin
     * @param types its structs for scalars that C has no type for, such as an {@code Instant}
     */
    public record Format(Set<String> symbols, Set<String> members, String macroPrefix, Map<Scalar, String> types) {}

    /** A field, by its index and that of its struct. */
    public record FieldIndex(int struct, int field) {}

    record Enumeration(String type, List<String> constants) {}

    private record Choice(String type, List<CStruct.Alternative> alternatives) {}

    private static final int UUID_BYTES = 16;

    private final List<Struct> model;
    private final String name;
    private final Format format;
    private final Set<FieldIndex> pointers;
    private final Set<String> symbols;
    private final List<CStruct.Alternative> kinds = new ArrayList<>();
    private final Map<Integer, String> structTypes = new HashMap<>();
    private final Map<ItemType, Choice> recursiveChoices = new HashMap<>();
    private final Map<Integer, CStruct> structs = new LinkedHashMap<>();
    private final Map<Scalar.Enumeration, Enumeration> enumerations = new LinkedHashMap<>();

    /**
     * The first struct is called {@code name_t}, and every other symbol begins with the name too.
     *
     * @param pointers the fields through which a struct can hold itself
     */
    public StructLayout(List<Struct> model, String name, Format format, Set<FieldIndex> pointers) {
        this(model, name, format, pointers, 1);
    }

    /** With several kinds, {@code name_t} is a tagged union of that many structs, the first ones. */
    public StructLayout(List<Struct> model, String name, Format format, Set<FieldIndex> pointers, int kinds) {
        this.model = model;
        this.name = name;
        this.format = format;
        this.pointers = pointers;
        this.symbols = new HashSet<>(format.symbols());
        if (kinds > 1) {
            nameKinds(kinds);
        }
        shareRecursiveChoices();
        IntStream.range(0, kinds).forEach(this::lay);
        if (!pointers.isEmpty()) {
            IntStream.range(0, model.size()).forEach(this::lay);
        }
    }

    /** Lays out a struct of the model that no other holds. */
    public void include(int index) {
        lay(index);
    }

    private void nameKinds(int count) {
        symbols.addAll(List.of(name + "_t", name + "_kind_t"));
        Set<String> taken = new HashSet<>(symbols);
        for (int index = 0; index < count; index++) {
            String stem = snake(simpleName(model.get(index).javaType()));
            String type = typeName(stem);
            structTypes.put(index, type);
            String constant = fresh((name + "_" + stem).toUpperCase(Locale.ROOT), symbols);
            kinds.add(new CStruct.Alternative(fresh(stem, taken), constant, type));
        }
    }

    /** The members of the outermost type's union. None, unless it has several kinds. */
    public List<CStruct.Alternative> kinds() {
        return Collections.unmodifiableList(kinds);
    }

    String name() {
        return name;
    }

    /** Every name at file scope, the format's included. */
    public Set<String> symbols() {
        return Collections.unmodifiableSet(symbols);
    }

    /** A name for a member or a parameter that is not among those taken, to which it is added. */
    public String memberName(String javaName, Set<String> taken) {
        return fresh(identifier(javaName), taken);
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

    /** Gives each one type at every level, so that one function of the user's can walk them all. */
    private void shareRecursiveChoices() {
        Set<ItemType> recursive = pointers.stream()
                .map(each -> model.get(each.struct())
                        .fields()
                        .get(each.field())
                        .item()
                        .innermost())
                .collect(Collectors.toSet());
        for (Struct struct : model) {
            for (Field field : struct.fields()) {
                if (field.structs().size() > 1
                        && recursive.contains(field.item().innermost())) {
                    recursiveChoices.computeIfAbsent(
                            field.item().innermost(),
                            key -> new Choice(typeName(snake(field.name())), newAlternatives(field)));
                }
            }
        }
    }

    private CStruct lay(int index) {
        CStruct known = structs.get(index);
        if (known != null) {
            return known;
        }
        Struct struct = model.get(index);
        String type = structType(index);
        List<String> types = IntStream.range(0, struct.fields().size())
                .mapToObj(i -> typeOf(struct.fields().get(i), pointers.contains(new FieldIndex(index, i))))
                .toList();

        // C++ forbids a member to share its name with a type that the struct uses.
        Set<String> taken = new HashSet<>(symbols);
        taken.add("size_t");
        taken.addAll(format.types().values());
        taken.addAll(format.members());
        List<String> names = struct.fields().stream()
                .map(field -> memberName(field.name(), taken))
                .toList();
        List<CStruct.Member> members = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            Field field = struct.fields().get(i);
            String stem = identifier(field.name());
            String flag = field.count() == Field.Count.OPTIONAL ? fresh("has_" + stem, taken) : "";
            List<CStruct.Dimension> lists = lists(field, stem, taken);
            boolean hasLength = field.item().innermost() instanceof Scalar scalar && scalar.hasLength();
            members.add(new CStruct.Member(
                    i,
                    field,
                    names.get(i),
                    types.get(i),
                    arrayLength(field),
                    field.isList() ? lists.get(0).count() : flag,
                    hasLength ? fresh(stem + "_length", taken) : "",
                    alternatives(field),
                    lists,
                    pointers.contains(new FieldIndex(index, i))));
        }
        CStruct laid = new CStruct(type, struct.javaType(), members);
        structs.put(index, laid);
        return laid;
    }

    private String structType(int index) {
        return structTypes.computeIfAbsent(
                index,
                key -> key == 0
                        ? fresh(name + "_t", symbols)
                        : typeName(snake(simpleName(model.get(key).javaType()))));
    }

    private static List<CStruct.Dimension> lists(Field field, String stem, Set<String> taken) {
        List<CStruct.Dimension> lists = new ArrayList<>();
        for (ItemType item = field.content(); item instanceof ItemType.ListOf list; item = list.item()) {
            String count = fresh(stem + "_item".repeat(lists.size()) + "_count", taken);
            lists.add(new CStruct.Dimension(list.maxItems().orElseThrow(), count));
        }
        return lists;
    }

    private String typeOf(Field field, boolean isPointer) {
        ItemType item = field.item().innermost();
        if (item instanceof Scalar scalar) {
            return typeOf(scalar);
        }
        if (item instanceof ItemType.Nested nested
                && model.get(nested.struct()).javaType().equals(Struct.ENTRY)) {
            structTypes.computeIfAbsent(nested.struct(), unused -> typeName(snake(field.name()) + "_entry"));
        }
        if (!isPointer) {
            field.structs().forEach(this::lay);
        }
        if (field.structs().size() == 1) {
            return structType(field.structs().get(0));
        }
        Choice shared = recursiveChoices.get(item);
        return shared == null ? typeName(snake(field.name())) : shared.type();
    }

    private String typeOf(Scalar scalar) {
        if (scalar instanceof Scalar.Integral integral) {
            return CLiterals.type(integral.storage());
        } else if (scalar instanceof Scalar.Enumeration choices) {
            return enumerations.computeIfAbsent(choices, this::enumeration).type();
        } else if (scalar instanceof Scalar.Binary) {
            return "uint8_t";
        } else if (format.types().containsKey(scalar)) {
            return format.types().get(scalar);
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
        if (field.item().innermost() instanceof Scalar scalar && scalar.hasLength()) {
            return field.capacity().orElseThrow() + (scalar.isText() ? 1L : 0L);
        }
        return field.item() == Scalar.Plain.UUID ? UUID_BYTES : 0;
    }

    private List<CStruct.Alternative> alternatives(Field field) {
        Choice shared = recursiveChoices.get(field.item().innermost());
        return shared == null ? newAlternatives(field) : shared.alternatives();
    }

    private List<CStruct.Alternative> newAlternatives(Field field) {
        List<CStruct.Alternative> alternatives = new ArrayList<>();
        Set<String> taken = new HashSet<>(symbols);
        if (field.structs().size() > 1) {
            for (int index : field.structs()) {
                String stem = snake(simpleName(model.get(index).javaType()));
                alternatives.add(new CStruct.Alternative(
                        fresh(stem, taken), constant(snake(field.name()), stem), structType(index)));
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
