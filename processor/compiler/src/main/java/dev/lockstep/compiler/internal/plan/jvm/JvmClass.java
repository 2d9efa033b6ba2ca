package dev.lockstep.compiler.internal.plan.jvm;

import dev.lockstep.compiler.internal.plan.Plan;
import java.lang.constant.ClassDesc;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;

/**
 * The members that make a subclass of {@code AbstractParser} run a plan. Java source and bytecode both print this, so a
 * parser is the same code whether javac or the run-time loader made it.
 *
 * @param blocks the name of each, by number
 * @param start the block that the constructor of {@code AbstractParser} is given
 * @param expectations what was expected, for each reason to fail
 */
public record JvmClass(
        List<String> blocks,
        int start,
        List<Constant> constants,
        List<Field> fields,
        List<Method> methods,
        List<String> expectations) {
    /** Data that a factory of the run-time library unpacks from a string. */
    public record Constant(JvmExpr.Member member, Packing packing, String packed) {
        /** An array of bytes, chars, ints or longs. */
        public static Constant ofNumbers(JvmExpr.Member member, List<? extends Number> values) {
            Packing packing =
                    Packing.valueOf(member.type().componentType().displayName().toUpperCase(Locale.ROOT) + "S");
            int bits = packing == Packing.LONGS ? Long.SIZE : packing == Packing.INTS ? Integer.SIZE : Character.SIZE;
            int mask = packing == Packing.BYTES ? 0xff : 0xffff;
            StringBuilder packed = new StringBuilder();
            for (Number value : values) {
                for (int shift = bits - Character.SIZE; shift >= 0; shift -= Character.SIZE) {
                    packed.append((char) (value.longValue() >>> shift & mask));
                }
            }
            return new Constant(member, packing, packed.toString());
        }
    }

    public enum Packing {
        BYTES,
        CHARS,
        INTS,
        LONGS,
        KEYWORDS,
        CASELESS_KEYWORDS
    }

    /** A buffer or an array has a size, and is final. */
    public record Field(JvmExpr.Member member, OptionalInt size) {}

    /** One that is {@code INHERITED} overrides a protected method. */
    public record Method(
            JvmExpr.Self access,
            String name,
            ClassDesc result,
            List<JvmExpr.Local> parameters,
            List<JvmStatement> body) {
        /** The other locals that it uses. */
        public List<JvmExpr.Local> locals() {
            Set<JvmExpr.Local> locals = new LinkedHashSet<>();
            collect(body, locals);
            parameters.forEach(locals::remove);
            return locals.stream()
                    .sorted(Comparator.comparingInt(JvmExpr.Local.OF_PARSERS::indexOf))
                    .toList();
        }

        private static void collect(List<JvmStatement> body, Set<JvmExpr.Local> locals) {
            for (JvmStatement statement : body) {
                if (statement instanceof JvmStatement.Assign assign && assign.target() instanceof JvmExpr.Local local) {
                    locals.add(local);
                } else if (statement instanceof JvmStatement.If test) {
                    collect(test.then(), locals);
                    collect(test.otherwise(), locals);
                } else if (statement instanceof JvmStatement.While loop) {
                    collect(loop.body(), locals);
                } else if (statement instanceof JvmStatement.Labelled block) {
                    collect(block.body(), locals);
                } else if (statement instanceof JvmStatement.Switch choice) {
                    choice.arms().forEach(arm -> collect(arm.body(), locals));
                }
            }
        }
    }

    /** If it is traced, each state calls the tracer with its block's number as it looks at a byte. Runs and words do not. */
    public static JvmClass of(Plan plan, boolean traced) {
        return new ClassLowering(plan, traced).lower();
    }
}
