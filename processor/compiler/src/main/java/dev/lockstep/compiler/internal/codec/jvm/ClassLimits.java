package dev.lockstep.compiler.internal.codec.jvm;

import static java.lang.constant.ConstantDescs.CD_long;

import dev.lockstep.compiler.internal.mirror.Fault;
import dev.lockstep.compiler.internal.mirror.FaultException;
import dev.lockstep.compiler.internal.mirror.Place;
import dev.lockstep.compiler.internal.plan.jvm.JvmClass;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr;
import dev.lockstep.compiler.internal.plan.jvm.JvmStatement;
import dev.lockstep.compiler.internal.value.ValueModel;
import java.lang.constant.ClassDesc;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Refuses a message that the JVM's classes cannot hold, for which javac would say only "code too large" or "too many
 * constants", about a file that the user did not write. Sizes are reckoned a little high.
 */
final class ClassLimits {
    private static final int MOST_CODE = 65_000;
    private static final int MOST_CONSTANTS = 60_000;
    private static final int MOST_PARAMETER_WORDS = 254;

    /** Each takes some 25 entries of the outer class's constant pool, and each field of a record three more. */
    private static final int MOST_TYPES = 1_000;

    private static final int MOST_FIELDS = 10_000;

    private static final String NEST = "Move some of its fields to nested types.";
    private static final String SPLIT =
            "Split it into several messages, with a choice's other alternatives left as bytes.";

    private record MethodName(Object owner, String name) {}

    private final Object origin;
    /** The entries of the constant pool that each thing takes. */
    private final Map<Object, Integer> pool = new HashMap<>();

    /** That of an instruction which loads or stores a variable. */
    private int variableSize;

    private ClassLimits(Object origin) {
        this.origin = origin;
    }

    static void check(JvmCodec lowered, ValueModel values) {
        ClassLimits limits = new ClassLimits(values.type(0).origin());
        int fields = values.structs().stream()
                .mapToInt(struct -> struct.getters().size())
                .sum();
        limits.require(values.structs().size(), MOST_TYPES, "types", SPLIT);
        limits.require(fields, MOST_FIELDS, "fields", SPLIT);
        lowered.methods().forEach(limits::check);
        int constants =
                limits.pool.values().stream().mapToInt(Integer::intValue).sum();
        limits.require(constants, MOST_CONSTANTS, "constants", SPLIT);
    }

    private void check(JvmClass.Method method) {
        int parameters = words(method.parameters());
        require(parameters, MOST_PARAMETER_WORDS, "words of inputs to " + method.name(), "Use fewer inputs.");
        variableSize = parameters + words(method.locals()) < 255 ? 2 : 4;
        require(size(method.body()), MOST_CODE, "bytes of code in " + method.name(), NEST);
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

    private int size(List<JvmStatement> body) {
        return body.stream().mapToInt(this::size).sum();
    }

    /** In a large method a jump takes 5 bytes, and a test 8. */
    private int size(JvmStatement statement) {
        if (statement instanceof JvmStatement.Assign assign) {
            return size(assign.target()) + size(assign.value());
        } else if (statement instanceof JvmStatement.Perform perform) {
            return size(perform.call()) + 1;
        } else if (statement instanceof JvmStatement.If test) {
            int branches = size(test.then()) + (test.otherwise().isEmpty() ? 0 : 5 + size(test.otherwise()));
            return sizeOfTest(test.condition()) + branches;
        } else if (statement instanceof JvmStatement.While loop) {
            return sizeOfTest(loop.condition()) + size(loop.body()) + 5;
        } else if (statement instanceof JvmStatement.Switch choice) {
            // A table may have five entries for each value.
            return size(choice.value())
                    + 16
                    + choice.arms().stream()
                            .mapToInt(arm -> 20 * arm.values().size() + size(arm.body()) + 5)
                            .sum();
        } else if (statement instanceof JvmStatement.Return leave) {
            return size(leave.value()) + 1;
        }
        return statement instanceof JvmStatement.Comment ? 0 : 5;
    }

    private int sizeOfTest(JvmExpr test) {
        if (test instanceof JvmExpr.Compare compare) {
            return size(compare.left()) + size(compare.right()) + 9;
        } else if (test instanceof JvmExpr.Logical logical) {
            return sizeOfTest(logical.left()) + sizeOfTest(logical.right());
        }
        return test instanceof JvmExpr.Not not ? sizeOfTest(not.operand()) : size(test) + 8;
    }

    private int size(JvmExpr expr) {
        if (expr instanceof JvmExpr.Literal literal) {
            if (literal.of().isWide() || literal.value() != (short) literal.value()) {
                pool.put(literal, literal.of().isWide() ? 2 : 1);
            }
            return 3;
        } else if (expr instanceof JvmExpr.Call call) {
            return size(call);
        } else if (expr instanceof JvmExpr.Element element) {
            return size(element.array()) + size(element.index()) + 1;
        } else if (expr instanceof JvmExpr.Binary binary) {
            return size(binary.left()) + size(binary.right()) + 1;
        } else if (expr instanceof JvmExpr.Cast cast) {
            return size(cast.operand()) + (cast.type().isPrimitive() ? 2 : sizeOfClassTest(cast.type()));
        } else if (expr instanceof JvmExpr.InstanceOf test) {
            return size(test.operand()) + sizeOfClassTest(test.tested());
        } else if (expr instanceof JvmExpr.Widened widened) {
            return size(widened.operand());
        } else if (expr instanceof JvmExpr.Conditional choice) {
            return sizeOfTest(choice.condition()) + size(choice.yes()) + size(choice.no()) + 5;
        } else if (expr instanceof JvmExpr.Member) {
            pool.put(expr, 5);
            return 4;
        }
        return expr instanceof JvmExpr.Test ? sizeOfTest(expr) + 7 : variableSize;
    }

    private int size(JvmExpr.Call call) {
        int arguments = call.arguments().stream().mapToInt(this::size).sum();
        if (call.callee() instanceof JvmExpr.Virtual object) {
            pool.put(new MethodName(object.receiver().type(), call.name()), 3);
            return size(object.receiver()) + arguments + 5;
        }
        pool.put(new MethodName(call.callee(), call.name()), 4);
        return arguments + 4;
    }

    private int sizeOfClassTest(ClassDesc type) {
        pool.put(type, 3);
        return 3;
    }
}
