package dev.lockstep.dynamic.message;

import static dev.lockstep.compiler.internal.message.Lengths.plus;
import static dev.lockstep.compiler.internal.message.Lengths.times;

import dev.lockstep.compiler.internal.message.Footprint;
import dev.lockstep.compiler.internal.message.Footprints;
import dev.lockstep.compiler.internal.message.Form;
import dev.lockstep.compiler.internal.message.Layout;
import dev.lockstep.compiler.internal.message.Lengths;
import dev.lockstep.compiler.internal.message.Meaning;
import dev.lockstep.compiler.internal.message.Part;
import dev.lockstep.compiler.internal.source.Budget;
import dev.lockstep.compiler.internal.source.Limit;
import dev.lockstep.compiler.internal.value.Field;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Reckons the most heap that one message can take, in a parser's storage and as a value. One byte on the wire can become
 * hundreds, and an item that may be empty needs none at all, so the greatest size says little of it.
 */
final class HeapEstimate {
    // In bytes, a little high, with the room that arrays have after they grow.
    private static final int PER_BYTE = 5;
    private static final int PER_STRUCT = 200;
    private static final int PER_FIELD = 20;
    private static final int PER_SLOT = 256;
    private static final int PER_ITEM = 40;

    /** So many occurrences of something, which share so many bits of input. */
    private record Demand(long count, long bits) {
        Demand fitting(Footprint each) {
            return each.least() == 0 ? this : new Demand(Math.min(count, bits / each.least()), bits);
        }
    }

    private record Visit(int struct, Demand demand) {}

    private final Layout layout;
    private final Footprints footprints;
    private final Map<Visit, Long> known = new HashMap<>();
    private final Set<Integer> open = new HashSet<>();

    private HeapEstimate(Layout layout) {
        this.layout = layout;
        this.footprints = new Footprints(layout.bodies());
    }

    /** Refuses a layout that passes the limit of a locked-down compiler. */
    static void check(Layout layout) {
        if (Limit.MESSAGE_MEMORY.isLowered() && !layout.body(0).parts().isEmpty()) {
            Limit.MESSAGE_MEMORY.check(of(layout), layout.body(0).parts().get(0).at());
        }
    }

    private static long of(Layout layout) {
        Demand one = new Demand(1, times(layout.size(), Byte.SIZE));
        return plus(times(layout.size(), PER_BYTE), new HeapEstimate(layout).struct(0, one));
    }

    /** Its zeros need no input. */
    private long trimmed(Part.Trimmed block, List<Field> fields, long count) {
        long bytes = times(block.size(), count);
        return plus(times(bytes, PER_BYTE), parts(block.parts(), fields, new Demand(count, times(bytes, Byte.SIZE))));
    }

    private long struct(int struct, Demand asked) {
        Budget.checkTime();
        Layout.Body body = layout.body(struct);
        // One that can hold itself is counted once, as often as the input has room for it.
        Demand demand =
                (body.isRecursive() ? new Demand(Lengths.ENDLESS, asked.bits()) : asked).fitting(footprints.of(struct));
        Visit visit = new Visit(struct, demand);
        if (!known.containsKey(visit) && open.add(struct)) {
            List<Field> fields = layout.structs().get(struct).fields();
            long own = PER_STRUCT + (long) PER_FIELD * fields.size();
            known.put(visit, plus(times(demand.count(), own), parts(body.parts(), fields, demand)));
            open.remove(struct);
        }
        return known.getOrDefault(visit, 0L);
    }

    private long parts(List<Part> parts, List<Field> fields, Demand demand) {
        long sum = 0;
        for (Part part : parts) {
            if (part instanceof Part.Field field && field.field().isPresent()) {
                boolean isFlat = isBits(field.form())
                        && fields.get(field.field().getAsInt()).count() == Field.Count.ONE;
                sum = plus(sum, isFlat ? 0 : form(field.form(), demand));
            } else if (part instanceof Part.Trimmed trimmed) {
                sum = plus(sum, trimmed(trimmed, fields, demand.count()));
            } else {
                sum = plus(sum, parts(part.parts(), fields, demand));
            }
        }
        return sum;
    }

    private long form(Form form, Demand demand) {
        if (form instanceof Form.Prefixed prefixed) {
            return form(prefixed.item(), demand);
        } else if (form instanceof Form.Repeat list) {
            Demand items = new Demand(times(demand.count(), mostItems(list)), demand.bits())
                    .fitting(footprints.of(list.item()));

            return plus(
                    plus(times(demand.count(), PER_SLOT), times(items.count(), PER_ITEM)),
                    isBits(list.item()) ? 0 : form(list.item(), items));
        }
        long slot = PER_SLOT + (long) Long.BYTES * form.held().size();
        return plus(
                times(demand.count(), slot),
                form.held().stream()
                        .mapToLong(nested -> struct(nested.struct(), demand))
                        .max()
                        .orElse(0));
    }

    /** Whether an item is a number that needs no object. */
    private static boolean isBits(Form form) {
        if (form instanceof Form.Prefixed prefixed) {
            return isBits(prefixed.item());
        }
        return form instanceof Form.Numeric number
                && !(number.meaning() instanceof Meaning.Decimal || number.meaning() instanceof Meaning.Real);
    }

    private static long mostItems(Form.Repeat list) {
        long most = list.maxItems().isPresent() ? list.maxItems().getAsInt() : Lengths.ENDLESS;
        return list.ending() instanceof Form.Ending.Counted counted
                ? Math.min(most, Lengths.most(counted.count().formula().range()))
                : most;
    }
}
