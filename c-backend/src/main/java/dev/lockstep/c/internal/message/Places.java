package dev.lockstep.c.internal.message;

import dev.lockstep.c.internal.text.CWriter;
import dev.lockstep.c.internal.text.Code;
import dev.lockstep.c.internal.value.CStruct;
import dev.lockstep.compiler.internal.codec.Operand;
import dev.lockstep.compiler.internal.codec.Place;
import dev.lockstep.compiler.internal.codec.Routine;
import dev.lockstep.compiler.internal.value.ItemType;
import dev.lockstep.compiler.internal.value.Scalar;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** The places of one routine as members of structs. A struct's handle is a pointer, and any other stands for its place. */
final class Places {
    /** A member of the struct that a variable points to, with the variables that index its outer lists. */
    private record Slot(String owner, int struct, CStruct.Member member, List<String> indexes) {
        Slot at(String index) {
            List<String> longer = new ArrayList<>(indexes);
            longer.add(index);
            return new Slot(owner, struct, member, longer);
        }

        boolean isList() {
            return indexes.size() < member.lists().size();
        }

        /** Whether its member, so indexed, is a pointer. */
        boolean isPointer() {
            return member.isPointer()
                    && indexes.size() == Math.max(member.lists().size() - 1, 0);
        }
    }

    private final Unit unit;
    private final Scope scope;
    private final Map<Place.Handle, Slot> slots = new HashMap<>();
    private final Map<Place.Handle, String> pointers = new HashMap<>();
    private final Set<Place.Handle> nullable = new HashSet<>();

    Places(Unit unit, Scope scope) {
        this.unit = unit;
        this.scope = scope;
    }

    /** Of a struct's handle. */
    String type(Place.Handle handle) {
        return (scope.side() == Routine.Side.READER ? "" : "const ")
                + unit.names().struct(structOf(handle)).type() + " *";
    }

    String pointer(Place.Handle handle) {
        return scope.read(owner(handle));
    }

    /** The scalar or the array at a place. */
    Code item(Place place) {
        return Code.of(item(slot(place)));
    }

    /** Of bytes or of items. */
    Code length(Place place) {
        Slot slot = slot(place);
        return Code.of(
                slot.isList()
                        ? select(
                                slot,
                                slot.member().lists().get(slot.indexes().size()).count())
                        : select(slot, slot.member().length()));
    }

    String itemType(Place place) {
        return slot(place).member().type();
    }

    Code inspect(Operand.Inspect inspect) {
        Place place = inspect.place();
        Helpers helpers = unit.helpers();
        return switch (inspect.query()) {
            case PRESENT -> helpers.call("is_set", address(Code.of(flag(slot(place)))));
            case INVALID -> invalid(place);
            case MALFORMED ->
                Code.of("!"
                        + helpers.call(
                                        "is_utf8",
                                        item(place).cast("const uint8_t *"),
                                        Code.of("0"),
                                        length(place).cast("ptrdiff_t"))
                                .text());
            case NUMBER -> number(place, Operands.type(inspect.sort()).strip());
            case UNSCALED -> Code.of(item(place).text() + ".digits").cast("uint64_t");
            case SCALE -> Code.of(item(place).text() + ".scale").cast("uint32_t");
            case LENGTH -> helpers.call("bounded", length(place));
            case ALTERNATIVE ->
                slot(place).member().alternatives().isEmpty()
                        ? Code.of("(uint32_t)0")
                        : ordinal(part(slot(place), "kind"));
        };
    }

    /** Whether the user's struct can hold something there that is no value. */
    boolean canBeInvalid(Place place) {
        if (place instanceof Place.Handle handle && handle.item() instanceof ItemType.Nested) {
            return nullable.contains(handle);
        }
        Slot slot = slot(place);
        return slot.isPointer()
                || place.item() instanceof Scalar.Enumeration
                || (!slot.isList()
                        && (slot.member().isString()
                                || !slot.member().alternatives().isEmpty()));
    }

