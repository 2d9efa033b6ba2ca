package dev.lockstep.compiler.internal.plan.layout;

import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Exprs;
import dev.lockstep.compiler.internal.model.Operator;
import dev.lockstep.compiler.internal.model.Relation;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.Symbols;
import dev.lockstep.compiler.internal.model.Table;
import dev.lockstep.compiler.internal.options.Options;
import dev.lockstep.compiler.internal.options.Options.Optimisation;
import dev.lockstep.compiler.internal.plan.Plan;
import dev.lockstep.compiler.internal.source.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Chooses how to test the current byte for a set: by comparisons while they are few, and otherwise by a table. */
final class ByteTests {
    private static final Expr BYTE = Expr.Input.CURRENT;
    private static final Storage.Int ELEMENT = new Storage.Int(1, false);

    /** Bounds the data of a huge machine. Past it, sets are tested by comparisons. */
    private static final int MAX_TABLES = 256;

    private record Question(Symbols set, Symbols possible) {}

    private final Options options;
    private final Map<Question, Expr> tests = new HashMap<>();
    private final Map<Question, Boolean> needsTable = new HashMap<>();
    private final Map<Symbols, Table> setTables = new LinkedHashMap<>();
    private final Map<List<Long>, Table> classTables = new HashMap<>();

    ByteTests(Options options) {
        this.options = options;
    }

    /** True for the bytes of the set, and false for all others that are still {@code possible}. */
    Expr test(Symbols set, Symbols possible) {
        return tests.computeIfAbsent(new Question(set, possible), unused -> choose(set, possible));
    }

    private Expr choose(Symbols set, Symbols possible) {
        Optional<Expr> direct = byComparisons(set, possible, maxComparisons());
        if (direct.isPresent()) {
            return direct.get();
        }
        for (Map.Entry<Symbols, Table> known : setTables.entrySet()) {
            if (known.getKey().and(possible).equals(set)) {
                return lookup(known.getValue());
            }
        }
        if (setTables.size() >= MAX_TABLES) {
            return byComparisons(set, possible, Integer.MAX_VALUE).orElseThrow();
        }
        Symbols members = set.or(possible.otherBytes());
        Budget.hold(Table.BYTES);
        Table table = new Table("SET_" + setTables.size(), ELEMENT, isSmall() ? bitmap(members) : flags(members));
        setTables.put(members, table);
        return lookup(table);
    }

    boolean needsTable(Symbols set, Symbols possible) {
        return needsTable.computeIfAbsent(
                new Question(set, possible),
                unused -> byComparisons(set, possible, maxComparisons()).isEmpty());
    }

    /** For each byte, one more than the index of its set, or 0; nothing where a table would not pay. */
    Optional<Expr> classOf(List<Symbols> sets) {
        Long[] values = new Long[256];
        Arrays.fill(values, 0L);
        for (int i = 0; i < sets.size(); i++) {
            long number = i + 1L;
            sets.get(i).stream().forEach(b -> values[b] = number);
        }
        List<Long> classes = List.of(values);
        if (isSmall() || (classTables.size() >= MAX_TABLES && !classTables.containsKey(classes))) {
            return Optional.empty();
        }
        String name = "CLASSES_" + classTables.size();
        return Optional.of(new Expr.Lookup(
                classTables.computeIfAbsent(classes, v -> {
                    Budget.hold(Table.BYTES);
                    return new Table(name, ELEMENT, v);
                }),
                BYTE));
    }

    private boolean isSmall() {
        return options.shape() == Plan.Shape.LOOP;
    }

    private int maxComparisons() {
        return isSmall() ? 5 : 2;
    }

    private Optional<Expr> byComparisons(Symbols set, Symbols possible, int most) {
        List<Expr> inside = comparisons(set, possible);
        List<Expr> outside = comparisons(possible.minus(set), possible);
        if (Math.min(inside.size(), outside.size()) > most) {
            return Optional.empty();
        }
        return Optional.of(
                inside.size() <= outside.size()
                        ? inside.stream().reduce(Exprs.FALSE, Exprs::either)
                        : outside.stream().map(Exprs::not).reduce(Exprs.TRUE, Exprs::both));
    }

    /** One comparison for each range, where a range may run on over bytes that are no longer possible. */
    private List<Expr> comparisons(Symbols set, Symbols possible) {
        List<Expr> tests = new ArrayList<>();
        for (Symbols.Range range : set.or(possible.otherBytes()).ranges()) {
            Symbols wanted = set.and(Symbols.range(range.first(), range.last()));
            if (wanted.size() > 1
                    && options.has(Optimisation.COLLAPSE_RANGES)
                    && range.size() >= options.tuning().rangeLength()) {
                Expr above = range.first() == 0 ? Exprs.TRUE : Exprs.compare(Relation.AT_LEAST, BYTE, range.first());
                Expr below = range.last() == 0xff ? Exprs.TRUE : Exprs.compare(Relation.AT_MOST, BYTE, range.last());
                tests.add(Exprs.both(above, below));
            } else {
                for (Symbols.Range piece : wanted.ranges()) {
                    for (int b = piece.first(); b <= piece.last(); b++) {
                        tests.add(Exprs.compare(Relation.EQUAL, BYTE, b));
                    }
                }
            }
        }
        return tests;
    }

    private Expr lookup(Table table) {
        Expr member = new Expr.Lookup(table, BYTE);
        if (isSmall()) {
            Expr row = new Expr.Lookup(table, Exprs.binary(Operator.SHIFT_RIGHT, BYTE, 3));
            Expr shifted = Exprs.binary(Operator.SHIFT_RIGHT, row, Exprs.binary(Operator.AND, BYTE, 7));
            member = Exprs.binary(Operator.AND, shifted, 1);
        }
        return Exprs.compare(Relation.NOT_EQUAL, member, 0);
    }

    private static List<Long> flags(Symbols set) {
        return IntStream.range(0, 256).mapToObj(b -> set.contains(b) ? 1L : 0L).toList();
    }

    private static List<Long> bitmap(Symbols set) {
        long[] words = {set.bits0(), set.bits1(), set.bits2(), set.bits3()};
        return IntStream.range(0, 32)
                .mapToObj(row -> words[row / 8] >>> (8 * (row % 8)) & 0xff)
                .toList();
    }
}
