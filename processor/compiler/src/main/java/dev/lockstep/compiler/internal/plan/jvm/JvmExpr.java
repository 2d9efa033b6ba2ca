package dev.lockstep.compiler.internal.plan.jvm;

import static java.lang.constant.ConstantDescs.CD_String;
import static java.lang.constant.ConstantDescs.CD_boolean;
import static java.lang.constant.ConstantDescs.CD_byte;
import static java.lang.constant.ConstantDescs.CD_int;
import static java.lang.constant.ConstantDescs.CD_long;

import dev.lockstep.compiler.internal.model.Operator;
import dev.lockstep.compiler.internal.model.Output;
import dev.lockstep.compiler.internal.model.Relation;
import dev.lockstep.compiler.internal.model.Slots;
import dev.lockstep.compiler.internal.model.Type;
import dev.lockstep.compiler.internal.model.Variable;
import java.lang.constant.ClassDesc;
import java.util.List;

/**
 * An expression that is both Java and a few instructions. Nothing is converted implicitly, but that a boolean, a byte and
 * a char are ints on the stack.
 */
public sealed interface JvmExpr {
    ClassDesc type();

    /** Each method keeps the same things under the same names. */
    enum Local implements JvmExpr {
        IN(CD_byte.arrayType()),
        /** The cursor. */
        P(CD_int),
        END(CD_int),
        /** The block that a region is entered for. */
        BLOCK(CD_int),
        /** The byte under the cursor. */
        C(CD_int),
        FROM(CD_int),
        STOP(CD_int),
        WORD(CD_long),
        STOPS(CD_long);

        @SuppressWarnings("ImmutableEnumChecker") // A descriptor is a constant.
        private final ClassDesc type;

        Local(ClassDesc type) {
            this.type = type;
        }

        @Override
        public ClassDesc type() {
            return type;
        }
    }

    /** A field of the parser, or one of its class's constants. Names are unique within a role. */
    record Member(Role role, String name, ClassDesc type) implements JvmExpr {
        public enum Role {
            OUTPUT,
            HIDDEN,
            INHERITED,
            CONSTANT
        }

        public static Member of(Output output) {
            return output instanceof Variable variable
                    ? new Member(
                            variable.hidden() ? Role.HIDDEN : Role.OUTPUT,
                            variable.name(),
                            Jvm.typeOf(variable.storage().type()))
                    : new Member(Role.OUTPUT, output.name(), Jvm.BUFFER);
        }

        static Member of(Slots slots) {
            return new Member(Role.HIDDEN, slots.name(), CD_int.arrayType());
        }
    }

    /** A number or a boolean. The notation is only for a reader. */
    record Literal(Type of, long value, Notation notation) implements JvmExpr {
        public enum Notation {
            NUMBER,
            HEX,
            CHARACTER,
            /** The name of the block that has this number. */
            BLOCK,
            /** The index of a finish or yield code, which is -1 for none. */
            CODE
        }

        @Override
        public ClassDesc type() {
            return Jvm.typeOf(of);
        }
    }

    /** A string that fits the constant pool. */
    record Text(String value) implements JvmExpr {
        @Override
        public ClassDesc type() {
            return CD_String;
        }
    }

    record EnumConstant(ClassDesc type, String name) implements JvmExpr {}

    record Element(JvmExpr array, JvmExpr index) implements JvmExpr {
        @Override
        public ClassDesc type() {
            return array.type().componentType();
        }
    }

    /** The types of the arguments are exactly those of the parameters. */
    record Call(Callee callee, String name, ClassDesc type, List<JvmExpr> arguments) implements JvmExpr {}

    sealed interface Callee {}

    /** The parser's own methods. */
    enum Self implements Callee {
        INHERITED,
        PRIVATE,
        PRIVATE_STATIC
    }

    record Static(ClassDesc owner) implements Callee {}

    record Virtual(JvmExpr receiver) implements Callee {}

    /** Calls the application, with whatever the hook asks for and then these arguments. The tracer has the empty name. */
    record Hook(String name, ClassDesc type, List<JvmExpr> arguments) implements JvmExpr {}

    /** Java's own operator, which is used only where it gives what {@link Operator} defines. */
    record Binary(Operator operator, boolean unsigned, JvmExpr left, JvmExpr right) implements JvmExpr {
        @Override
        public ClassDesc type() {
            return left.type().equals(CD_long) ? CD_long : CD_int;
        }
    }

    /** To {@code byte}, {@code short}, {@code int} or {@code long}. */
    record Cast(ClassDesc type, JvmExpr operand) implements JvmExpr {}

    record Conditional(JvmExpr condition, JvmExpr yes, JvmExpr no) implements JvmExpr {
        @Override
        public ClassDesc type() {
            return yes.type();
        }
    }

    /** The kinds that bytecode computes by jumps. */
    sealed interface Test extends JvmExpr {
        @Override
        default ClassDesc type() {
            return CD_boolean;
        }
    }

    /** Signed. */
    record Compare(Relation relation, JvmExpr left, JvmExpr right) implements Test {}

    /** {@code &&} or {@code ||}. */
    record Logical(boolean isAnd, JvmExpr left, JvmExpr right) implements Test {}

    record Not(JvmExpr operand) implements Test {}
}