    private Code invalid(Place place) {
        if (!canBeInvalid(place)) {
            return Code.of("false");
        } else if (place instanceof Place.Handle handle && nullable.contains(handle)) {
            return isNull(pointer(handle));
        }
        Slot slot = slot(place);
        CStruct.Member member = slot.member();
        if (place.item() instanceof Scalar.Enumeration enumeration) {
            return beyond(item(slot), enumeration.constants().size());
        } else if (slot.isList()) {
            return isNull(item(slot)).then("&&", length(place).then("!=", Code.of("0")));
        } else if (member.isString()) {
            // A length that was never set would send the wrong text in silence.
            Code terminator = Code.of(item(slot) + "[" + length(place).text() + "]");
            return length(place)
                    .then("<=", Code.of(member.capacity() + "u"))
                    .then("&&", terminator.then("!=", Code.of("0")));
        } else if (member.alternatives().isEmpty()) {
            return isNull(item(slot));
        }
        Code noKind = beyond(part(slot, "kind"), member.alternatives().size());
        return slot.isPointer() ? isNull(item(slot)).then("||", noKind) : noKind;
    }

    private Code number(Place place, String sort) {
        ItemType type = place.item();
        if (type == Scalar.Plain.BOOLEAN) {
            return unit.helpers().call("is_set", address(item(place))).cast(sort);
        } else if (type == Scalar.Plain.FLOAT || type == Scalar.Plain.DOUBLE) {
            return unit.helpers().call(type == Scalar.Plain.FLOAT ? "float_bits" : "double_bits", address(item(place)));
        }
        return type instanceof Scalar.Enumeration
                ? ordinal(item(place).text())
                : item(place).cast(sort);
    }

    /** A member that is absent reads as zero or as empty, unless it is a struct. */
    void clear(Place.Member place, CWriter out) {
        Slot slot = slot(place);
        out.line(flag(slot) + " = false;");
        if (slot.isPointer()) {
            out.line(item(slot) + " = NULL;");
        }
        if (slot.isList() || !slot.member().length().isEmpty()) {
            out.line(length(place).text() + " = 0;");
            if (!slot.isList() && slot.member().isString()) {
                out.line(item(slot) + "[0] = 0;");
            }
        } else if (place.item() == Scalar.Plain.BIG_DECIMAL) {
            out.line(item(slot) + ".digits = " + item(slot) + ".scale = 0;");
        } else if (place.item() instanceof Scalar) {
            out.line(item(slot) + " = (" + slot.member().type() + ")0;");
        }
    }

    /** A reader is about to fill the place. */
    void fill(Place place, CWriter out) {
        Slot slot = slot(place);
        if (slot.indexes().isEmpty()
                && !slot.member().isList()
                && !slot.member().presence().isEmpty()) {
            out.line(flag(slot) + " = true;");
        }
    }

    CWriter open(Place.Handle handle, Place place, CWriter out) {
        fill(place, out);
        Slot slot = slot(place);
        if (slot.isList()) {
            standFor(handle, place, out);
            return out;
        }
        String storage = slot.member().isPointer() ? pool(slot) + ".items[" + pool(slot) + ".built]" : item(slot);
        if (slot.isPointer()) {
            out.line(item(slot) + " = &" + storage + ";");
        }
        if (!slot.member().alternatives().isEmpty()) {
            out.line(storage + ".kind = " + alternative(slot, handle).constant() + ";");
            storage += ".as." + alternative(slot, handle).name();
        }
        out.line(declare(handle) + " = &" + storage + ";");
        if (slot.member().isPointer()) {
            out.line(pool(slot) + ".built++;");
        }
        return out;
    }

