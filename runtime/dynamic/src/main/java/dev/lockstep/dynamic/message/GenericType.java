package dev.lockstep.dynamic.message;

import dev.lockstep.compiler.internal.message.Form;
import dev.lockstep.compiler.internal.message.Layout;
import dev.lockstep.compiler.internal.message.Meaning;
import dev.lockstep.compiler.internal.message.Part;
import dev.lockstep.compiler.internal.value.Field;
import dev.lockstep.compiler.internal.value.Scalar;
import dev.lockstep.dynamic.MessageField;
import dev.lockstep.dynamic.MessageType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One struct of a layout. */
final class GenericType implements MessageType {
    private final int struct;
    private final String name;

    /** By their numbers. */
    private final GenericField[] numbered;

    private final boolean isFlat;
    private final List<MessageField> inWireOrder;
    private final Map<String, GenericField> byName = new HashMap<>();

    private GenericType(Layout layout, int struct, String name, List<GenericType> all) {
        this.struct = struct;
        this.name = name;
        List<Field> fields = layout.structs().get(struct).fields();
        this.numbered = new GenericField[fields.size()];
        for (int i = 0; i < numbered.length; i++) {
            Field field = fields.get(i);
            OptionalInt scale = field.item().innermost() == Scalar.Plain.BIG_DECIMAL
                    ? scaleOf(layout.body(struct), i)
                    : OptionalInt.empty();
            numbered[i] = new GenericField(this, i, field, scale, all);
            byName.put(numbered[i].name().intern(), numbered[i]);
        }
        this.isFlat = Stream.of(numbered).allMatch(field -> field.isBits() && !field.isOptional());
        this.inWireOrder = Part.fields(layout.body(struct).parts()).stream()
                .<MessageField>map(i -> numbered[i])
                .toList();
    }

    /** A field may stand in several branches, and have another form in each. */
    private static OptionalInt scaleOf(Layout.Body body, int index) {
        List<OptionalInt> scales = Part.all(body.parts())
                .flatMap(part ->
                        part instanceof Part.Field field && field.field().orElse(-1) == index
                                ? Stream.of(field.form().innermost())
                                : Stream.empty())
                .map(form -> form instanceof Form.Numeric number && number.meaning() instanceof Meaning.Decimal exact
                        ? OptionalInt.of(exact.scale())
                        : OptionalInt.empty())
                .distinct()
                .toList();
        return scales.size() == 1 ? scales.get(0) : OptionalInt.empty();
    }

    /** Those of all its structs. Java types that share a simple name go by their full ones. */
    static List<GenericType> allOf(Layout layout) {
        Map<String, Long> uses =
                layout.bodies().stream().collect(Collectors.groupingBy(Layout.Body::name, Collectors.counting()));
        List<GenericType> all = new ArrayList<>();
        for (int struct = 0; struct < layout.bodies().size(); struct++) {
            String name = layout.body(struct).name();
            boolean isShared = uses.getOrDefault(name, 0L) > 1;
            all.add(new GenericType(
                    layout, struct, isShared ? layout.structs().get(struct).javaType() : name, all));
        }
        return all;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public List<MessageField> fields() {
        return inWireOrder;
    }

    @Override
    public GenericField field(String field) {
        GenericField found = byName.get(field);
        if (found == null) {
            throw missing(name, "field", field, inWireOrder.stream().map(MessageField::name));
        }
        return found;
    }

    static IllegalArgumentException missing(String owner, String role, String name, Stream<String> names) {
        String others = names.collect(Collectors.joining(", "));
        return new IllegalArgumentException(owner + " has no " + role + " called " + name + ". It has "
                + (others.isEmpty() ? "none" : others) + ".");
    }

    @Override
    public ValueBuilder builder() {
        return new ValueBuilder(this);
    }

    int struct() {
        return struct;
    }

    /** Whether all its fields are required bits. */
    boolean isFlat() {
        return isFlat;
    }

    int size() {
        return numbered.length;
    }

    GenericField at(int index) {
        return numbered[index];
    }

    /** Its slots, in the notation of a blueprint. */
    String shape() {
        return Stream.of(numbered).map(GenericField::shape).collect(Collectors.joining(" "));
    }

    @Override
    public String toString() {
        return name + inWireOrder;
    }
}
