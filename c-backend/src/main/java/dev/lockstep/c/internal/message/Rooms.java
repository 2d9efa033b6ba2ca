package dev.lockstep.c.internal.message;

import dev.lockstep.c.internal.text.Abi;
import dev.lockstep.c.internal.text.CWriter;
import dev.lockstep.c.internal.value.CStruct;
import dev.lockstep.compiler.internal.codec.Codec;
import dev.lockstep.compiler.internal.codec.Instruction.Layer;
import dev.lockstep.compiler.internal.codec.Operand.Register;
import dev.lockstep.compiler.internal.codec.Routine;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The memory that the routines turn out to need: the reader's in the state, and the writer's on the stack. */
final class Rooms {
    private static final long MOST_STATE = 256L << 20;
    private static final long MOST_STACK = 256L << 10;
    private static final int WORD = 8;

    /** To move so many bytes costs about as much as to check them, which a reader does for each false start anyway. */
    private static final int CHEAP_TO_MOVE = 256;

    private final Codec codec;
    private final Names names;
    private final Set<Register> registers = EnumSet.noneOf(Register.class);
    private final Map<Layer, Integer> reading = new EnumMap<>(Layer.class);
    private final Map<Layer, Integer> writing = new EnumMap<>(Layer.class);
    private final Map<Integer, Double> sizes = new HashMap<>();
    private long greatestIndex;

    Rooms(Codec codec, Names names) {
        this.codec = codec;
        this.names = names;
        this.greatestIndex = 4L * codec.layout().window();
        if (codec.skim().isPresent()) {
            registers.addAll(Set.of(Register.MARK, Register.MARKS));
        }
    }

    String register(Register register) {
        registers.add(register);
        return "state->" + member(register);
    }

    String scratch(Routine.Side side, Layer layer, int most) {
        boolean isReader = side == Routine.Side.READER;
        (isReader ? reading : writing).merge(layer, Math.max(most, 1), Math::max);
        return (isReader ? "state->" : "writer->") + member(layer);
    }

    /** It has {@code items}. Those below {@code built} are being read, and those from {@code kept} on are whole lists. */
    String pool(int struct, int field) {
        for (int i = 0; ; i++) {
            if (codec.pools().get(i).struct() == struct && codec.pools().get(i).field() == field) {
                return "state->pool_" + i;
            }
        }
    }

    /** A position or a size that the target must be able to hold. */
    void index(long value) {
        greatestIndex = Math.max(greatestIndex, Math.abs(value));
    }

    long greatestIndex() {
        return greatestIndex;
    }

    /** The type in which the state keeps a position. Each is below the greatest index, and none is negative. */
    String offsetType(boolean isFast) {
        return !isFast && greatestIndex <= Short.MAX_VALUE ? "uint16_t" : "ptrdiff_t";
    }

    /** The bytes beyond a window let the framer pass over many before it has to move the rest. */
    long held(boolean isFast) {
        long window = codec.layout().window();
        return isFast ? window + window / 2 + 2 : Math.max(1, window) + Math.max(0, window - CHEAP_TO_MOVE) / 16;
    }

    String registerMembers() {
        CWriter out = new CWriter(1);
        for (Register register : registers) {
            if (register != Register.ENDED) {
                out.line(Operands.type(register.sort()) + member(register) + ";");
            }
        }
        return out.toString();
    }

    String stateMembers() {
        CWriter out = new CWriter(1);
        if (codec.memo() > 0) {
            out.line("uint32_t memo[" + codec.memo() + "];");
        }
        for (int i = 0; i < codec.pools().size(); i++) {
            Codec.Pool pool = codec.pools().get(i);
            CStruct.Member member = member(pool);
            out.comment("What " + names.struct(pool.struct()).getterOf(member) + " points to.")
                    .open("struct")
                    .line("size_t built;");
            if (!member.lists().isEmpty()) {
                out.line("size_t kept;");
            }
            out.line(member.type() + " items[" + items(pool) + "];").close("} pool_" + i + ";");
        }
        arrays(reading, out);
        return out.toString();
    }

    void writerMembers(CWriter out) {
        arrays(writing, out);
    }

    void emptyPools(CWriter out) {
        for (Codec.Pool pool : codec.pools()) {
            String name = pool(pool.struct(), pool.field());
            out.line(name + ".built = 0;");
            if (!member(pool).lists().isEmpty()) {
                out.line(name + ".kept = " + items(pool) + ";");
            }
        }
    }

    /** Sizes are those of a 64-bit target, without padding. */
    void check(boolean isFast) {
        double state = size(0) + held(isFast) + total(reading) + (double) Integer.BYTES * codec.memo();
        for (Codec.Pool pool : codec.pools()) {
            state += items(pool) * itemSize(member(pool));
        }
        require(state, MOST_STATE, "the reader's state in C");
        require(total(writing), MOST_STACK, "the arrays on the writer's stack in C");
    }

    private static void require(double size, long most, String what) {
        if (size > most) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT,
                    "%s would take %,.0f bytes, and the limit is %,d: give the message a lower 'limit N;', or its fields"
                            + " smaller capacities",
                    what,
                    size,
                    most));
        }
    }

    private double size(int struct) {
        Double known = sizes.get(struct);
        if (known != null) {
            return known;
        }
        double total = 0;
        for (CStruct.Member member : names.struct(struct).members()) {
            double size = member.isPointer() ? WORD : itemSize(member);
            for (int level = member.lists().size() - 1; level >= 0; level--) {
                boolean isPointer =
                        member.isPointer() && level == member.lists().size() - 1;
                size = WORD + size * (isPointer ? 1 : member.lists().get(level).maxItems());
            }
            total += size;
        }
        sizes.put(struct, Math.max(total, 1));
        return Math.max(total, 1);
    }

    private double itemSize(CStruct.Member member) {
        if (member.arrayLength() > 0) {
            return member.arrayLength() + WORD;
        }
        double tag = member.alternatives().isEmpty() ? 0 : Integer.BYTES;
        long scalar = Abi.WIDE.named(member.type()).map(Abi.Extent::size).orElse((long) WORD);
        return tag
                + member.field().structs().stream()
                        .mapToDouble(this::size)
                        .max()
                        .orElse((double) scalar);
    }

    private CStruct.Member member(Codec.Pool pool) {
        return names.struct(pool.struct()).members().get(pool.field());
    }

    private static long items(Codec.Pool pool) {
        return Math.max(pool.items(), 1);
    }

    private static double total(Map<Layer, Integer> arrays) {
        return arrays.values().stream().mapToDouble(Integer::doubleValue).sum();
    }

    private static void arrays(Map<Layer, Integer> arrays, CWriter out) {
        arrays.forEach((layer, size) -> out.line("uint8_t " + member(layer) + "[" + size + "];"));
    }

    private static String member(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
