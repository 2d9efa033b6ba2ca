package dev.lockstep.c.internal.xml;

import dev.lockstep.c.internal.text.Reserved;
import dev.lockstep.compiler.internal.binding.Field;
import dev.lockstep.compiler.internal.binding.Scalar;
import dev.lockstep.compiler.internal.binding.Shape;
import dev.lockstep.compiler.internal.binding.XmlBinding;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** The C types of an XML binding, with every name chosen. A name that is reserved or taken gains {@code _}. */
public final class XmlLayout {
    /** The member of each struct that says which of its required fields have come. */
    static final String SEEN = "seen_";

    private static final int MAX_ITEMS = 65_535;

    record Struct(String type, Shape shape, List<Member> members) {}

    /**
     * The members that one getter has.
     *
     * @param presence {@code has_x}, {@code x_count} or an element of {@link #SEEN}
     * @param length {@code x_length}, or nothing if the type has no capacity
     * @param alternatives one for each source if the field is a choice, and otherwise none
     */
    record Member(
            Field field, String name, XmlType type, String presence, String length, List<Alternative> alternatives) {
        boolean isList() {
            return field.count() == Field.Count.LIST;
        }

        /** The type of a choice's tag. */
        String kindType() {
            return type.name().replaceAll("_t(_*)$", "_kind_t$1");
        }
    }

    /** A member of a choice's union, with the constant of its tag. */
    record Alternative(String name, String constant, Struct struct) {}

    record Enumeration(String type, List<String> constants, List<String> spellings) {}

    private final XmlBinding binding;
    private final String name;
    private final Set<String> symbols = new HashSet<>();
    private final Map<Integer, Struct> structs = new LinkedHashMap<>();
    private final Map<Scalar.Enumeration, Enumeration> enumerations = new LinkedHashMap<>();
    private final Set<Integer> open = new HashSet<>();

    public XmlLayout(XmlBinding binding, String name) {
        if (!name.matches("[A-Za-z][A-Za-z0-9_]*")
                || name.toLowerCase(Locale.ROOT).matches("lockstep(_xml.*)?")) {
            throw new IllegalArgumentException(
                    "'" + name + "' cannot name a binding in C: use ASCII letters, digits and"
                            + " '_', start with a letter, and leave 'lockstep' and 'lockstep_xml' to the shared files");
        }
        this.binding = binding;
        this.name = name;
        List.of("state_t", "on_record_t", "start", "feed", "end", "write")
                .forEach(stem -> symbols.add(name + "_" + stem));
        symbols.add(guard());
        lay(0);
    }

    XmlBinding binding() {
        return binding;
    }

    String name() {
        return name;
    }

    String guard() {
        return upper(name) + "_H";
    }

    Struct struct(int shape) {
        return Objects.requireNonNull(structs.get(shape));
    }

    /** By shape, each after those that it contains. */
    Map<Integer, Struct> structs() {
        return structs;
    }

    Collection<Enumeration> enumerations() {
        return enumerations.values();
    }

    static String simpleName(String javaType) {
        return javaType.substring(javaType.lastIndexOf('.') + 1);
    }

    private Struct lay(int index) {
        Struct known = structs.get(index);
        if (known != null) {
            return known;
        }
        open.add(index);
        Shape shape = binding.shapes().get(index);
        String type = index == 0 ? fresh(name + "_t", symbols) : typeName(snake(simpleName(shape.javaType())));
        List<XmlType> types = new ArrayList<>();
        shape.fields().forEach(field -> types.add(typeOf(shape, field)));
        // C++ forbids a member to share its name with a type that the struct uses.
        Set<String> taken = new HashSet<>(Set.of(SEEN, guard(), "size_t", "lockstep_xml_timestamp"));
        taken.addAll(symbols);
        List<String> names = new ArrayList<>();
        shape.fields().forEach(field -> names.add(fresh(identifier(field.name()), taken)));
        List<Member> members = new ArrayList<>();
        int required = 0;
        for (int i = 0; i < names.size(); i++) {
            Field field = shape.fields().get(i);
            String stem = identifier(field.name());
            String presence =
                    switch (field.count()) {
                        case ONE -> SEEN + "[" + required++ + "]";
                        case OPTIONAL -> fresh("has_" + stem, taken);
                        case LIST -> fresh(stem + "_count", taken);
                    };
            String length = types.get(i).capacity() > 0 ? fresh(stem + "_length", taken) : "";
            members.add(new Member(field, names.get(i), types.get(i), presence, length, alternatives(field)));
        }
        Struct struct = new Struct(type, shape, members);
        structs.put(index, struct);
        open.remove(index);
        return struct;
    }

    private XmlType typeOf(Shape shape, Field field) {
        int items = field.maxItems().orElse(0);
        if (field.count() == Field.Count.LIST && (items < 1 || items > MAX_ITEMS)) {
            throw XmlType.unfit(
                    shape.javaType(), field, "needs @MaxItems for C: give the most items, up to " + MAX_ITEMS);
        }
        String type = "";
        for (Field.Source source : field.sources()) {
            if (source instanceof Field.Value value) {
                return XmlType.of(shape.javaType(), field, value.scalar(), this::enumType);
            }
            int nested = ((Field.Nested) source).shape();
            if (open.contains(nested)) {
                throw XmlType.unfit(
                        shape.javaType(),
                        field,
                        "is recursive, and a C struct cannot contain itself: use one interface for each level");
            }
            type = lay(nested).type();
        }
        if (field.sources().size() > 1) {
            type = typeName(snake(field.name()));
        }
        return XmlType.struct(type);
    }

    private List<Alternative> alternatives(Field field) {
        List<Alternative> alternatives = new ArrayList<>();
        Set<String> taken = new HashSet<>(symbols);
        for (Field.Source source : field.sources()) {
            if (field.sources().size() > 1 && source instanceof Field.Nested nested) {
                Struct struct = struct(nested.shape());
                String stem = snake(simpleName(struct.shape().javaType()));
                alternatives.add(new Alternative(fresh(stem, taken), constant(snake(field.name()), stem), struct));
            }
        }
        return alternatives;
    }

    private String enumType(Scalar.Enumeration scalar) {
        String stem = snake(simpleName(scalar.javaType()));
        return enumerations
                .computeIfAbsent(
                        scalar,
                        unused -> new Enumeration(
                                typeName(stem),
                                scalar.constants().stream()
                                        .map(constant -> constant(stem, identifier(constant)))
                                        .toList(),
                                scalar.spellings()))
                .type();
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
        return fresh(upper(name + "_" + type + "_" + value), symbols);
    }

    private static String fresh(String wanted, Set<String> taken) {
        String free = wanted;
        while (Reserved.contains(free) || free.equals("offsetof") || !taken.add(free)) {
            free += "_";
        }
        return free;
    }

    /** Java allows letters that C does not. Macros of the compiler, {@code float.h} and the reader are avoided too. */
    private static String identifier(String javaName) {
        String ascii = javaName.chars()
                .mapToObj(c -> c < 0x80 && c != '$' ? Character.toString(c) : String.format(Locale.ROOT, "u%04x", c))
                .collect(Collectors.joining());
        return Reserved.belongsToCompiler(ascii) || ascii.matches("(LOCKSTEP_XML|FLT|L?DBL|DECIMAL)_.*")
                ? "out" + ascii
                : ascii;
    }

    private static String snake(String javaName) {
        return identifier(javaName).replaceAll("(?<=[a-z0-9])(?=[A-Z])", "_").toLowerCase(Locale.ROOT);
    }

    private static String upper(String text) {
        return text.toUpperCase(Locale.ROOT);
    }
}
