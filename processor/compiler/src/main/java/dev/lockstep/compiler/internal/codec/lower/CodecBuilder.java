package dev.lockstep.compiler.internal.codec.lower;

import static dev.lockstep.compiler.internal.codec.lower.Operands.FALSE;
import static dev.lockstep.compiler.internal.codec.lower.Operands.binary;
import static dev.lockstep.compiler.internal.codec.lower.Operands.compare;
import static dev.lockstep.compiler.internal.codec.lower.Operands.convert;
import static dev.lockstep.compiler.internal.codec.lower.Operands.integer;
import static dev.lockstep.compiler.internal.codec.lower.Operands.is;
import static dev.lockstep.compiler.internal.codec.lower.Operands.mask;
import static dev.lockstep.compiler.internal.codec.lower.Operands.not;
import static dev.lockstep.compiler.internal.codec.lower.Operands.plus;
import static dev.lockstep.compiler.internal.codec.lower.Operands.shiftRight;

import dev.lockstep.compiler.internal.codec.Codec;
import dev.lockstep.compiler.internal.codec.Instruction;
import dev.lockstep.compiler.internal.codec.Operand;
import dev.lockstep.compiler.internal.codec.Place;
import dev.lockstep.compiler.internal.codec.Routine;
import dev.lockstep.compiler.internal.codec.Sort;
import dev.lockstep.compiler.internal.message.Alignment;
import dev.lockstep.compiler.internal.message.FaultKind;
import dev.lockstep.compiler.internal.message.Footprints;
import dev.lockstep.compiler.internal.message.Interval;
import dev.lockstep.compiler.internal.message.Layout;
import dev.lockstep.compiler.internal.message.Recursion;
import dev.lockstep.compiler.internal.model.Operator;
import dev.lockstep.compiler.internal.model.Relation;
import dev.lockstep.compiler.internal.model.Symbols;
import dev.lockstep.compiler.internal.source.Budget;
import dev.lockstep.compiler.internal.value.ItemType;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** What the routines of one codec share: each other, their tables and their sites. Each is made when it is first asked for. */
final class CodecBuilder {
    // Rough sizes in the heap, with what the back end makes of each.
    private static final long INSTRUCTION_BYTES = 600;
    private static final long ENTRY_BYTES = 48;

    /** The most ranges of a set that are tested one by one. */
    private static final int MOST_RANGES = 4;

    private final Layout layout;
    private final Codec.Shape shape;
    private final Alignment alignment;
    private final Footprints footprints;
    private final Set<String> names = new HashSet<>();
    private final Map<Object, String> routineNames = new HashMap<>();
    private final Map<String, Routine> routines = new LinkedHashMap<>();
    private final Map<List<Object>, Operand.Table> tables = new HashMap<>();
    private final Map<String, Codec.StandardCrc> standardCrcs = new HashMap<>();
    private final Map<Codec.Site, Integer> sites = new LinkedHashMap<>();

    CodecBuilder(Layout layout, Codec.Shape shape) {
        this.layout = layout;
        this.shape = shape;
        this.alignment = new Alignment(layout.bodies());
        this.footprints = new Footprints(layout.bodies());
    }

    Layout layout() {
        return layout;
    }

    boolean isSmall() {
        return shape == Codec.Shape.SMALL;
    }

    Alignment alignment() {
        return alignment;
    }

    Footprints footprints() {
        return footprints;
    }

    Place.Member member(Place.Handle struct, int field) {
        return new Place.Member(
                struct,
                field,
                layout.structs()
                        .get(((ItemType.Nested) struct.item()).struct())
                        .fields()
                        .get(field));
    }