    /** The items of a list in a pool move to its far end, so that the next item of the list around it follows the last. */
    CWriter close(Place.Handle list, Code count, CWriter out) {
        Slot slot = slot(list);
        String length = length(list).text();
        out.line(length + " = " + count.cast("size_t").text() + ";");
        if (slot.isPointer()) {
            String pool = pool(slot);
            Code kept = Code.of(pool + ".items + " + pool + ".kept");
            Code built = Code.of(pool + ".items + " + pool + ".built");
            Code size = Code.of(length + " * sizeof(" + slot.member().type() + ")");
            out.line(pool + ".built -= " + length + ";")
                    .line(pool + ".kept -= " + length + ";")
                    .line(unit.helpers().call("move", kept, built, size).text() + ";")
                    .line(item(slot) + " = " + kept.text() + ";");
        }
        return out;
    }

    CWriter fetch(Place.Handle handle, Place place, CWriter out) {
        if (!(handle.item() instanceof ItemType.Nested)) {
            standFor(handle, place, out);
            return out;
        }
        Slot slot = slot(place);
        String address;
        if (!slot.member().alternatives().isEmpty()) {
            address = "&" + part(slot, "as." + alternative(slot, handle).name());
        } else if (slot.isPointer()) {
            nullable.add(handle);
            address = item(slot);
        } else {
            address = "&" + item(slot);
        }
        return out.line(declare(handle) + " = " + address + ";");
    }

    /** The index is copied, since the routine may change it while the handle is in use. */
    private void standFor(Place.Handle handle, Place place, CWriter out) {
        if (place instanceof Place.Element element) {
            String index = scope.add("uint32_t ", handle.name() + "_index");
            out.line(index + " = " + scope.read(scope.name(element.index())) + ";");
            slots.put(handle, slot(element.list()).at(index));
        } else {
            slots.put(handle, slot(place));
        }
    }

    private String declare(Place.Handle handle) {
        return pointers.computeIfAbsent(handle, unused -> scope.add(type(handle), handle.name()));
    }

    private String owner(Place.Handle handle) {
        String bound = pointers.get(handle);
        return bound == null ? scope.name(handle) : bound;
    }

    private Slot slot(Place place) {
        if (place instanceof Place.Member member) {
            int struct = structOf(member.struct());
            CStruct.Member laid = unit.names().struct(struct).members().get(member.index());
            return new Slot(owner(member.struct()), struct, laid, List.of());
        } else if (place instanceof Place.Element element) {
            return slot(element.list()).at(scope.name(element.index()));
        }
        return Objects.requireNonNull(slots.get((Place.Handle) place), place::toString);
    }

    private String item(Slot slot) {
        return select(slot, slot.member().name());
    }

    private String flag(Slot slot) {
        return select(slot, slot.member().presence());
    }

    /** Of a choice. */
    private String part(Slot slot, String name) {
        return item(slot) + (slot.isPointer() ? "->" : ".") + name;
    }

    private String select(Slot slot, String member) {
        return scope.read(slot.owner()) + "->" + member
                + slot.indexes().stream()
                        .map(index -> "[" + scope.read(index) + "]")
                        .collect(Collectors.joining());
    }

    private String pool(Slot slot) {
        scope.context();
        return unit.rooms().pool(slot.struct(), slot.member().index());
    }

    private static CStruct.Alternative alternative(Slot slot, Place.Handle handle) {
        CStruct.Member member = slot.member();
        return member.alternatives().get(member.field().structs().indexOf(structOf(handle)));
    }

    private static int structOf(Place.Handle handle) {
        return ((ItemType.Nested) handle.item()).struct();
    }

    static Code address(Code item) {
        return Code.of("&" + item.text());
    }

    private static Code isNull(String pointer) {
        return Code.of(pointer).then("==", Code.of("NULL"));
    }

    private Code beyond(String constant, int count) {
        return ordinal(constant).then(">=", Code.of(count + "u"));
    }

    private Code ordinal(String constant) {
        return unit.helpers().call("ordinal", Code.of(constant).cast("uint32_t"));
    }
}
