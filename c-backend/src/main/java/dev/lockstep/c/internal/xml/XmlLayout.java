package dev.lockstep.c.internal.xml;

import dev.lockstep.c.internal.text.CWriter;
import dev.lockstep.c.internal.value.CStruct;
import dev.lockstep.c.internal.value.CStruct.Member;
import dev.lockstep.c.internal.value.StructLayout;
import dev.lockstep.c.internal.value.StructPrinter;
import dev.lockstep.compiler.internal.binding.Context;
import dev.lockstep.compiler.internal.binding.Mapping;
import dev.lockstep.compiler.internal.binding.Route;
import dev.lockstep.compiler.internal.binding.Shape;
import dev.lockstep.compiler.internal.binding.XmlBinding;
import dev.lockstep.compiler.internal.value.Field;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The structs of an XML binding, and what its reader adds to them. */
public final class XmlLayout implements StructPrinter.Additions {
    /** The member of each struct that says which of its required fields, and texts of lists, have come. */
    private static final String SEEN = "seen_";

    /** What follows the name of a Java type in that of the private struct for one of its ancestors. */
    private static final String ANCESTOR = ".Ancestor";

    private static final int MAX_ITEMS = 65_535;

    private final XmlBinding binding;

    /** Those of the binding, and then one for each context. */
    private final List<Shape> shapes = new ArrayList<>();

    private final String name;
    private final StructLayout values;

    public XmlLayout(XmlBinding binding, String name) {
        if (!name.matches("[A-Za-z][A-Za-z0-9_]*")
                || name.toLowerCase(Locale.ROOT).matches("lockstep(_xml.*)?")) {
            throw new IllegalArgumentException(
                    "'" + name + "' cannot name a binding in C: use ASCII letters, digits and"
                            + " '_', start with a letter, and leave 'lockstep' and 'lockstep_xml' to the shared files");
        }
        this.binding = binding;
        this.name = name;
        shapes.addAll(binding.shapes());
        for (Context context : binding.contexts()) {
            shapes.add(
                    context.fromParent(context.values().javaType() + ANCESTOR + context.up() + "Of" + context.shape()));
        }
        Set<String> symbols = new HashSet<>(Set.of(guard()));
        List.of("state_t", "on_record_t", "start", "feed", "end", "write")
                .forEach(stem -> symbols.add(name + "_" + stem));
        this.values = new StructLayout(
                shapes.stream().map(Shape::struct).toList(),
                name,
                new StructLayout.Format(symbols, Set.of(SEEN), "LOCKSTEP_XML_", XmlConversion.structTypes()),
                Set.of(),
                binding.records().kinds().size());
        IntStream.range(binding.shapes().size(), shapes.size()).forEach(values::include);
        for (CStruct struct : values.structs().values()) {
            for (Member member : struct.members()) {
                if (member.field().maxItems().orElse(0) > MAX_ITEMS) {
                    throw new IllegalArgumentException(struct.getterOf(member)
                            + "() needs @MaxItems for C: give the most items, up to " + MAX_ITEMS);
                }
            }
        }
    }

    XmlBinding binding() {
        return binding;
    }

    String name() {
        return name;
    }

    String guard() {
        return name.toUpperCase(Locale.ROOT) + "_H";
    }

    public StructLayout values() {
        return values;
    }

    /** Whether it has a map, or reads the name of an element. */
    boolean hasNames() {
        return shapes.stream()
                .flatMap(shape -> shape.mappings().stream())
                .anyMatch(mapping ->
                        isMap(mapping.field()) || mapping.route().target().equals(Route.Attribute.LOCAL_NAME));
    }

    boolean hasRuns() {
        return shapes.stream()
                .flatMap(shape -> shape.mappings().stream())
                .anyMatch(mapping -> IntStream.range(0, mapping.routes().size()).anyMatch(mapping::isTextRun));
    }

    /** Whether it is a list of the entries of a map. */
    boolean isMap(Field field) {
        return field.structs().stream().anyMatch(struct -> shape(struct).isEntry());
    }

    Shape shape(int index) {
        return shapes.get(index);
    }

    CStruct struct(int shape) {
        return Objects.requireNonNull(values.structs().get(shape));
    }

    /** What errors call a member. That of an ancestor goes by the name of the getter that borrows it. */
    String getterOf(CStruct struct, Member member) {
        for (int i = 0; i < binding.contexts().size(); i++) {
            if (struct(binding.shapes().size() + i).type().equals(struct.type())) {
                return struct(binding.contexts().get(i).shape()).getterOf(member);
            }
        }
        return struct.getterOf(member);
    }

    /** The bool or the count that the reader sets when an item of a member has come. */
    static String presence(CStruct struct, Member member) {
        return member.presence().isEmpty()
                ? SEEN + "[" + required(struct.members().subList(0, member.index())) + "]"
                : member.presence();
    }

    /** The bool that the reader sets when the text of a list has come. Those follow the bools of required fields. */
    String seenText(CStruct struct, Member member) {
        return SEEN + "[" + (required(struct.members()) + spaced(struct, member.index())) + "]";
    }

    private long spaced(CStruct struct, int fields) {
        return shapes.stream()
                .filter(shape -> shape.javaType().equals(struct.javaType()))
                .limit(1)
                .flatMap(shape -> shape.mappings().stream().limit(fields))
                .filter(Mapping::spaced)
                .count();
    }

    @Override
    public String comment(int struct, Member member) {
        return shape(struct).mappings().get(member.index()).routes().stream()
                .map(Route::text)
                .collect(Collectors.joining(" | "));
    }

    @Override
    public void members(CStruct struct, CWriter out) {
        long required =
                required(struct.members()) + spaced(struct, struct.members().size());
        if (required > 0 || struct.members().isEmpty()) {
            out.line("bool " + SEEN + "[" + Math.max(required, 1) + "];", "private");
        }
    }

    private static long required(List<Member> members) {
        return members.stream().filter(member -> member.presence().isEmpty()).count();
    }
}
