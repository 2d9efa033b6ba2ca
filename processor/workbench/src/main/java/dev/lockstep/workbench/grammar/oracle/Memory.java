package dev.lockstep.workbench.grammar.oracle;

import dev.lockstep.compiler.internal.model.Buffer;
import dev.lockstep.compiler.internal.model.Declarations;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Operator;
import dev.lockstep.compiler.internal.model.Output;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.Variable;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The outputs, and expressions over them. Arithmetic is exact and then wrapped, and borrows none of the compiler's. */
final class Memory {
    private static final class Contents {
        final byte[] bytes;
        int length;

        Contents(int size) {
            bytes = new byte[size];
        }
    }

    private final Map<String, BigInteger> numbers = new HashMap<>();
    private final Map<String, Contents> buffers = new HashMap<>();
    private final Set<String> unseen = new HashSet<>();
    private final Tape tape;
    private final Cursor cursor;

    Memory(Declarations declarations, Map<Variable, Long> settings, Tape tape, Cursor cursor) {
        this.tape = tape;
        this.cursor = cursor;
        declarations
                .variables()
                .forEach(v -> store(v, BigInteger.valueOf(v.initial().orElse(0))));
        settings.forEach((input, value) -> store(input, BigInteger.valueOf(value)));
        for (Buffer buffer : declarations.buffers()) {
            buffers.put(buffer.name(), new Contents(buffer.size().orElseThrow()));
            fill(buffer, buffer.initial().orElse(""));
        }
    }

    private Contents contentsOf(Buffer buffer) {
        return Objects.requireNonNull(buffers.get(buffer.name()));
    }

    Map<String, String> snapshot() {
        Map<String, String> outputs = new HashMap<>();
        numbers.forEach((name, value) -> outputs.put(name, value.toString()));
        buffers.forEach((name, c) -> outputs.put(name, HexFormat.of().formatHex(c.bytes, 0, c.length)));
        outputs.keySet().removeAll(unseen);
        return outputs;
    }

    /** Leaves it out of every snapshot: outside its call, a rule's local has no value that the language promises. */
    void hide(Output local) {
        unseen.add(local.name());
    }

    /** Gives a local its default, and returns what brings back the value that it had. */
    Runnable shadow(Output local) {
        if (local instanceof Buffer buffer) {
            Contents contents = contentsOf(buffer);
            String outer = new String(contents.bytes, 0, contents.length, StandardCharsets.ISO_8859_1);
            fill(buffer, buffer.initial().orElse(""));
            return () -> fill(buffer, outer);
        }
        BigInteger outer = Objects.requireNonNull(numbers.get(local.name()));
        store((Variable) local, BigInteger.valueOf(((Variable) local).initial().orElse(0)));
        return () -> numbers.put(local.name(), outer);
    }

    void store(Variable variable, BigInteger value) {
        Storage storage = variable.storage() instanceof Storage.Real real ? real.bits() : variable.storage();
        numbers.put(
                variable.name(),
                storage instanceof Storage.Int size ? wrap(value, 8 * size.bytes(), size.signed()) : value);
    }

    /** Leaves it out of snapshots until it is stored again. */
    void forget(Variable variable) {
        numbers.remove(variable.name());
    }

    void fill(Buffer buffer, String bytes) {
        contentsOf(buffer).length = 0;
        terminate(buffer);
        bytes.chars().forEach(b -> append(buffer, b));
    }

    /** False if the buffer is full. */
    boolean append(Buffer buffer, int value) {
        Contents contents = contentsOf(buffer);
        if (contents.length == contents.bytes.length - (buffer.terminated() ? 1 : 0)) {
            return false;
        }
        contents.bytes[contents.length++] = (byte) value;
        terminate(buffer);
        return true;
    }

    private void terminate(Buffer buffer) {
        Contents contents = contentsOf(buffer);
        if (buffer.terminated()) {
            contents.bytes[contents.length] = 0;
        }
    }

    boolean holds(Expr expr) {
        if (expr instanceof Expr.Compare e) {
            BigInteger left = value(e.left());
            BigInteger right = value(e.right());
            tape.compare(e, left, right);
            int order = left.compareTo(right);
            return switch (e.relation()) {
                case EQUAL -> order == 0;
                case NOT_EQUAL -> order != 0;
                case LESS -> order < 0;
                case AT_MOST -> order <= 0;
                case GREATER -> order > 0;
                case AT_LEAST -> order >= 0;
            };
        } else if (expr instanceof Expr.Both e) {
            return holds(e.left()) && holds(e.right());
        } else if (expr instanceof Expr.Either e) {
            return holds(e.left()) || holds(e.right());
        }
        return expr instanceof Expr.Not e ? !holds(e.operand()) : value(expr).signum() != 0;
    }

    BigInteger value(Expr expr) {
        return wrap(exact(expr), expr.type().bits(), !expr.type().isUnsigned());
    }

    private BigInteger exact(Expr expr) {
        if (expr instanceof Expr.Constant e) {
            return BigInteger.valueOf(e.value());
        } else if (expr instanceof Expr.Load e) {
            return Objects.requireNonNull(numbers.get(e.variable().name()));
        } else if (expr instanceof Expr.Length e) {
            return BigInteger.valueOf(contentsOf(e.buffer()).length);
        } else if (expr instanceof Expr.ByteAt e) {
            byte[] bytes = contentsOf(e.buffer()).bytes;
            BigInteger index = value(e.index());
            return BigInteger.valueOf(isBelow(index, bytes.length) ? bytes[index.intValue()] & 0xff : 0);
        } else if (expr instanceof Expr.Convert e) {
            return value(e.operand());
        } else if (expr instanceof Expr.Binary e) {
            return apply(
                    e.operator(), value(e.left()), value(e.right()), e.type().bits());
        } else if (expr instanceof Expr.Condition) {
            return holds(expr) ? BigInteger.ONE : BigInteger.ZERO;
        } else if (expr == Expr.Input.LAST) {
            return BigInteger.valueOf(cursor.last());
        } else if (expr instanceof Expr.Position) {
            return BigInteger.valueOf(cursor.offset());
        }
        throw new IllegalArgumentException("The oracle has yet to learn " + expr);
    }

    private static BigInteger apply(Operator operator, BigInteger left, BigInteger right, int bits) {
        int shift = isBelow(right, bits) ? right.intValue() : bits;
        return switch (operator) {
            case ADD -> left.add(right);
            case SUBTRACT -> left.subtract(right);
            case MULTIPLY -> left.multiply(right);
            case DIVIDE -> right.signum() == 0 ? BigInteger.ZERO : left.divide(right);
            case REMAINDER -> right.signum() == 0 ? left : left.remainder(right);
            case AND -> left.and(right);
            case OR -> left.or(right);
            case XOR -> left.xor(right);
            case SHIFT_LEFT -> left.shiftLeft(shift);
            case SHIFT_RIGHT -> left.shiftRight(shift);
        };
    }

    private static boolean isBelow(BigInteger value, int bound) {
        return value.signum() >= 0 && value.compareTo(BigInteger.valueOf(bound)) < 0;
    }

    private static BigInteger wrap(BigInteger value, int bits, boolean signed) {
        BigInteger modulus = BigInteger.ONE.shiftLeft(bits);
        BigInteger low = value.mod(modulus);
        return signed && low.testBit(bits - 1) ? low.subtract(modulus) : low;
    }
}
