package dev.lockstep.compiler.internal.codec.jvm;

import static java.lang.constant.ConstantDescs.CD_long;

import dev.lockstep.compiler.internal.mirror.Fault;
import dev.lockstep.compiler.internal.mirror.FaultException;
import dev.lockstep.compiler.internal.mirror.Place;
import dev.lockstep.compiler.internal.plan.jvm.JvmClass;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr;
import dev.lockstep.compiler.internal.value.ValueModel;
import java.util.List;
import java.util.Locale;

/**
 * Refuses a message that the JVM's classes cannot hold, for which javac would say only "code too large" or "too many
 * constants", about a file that the user did not write. Sizes are reckoned a little high.
 */
final class ClassLimits {
    private static final int MOST_CODE = 65_000;
    private static final int MOST_CONSTANTS = 60_000;
    private static final int MOST_PARAMETER_WORDS = 254;

    // The entries of the outer class's constant pool.
    private static final int PER_TYPE = 40;
    private static final int PER_FIELD = 6;

    private static final String NEST = "Move some of its fields to nested types.";
    private static final String SPLIT =
            "Split it into several messages, with a choice's other alternatives left as bytes.";

    private final Object origin;
    private final CodeSize sizes = new CodeSize();

    private ClassLimits(Object origin) {
        this.origin = origin;
    }

    static void check(JvmCodec lowered, ValueModel values) {
        ClassLimits limits = new ClassLimits(
                values.structs().isEmpty()
                        ? lowered.codec().layout().body(0).name()
                        : values.type(0).origin());
        int fields = values.structs().stream()
                .mapToInt(struct -> struct.getters().size())
                .sum();
        limits.require(PER_TYPE * values.structs().size() + PER_FIELD * fields, MOST_CONSTANTS, "constants", SPLIT);
        lowered.methods().forEach(limits::check);
        limits.require(limits.sizes.constants(), MOST_CONSTANTS, "constants", SPLIT);
    }

    private void check(JvmClass.Method method) {
        int parameters = words(method.parameters());
        require(parameters, MOST_PARAMETER_WORDS, "words of inputs to " + method.name(), "Use fewer inputs.");
        int code = sizes.of(method.body(), parameters + words(method.locals()));
        require(code, MOST_CODE, "bytes of code in " + method.name(), NEST);
    }

    private static int words(List<JvmExpr.Local> locals) {
        return locals.stream()
                .mapToInt(local -> local.type().equals(CD_long) ? 2 : 1)
                .sum();
    }

    private void require(int count, int most, String counted, String remedy) {
        if (count > most) {
            throw new FaultException(
                    Place.of(origin),
                    Fault.Tag.LIMIT,
                    String.format(
                            Locale.ROOT, "this message needs %,d %s, and a Java class holds %,d", count, counted, most),
                    remedy);
        }
    }
}
