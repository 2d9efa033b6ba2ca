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

    /** A parameter or a variable. Its name is in snake case. Each method of a parser keeps the same things in these. */
    record Local(String name, ClassDesc type) implements JvmExpr {
        public static final Local IN = new Local("in", CD_byte.arrayType());
        /** The cursor. */
        public static final Local P = new Local("p", CD_int);

        public static final Local END = new Local("end", CD_int);
        /** The block that a region is entered for. */
        public static final Local BLOCK = new Local("block", CD_int);
        /** The byte under the cursor. */
        public static final Local C = new Local("c", CD_int);

        public static final Local FROM = new Local("from", CD_int);
        public static final Local STOP = new Local("stop", CD_int);
        public static final Local WORD = new Local("word", CD_long);
        public static final Local STOPS = new Local("stops", CD_long);
        public static final List<Local> OF_PARSERS = List.of(IN, P, END, BLOCK, C, FROM, STOP, WORD, STOPS);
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

    record Null(ClassDesc type) implements JvmExpr {}

    record EnumConstant(ClassDesc type, String name) implements JvmExpr {}

    record Element(JvmExpr array, JvmExpr index) implements JvmExpr {
        @Override
        public ClassDesc type() {
            return array.type().componentType();
        }
    }

    /** The types of the arguments are exactly those of the parameters. */
    record Call(Callee callee, String name, ClassDesc type, List<JvmExpr> arguments) implements JvmExpr {}

    /** The types of the arguments are exactly the erased ones of a constructor's parameters. */
    record New(ClassDesc type, List<JvmExpr> arguments) implements JvmExpr {}

    sealed interface Callee {}

    /** The parser's own methods. */
    enum Self implements Callee {
        INHERITED,
        PRIVATE,
        PRIVATE_STATIC
    }

    record Static(ClassDesc owner) implements Callee {}

    /** The method is found in the type of the receiver. */
    record Virtual(JvmExpr receiver, boolean isInterface) implements Callee {}

    /** Calls the application, with whatever the hook asks for and then these arguments. The tracer has the empty name. */
    record Hook(String name, ClassDesc type, List<JvmExpr> arguments) implements JvmExpr {}

    /** Java's own operator, which is used only where it gives what {@link Operator} defines. */
    record Binary(Operator operator, boolean unsigned, JvmExpr left, JvmExpr right) implements JvmExpr {
        @Override
        public ClassDesc type() {
            return left.type().equals(CD_long) ? CD_long : CD_int;
        }
    }

    /** To {@code byte}, {@code short}, {@code int} or {@code long}, or to a subclass. */
    record Cast(ClassDesc type, JvmExpr operand) implements JvmExpr {}

    /** Takes an object as one of a supertype, or a narrow number as an {@code int}. That needs no code in either form. */
    record Widened(ClassDesc type, JvmExpr operand) implements JvmExpr {}

    record InstanceOf(JvmExpr operand, ClassDesc tested) implements JvmExpr {
        @Override
        public ClassDesc type() {
            return CD_boolean;
        }
    }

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

    /** Of signed numbers, or of whether two references are the same. */
    record Compare(Relation relation, JvmExpr left, JvmExpr right) implements Test {}

    /** {@code &&} or {@code ||}. */
    record Logical(boolean isAnd, JvmExpr left, JvmExpr right) implements Test {}

    record Not(JvmExpr operand) implements Test {}
}
