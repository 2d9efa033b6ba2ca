package dev.lockstep.workbench.value;

import dev.lockstep.compiler.internal.value.Field;
import dev.lockstep.compiler.internal.value.ItemType;
import dev.lockstep.compiler.internal.value.Scalar;
import dev.lockstep.compiler.internal.value.Struct;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A value as the numbers that the C driver loads and prints: the bits of each member, with flags and counts first. */
public record Words(List<Struct> structs) {
    public void put(Value value, List<Long> out) {
        put(value, new ItemType.Nested(0), 0, out);
    }

    private void put(Value value, ItemType item, int capacity, List<Long> out) {
        if (value instanceof Value.Fields struct) {
            if (item instanceof ItemType.Choice choice && choice.alternatives().size() > 1) {
                out.add((long) choice.alternatives().indexOf(struct.struct()));
            }
            for (Field field : structs.get(struct.struct()).fields()) {
                Optional<Value> content = Optional.ofNullable(struct.fields().get(field.name()));
                if (field.count() == Field.Count.OPTIONAL) {
                    out.add(content.isPresent() ? 1L : 0L);
                }
                content.ifPresent(present ->
                        put(present, field.content(), field.capacity().orElse(0), out));
            }
        } else if (value instanceof Value.Items list && item instanceof ItemType.ListOf type) {
            out.add((long) list.items().size());
            list.items().stream()
                    .limit(type.maxItems().orElseThrow())
                    .forEach(each -> put(each, type.item(), capacity, out));
        } else if (value instanceof Value.Data data) {
            out.add((long) data.bytes().length());
            data.bytes().chars().limit(capacity).asLongStream().forEach(out::add);
        } else if (value instanceof Value.Decimal exact) {
            out.add(exact.number().unscaledValue().longValueExact());
            out.add((long) exact.number().scale());
        } else if (value instanceof Value.Float32 single) {
            out.add((long) Float.floatToRawIntBits(single.number()));
        } else if (value instanceof Value.Float64 real) {
            out.add(Double.doubleToRawLongBits(real.number()));
        } else {
            out.add(((Value.Whole) value).number().longValue());
        }
    }

    /** From a line of numbers in hexadecimal. */
    public Value take(ItemType item, String line) {
        return take(
                item,
                Stream.of(line.split(" ", -1))
                        .filter(word -> !word.isEmpty())
                        .map(word -> Long.parseUnsignedLong(word, 16))
                        .iterator());
    }

    private Value take(ItemType item, Iterator<Long> in) {
        if (item instanceof ItemType.Choice choice) {
            int index = choice.alternatives().size() > 1 ? in.next().intValue() : 0;
            return take(new ItemType.Nested(choice.alternatives().get(index)), in);
        } else if (item instanceof ItemType.Nested nested) {
            Value.Fields struct = new Value.Fields(nested.struct());
            for (Field field : structs.get(nested.struct()).fields()) {
                if (field.count() != Field.Count.OPTIONAL || in.next() != 0) {
                    struct.fields().put(field.name(), take(field.content(), in));
                }
            }
            return struct;
        }
        List<Compounds.Member> members = Compounds.membersOf(item);
        if (!members.isEmpty()) {
            return new Value.Items(Stream.<Value>generate(() -> Value.Whole.of(in.next()))
                    .limit(members.size())
                    .toList());
        }
        long first = in.next();
        if (item instanceof ItemType.ListOf list) {
            return new Value.Items(
                    Stream.generate(() -> take(list.item(), in)).limit(first).toList());
        } else if (((Scalar) item).hasLength()) {
            return new Value.Data(
                    Stream.generate(() -> Character.toString(in.next().intValue()))
                            .limit(first)
                            .collect(Collectors.joining()));
        } else if (item == Scalar.Plain.BIG_DECIMAL) {
            return new Value.Decimal(BigDecimal.valueOf(first, in.next().intValue()));
        } else if (item == Scalar.Plain.FLOAT) {
            return new Value.Float32(Float.intBitsToFloat((int) first));
        }
        return item == Scalar.Plain.DOUBLE
                ? new Value.Float64(Double.longBitsToDouble(first))
                : Value.Whole.stored(first, item);
    }
}
