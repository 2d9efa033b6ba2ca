package dev.lockstep.compiler.internal.codec.lower;

import static dev.lockstep.compiler.internal.codec.lower.Operands.FALSE;
import static dev.lockstep.compiler.internal.codec.lower.Operands.above;
import static dev.lockstep.compiler.internal.codec.lower.Operands.and;
import static dev.lockstep.compiler.internal.codec.lower.Operands.differ;
import static dev.lockstep.compiler.internal.codec.lower.Operands.index;
import static dev.lockstep.compiler.internal.codec.lower.Operands.integer;
import static dev.lockstep.compiler.internal.codec.lower.Operands.less;
import static dev.lockstep.compiler.internal.codec.lower.Operands.minus;
import static dev.lockstep.compiler.internal.codec.lower.Operands.negative;
import static dev.lockstep.compiler.internal.codec.lower.Operands.not;

import dev.lockstep.compiler.internal.codec.Argument;
import dev.lockstep.compiler.internal.codec.Codec;
import dev.lockstep.compiler.internal.codec.Instruction;
import dev.lockstep.compiler.internal.codec.Operand;
import dev.lockstep.compiler.internal.codec.Routine;
import dev.lockstep.compiler.internal.codec.Sort;
import dev.lockstep.compiler.internal.message.FaultKind;
import dev.lockstep.compiler.internal.message.Layout;
import dev.lockstep.compiler.internal.message.Phase;
import dev.lockstep.compiler.internal.message.Recursion;
import dev.lockstep.compiler.internal.value.ItemType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes the four routines that a target calls. All others are made as those come to need them. */
public final class CodecLowering {
    /** Beyond the structs of a path, there may be a routine that reads digits or explains a cut, and one of the four. */
    private static final int EXTRA_SITES = 2;

    private final CodecBuilder codec;
    private final Layout layout;
    private final Readers readers;
    private final Map<Integer, Integer> trails = new HashMap<>();

    private CodecLowering(Layout layout, Codec.Shape shape) {
        this.codec = new CodecBuilder(layout, shape);
        this.layout = layout;
        this.readers = new Readers(codec);
    }

    public static Codec lower(Layout layout, Codec.Shape shape) {
        return new CodecLowering(layout, shape).lower();
    }

    private Codec lower() {
        Routine read = reader(Readers.Mode.READ);
        Optional<Routine> skim = readers.needsSkim() ? Optional.of(reader(Readers.Mode.SKIM)) : Optional.empty();
        Routine measure = measure();
        Routine write = codec.named(StructWriter.routine(codec, new StructWriter.Key(false, 0, Phase.ALIGNED, "")));
        List<Routine> routines = codec.reachedFrom(
                Stream.concat(Stream.of(read, measure, write), skim.stream()).toList());
        List<Operand.Table> tables = routines.stream()
                .flatMap(routine -> Instruction.all(routine.body()))
                .flatMap(Instruction::mentions)
                .flatMap(each -> each instanceof Operand.Lookup lookup ? Stream.of(lookup.table()) : Stream.empty())
                .distinct()
                .toList();
        return new Codec(
                layout,
                read,
                skim,
                measure,
                write,
                routines,
                tables,
                codec.sites(),
                pools(),
                codec.standardCrcs(),
                readers.memo(),
                trail());
    }

    private Routine reader(Readers.Mode mode) {
        String inner = readers.routine(new Readers.Key(mode, 0, Phase.ALIGNED, false));
        if (!codec.takesDepth(0) && !layout.looksAhead()) {
            return codec.named(inner);
        }
        return codec.named(codec.routine(mode, mode + "_message", Routine.Side.READER, Sort.INDEX, code -> {
            List<Argument> arguments = new ArrayList<>(List.of(code.parameter("in", Sort.BYTES)));
            Operand.Local p = code.parameter("p", Sort.INDEX);
            Operand.Local end = code.parameter("end", Sort.INDEX);
            arguments.addAll(List.of(p, end));
            if (mode == Readers.Mode.READ) {
                arguments.add(code.valueParameter(0));
            }
            Operand.Local next = code.let("next", outermost(inner, arguments, code));
            Blame blame = new Blame(codec, code);
            blame.tooLongIf(
                    layout.looksAhead() ? and(not(negative(next)), above(minus(next, p), layout.size())) : FALSE, p);
            Operand isStuck = codec.footprints().of(0).least() == 0 ? and(not(differ(next, p)), less(p, end)) : FALSE;
            blame.failIf(isStuck, FaultKind.LEFT_OVER, p, "no field takes this byte");
            code.give(next);
        }));
    }

    private Routine measure() {
        String inner = StructWriter.routine(codec, new StructWriter.Key(true, 0, Phase.ALIGNED, ""));
        return codec.named(codec.routine("measure", "measure_message", Routine.Side.WRITER, Sort.INDEX, code -> {
            Operand.Local size = code.let(
                    "size", outermost(inner, new ArrayList<>(List.of(index(0), code.valueParameter(0))), code));
            new Blame(codec, code)
                    .tooLongIf(layout.isSizeComputed() ? FALSE : above(size, layout.size()), Blame.NOWHERE);
            code.give(size);
        }));
    }

    /** Takes the inputs as parameters, and passes them on. */
    private Operand outermost(String routine, List<Argument> arguments, RoutineBuilder code) {
        Layout.Body body = layout.body(0);
        body.inputs()
                .forEach(input ->
                        arguments.add(code.parameter(body.variables().get(input).name(), Sort.INT)));
        if (codec.takesDepth(0)) {
            arguments.add(integer(0));
        }
        return new Operand.Call(routine, Sort.INDEX, List.copyOf(arguments));
    }

    private List<Codec.Pool> pools() {
        List<Codec.Pool> pools = new ArrayList<>();
        for (int struct = 0; struct < layout.structs().size(); struct++) {
            int fields = layout.body(struct).isRecursive()
                    ? layout.structs().get(struct).fields().size()
                    : 0;
            for (int field = 0; field < fields; field++) {
                if (Recursion.isThrough(struct, field, layout.structs())) {
                    // Each level may have begun an item whose bytes have not come.
                    pools.add(new Codec.Pool(
                            struct,
                            field,
                            8L * layout.window() / codec.footprints().ownBits(struct, field) + layout.depth() + 1));
                }
            }
        }
        return List.copyOf(pools);
    }

    private int trail() {
        int perLevel = IntStream.range(0, layout.structs().size())
                .filter(struct -> layout.body(struct).isRecursive())
                .map(this::ownTrail)
                .max()
                .orElse(0);
        int others = perLevel == 0
                ? trail(0)
                : IntStream.range(0, layout.structs().size())
                        .filter(struct -> !layout.body(struct).isRecursive())
                        .map(this::ownTrail)
                        .sum();
        return EXTRA_SITES + others + perLevel * (layout.depth() + 1);
    }

    private int trail(int struct) {
        Integer known = trails.get(struct);
        if (known == null) {
            known = ownTrail(struct)
                    + layout.structs().get(struct).fields().stream()
                            .flatMap(field -> field.structs().stream())
                            .mapToInt(this::trail)
                            .max()
                            .orElse(0);
            trails.put(struct, known);
        }
        return known;
    }

    /** A site, and an index for each level of its deepest list. */
    private int ownTrail(int struct) {
        return 1
                + layout.structs().get(struct).fields().stream()
                        .mapToInt(field -> levels(field.content()))
                        .max()
                        .orElse(0);
    }

    private static int levels(ItemType item) {
        return item instanceof ItemType.ListOf list ? 1 + levels(list.item()) : 0;
    }
}
