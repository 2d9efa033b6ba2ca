package dev.lockstep.compiler.internal.codec.jvm;

import dev.lockstep.compiler.internal.plan.jvm.JvmExpr;
import dev.lockstep.compiler.internal.plan.jvm.JvmStatement;
import java.lang.constant.ClassDesc;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reckons the bytes that statements take as bytecode, on the high side, and the constants that they need. */
final class CodeSize {
    private record MethodName(Object owner, String name) {}

    /** The entries of the constant pool that each thing takes. */
    private final Map<Object, Integer> pool = new HashMap<>();

    /** That of an instruction which loads or stores a variable. */
    private int variableSize;

    /** Variables beyond the first 255 words take longer instructions. */
    int of(List<JvmStatement> body, int wordsOfVariables) {
        variableSize = wordsOfVariables < 255 ? 2 : 4;
        return size(body);
    }

    /** The entries of the constant pool for all that has been sized. */
    int constants() {
        return pool.values().stream().mapToInt(Integer::intValue).sum();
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
        } else if (expr instanceof JvmExpr.New made) {
            return 4 + size(new JvmExpr.Call(new JvmExpr.Static(made.type()), "<init>", made.type(), made.arguments()));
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