    /** In snake case, and not among those taken. */
    static String fresh(String wanted, Set<String> taken) {
        String stem = wanted.replaceAll("(?<=[a-z0-9])(?=[A-Z])", "_")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "_")
                .replaceAll("^[_0-9]+|_$", "");
        String name = stem.isEmpty() ? "item" : stem;
        for (int number = 2; !taken.add(name); number++) {
            name = (stem.isEmpty() ? "item" : stem) + "_" + number;
        }
        return name;
    }

    /** The name of the routine that a key stands for. It may ask for itself. */
    String routine(Object key, String name, Routine.Side side, Sort result, Consumer<RoutineBuilder> body) {
        String known = routineNames.get(key);
        if (known != null) {
            return known;
        }
        Budget.checkTime();
        String unique = fresh(name, names);
        routineNames.put(key, unique);
        RoutineBuilder code = new RoutineBuilder();
        body.accept(code);
        Routine routine = code.build(unique, side, result);
        Budget.hold(INSTRUCTION_BYTES * Instruction.all(routine.body()).count());
        routines.put(unique, routine);
        return unique;
    }

    /** A call of a routine that only computes. The key is its name and whatever else it depends on. */
    Operand pure(String name, Object variant, Sort result, Consumer<RoutineBuilder> body, Operand... arguments) {
        return new Operand.Call(
                routine(List.of(name, variant), name, Routine.Side.PURE, result, body), result, List.of(arguments));
    }

    Routine named(String name) {
        return Objects.requireNonNull(routines.get(name));
    }

    /** Those that some can come to call, each after its own. */
    List<Routine> reachedFrom(List<Routine> entries) {
        Set<String> reached = new HashSet<>();
        Deque<Routine> due = new ArrayDeque<>(entries);
        while (!due.isEmpty()) {
            Routine routine = due.remove();
            if (reached.add(routine.name())) {
                Instruction.all(routine.body()).flatMap(Instruction::mentions).forEach(each -> {
                    if (each instanceof Operand.Call call) {
                        due.add(named(call.routine()));
                    }
                });
            }
        }
        return routines.values().stream()
                .filter(routine -> reached.contains(routine.name()))
                .toList();
    }

    /** Its entries are as narrow as they can be. */
    Operand.Table table(String name, LongStream entries) {
        List<Long> all = entries.boxed().toList();
        Interval range = all.stream().map(each -> Interval.of(each, each)).reduce(Interval.BIT, Interval::or);
        int bytes = Interval.of(0, 0xff).contains(range)
                ? 1
                : Interval.of(0, 0xffff).contains(range) ? 2 : Interval.INT.contains(range) ? 4 : 8;
        return tables.computeIfAbsent(List.of(bytes, all), unused -> {
            Budget.hold(ENTRY_BYTES * all.size());
            return new Operand.Table(fresh(name, names), bytes, all);
        });
    }

    Operand lookUp(String name, LongStream entries, Operand index) {
        return new Operand.Lookup(table(name, entries), convert(Sort.INT, index));
    }

    /** Whether a byte is in a set. It may be used more than once. */
    Operand isIn(Symbols set, Operand oneByte) {
        List<Symbols.Range> ranges = set.ranges();
        if (set.otherBytes().ranges().size() < Math.min(ranges.size(), MOST_RANGES + 1)) {
            return not(isIn(set.otherBytes(), oneByte));
        } else if (ranges.size() > MOST_RANGES) {
            LongStream bitmap = LongStream.range(0, 32)
                    .map(row -> IntStream.range(0, 8)
                            .filter(bit -> set.contains((int) row * 8 + bit))
                            .map(bit -> 1 << bit)
                            .sum());
            Operand row = lookUp("byte_set", bitmap, shiftRight(oneByte, 3));
            return is(mask(binary(Operator.SHIFT_RIGHT, row, mask(oneByte, 3)), 1), 1);
        }
        Ranged value = Ranged.upTo(oneByte, 0xff);
        return ranges.stream()
                .map(range -> range.size() < 2 || range.first() == 0 || range.last() == 0xff
                        ? not(value.isOutside(Interval.of(range.first(), range.last())))
                        : compare(plus(oneByte, -range.first()), Relation.LESS, true, integer(range.size())))
                .reduce(FALSE, Operands::or);
    }

    int site(FaultKind kind, String path, String reason) {
        return sites.computeIfAbsent(
                new Codec.Site(kind, path, reason.replaceAll("[^ -~]", "?")), unused -> sites.size());
    }

    void noteStandardCrc(String routine, Codec.StandardCrc crc) {
        standardCrcs.put(routine, crc);
    }

    Map<String, Codec.StandardCrc> standardCrcs() {
        return Map.copyOf(standardCrcs);
    }

    List<Codec.Site> sites() {
        return List.copyOf(sites.keySet());
    }

    /** Whether the routines of a struct must be told how deep they are. */
    boolean takesDepth(int struct) {
        return Recursion.reachedFrom(struct, layout.structs()).stream()
                .anyMatch(held -> layout.body(held).isRecursive());
    }
}
