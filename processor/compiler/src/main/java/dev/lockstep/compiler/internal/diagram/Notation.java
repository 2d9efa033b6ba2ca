package dev.lockstep.compiler.internal.diagram;

import dev.lockstep.compiler.internal.model.Action;
import dev.lockstep.compiler.internal.model.Actions;
import dev.lockstep.compiler.internal.model.Checksum;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Spelling;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.Type;
import dev.lockstep.compiler.internal.model.Variable;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;

/**
 * Writes actions and expressions as a grammar would. What no grammar can name starts with {@code $}: the byte before the
 * cursor, and the compiler's own variables.
 */
final class Notation {
    /** Loosest first. */
    private static final List<Set<String>> PRECEDENCE = List.of(
            Set.of("||"),
            Set.of("&&"),
            Set.of("|"),
            Set.of("^"),
            Set.of("&"),
            Set.of("==", "!=", "<", "<=", ">", ">="),
            Set.of("<<", ">>"),
            Set.of("+", "-"),
            Set.of("*", "/", "%"));

    private Notation() {}

    static String of(Action action) {
        return switch (action.kind()) {
            case ASSIGN -> assignment((Action.Assign) action);
            case APPEND ->
                ((Action.Append) action).target().name() + " += ["
                        + beside(Expr.Input.LAST, ((Action.Append) action).value()) + "];";
            case FILL ->
                ((Action.Fill) action).target().name() + " = " + Spelling.READABLE.of(((Action.Fill) action).bytes())
                        + ";";
            case DELETE -> "delete " + ((Action.Delete) action).target().name() + ";";
            case CALL -> ((Action.Call) action).hook() + "();";
            case STORE ->
                of(Actions.target(action).orElseThrow()) + " = [" + of(((Action.Store) action).value()) + "];";
            case DELIVER -> piece(((Action.Deliver) action).span(), ((Action.Deliver) action).last(), "");
            case DELIVER_HELD -> {
                Action.DeliverHeld held = (Action.DeliverHeld) action;
                yield piece(held.span(), held.last(), " [" + of(held.value()) + "]");
            }
            case WHEN -> {
                Action.When when = (Action.When) action;
                yield "if " + of(when.condition()) + " " + block(when.then())
                        + (when.otherwise().isEmpty() ? "" : " else " + block(when.otherwise()));
            }
        };
    }

    private static String assignment(Action.Assign assign) {
        if (assign.target().storage() instanceof Storage.Real real && assign.value() instanceof Expr.Constant bits) {
            double whole = real.bytes() == Float.BYTES
                    ? Float.intBitsToFloat((int) bits.value())
                    : Double.longBitsToDouble(bits.value());
            // Otherwise its bits came from the input, and are shown as any that were read.
            if (Double.isFinite(whole) && whole == Math.rint(whole)) {
                return name(assign.target()) + " = " + new BigDecimal(whole).toPlainString() + ";";
            }
        }
        String value = beside(new Expr.Load(assign.target()), assign.value());
        return name(assign.target()) + " = " + (assign.value() instanceof Expr.Constant ? value : "[" + value + "]")
                + ";";
    }

    private static String piece(String span, boolean last, String bytes) {
        return span + (last ? "(last piece" : "(piece") + bytes + ");";
    }

    /** A yield, or with the empty code a hook's pause. */
    static String ofYield(String code) {
        return code.isEmpty() ? "pause" : "yield " + code;
    }

    static String of(Expr expr) {
        return of(expr, 0);
    }

    /** In parentheses if it binds less tightly than {@code context}. */
    private static String of(Expr expr, int context) {
        return switch (expr.kind()) {
            case CONSTANT -> constant(expr.type(), ((Expr.Constant) expr).value());
            case LOAD -> name(((Expr.Load) expr).variable());
            case LENGTH -> ((Expr.Length) expr).buffer().name() + ".len";
            case CAPACITY -> "$capacity(" + ((Expr.Capacity) expr).buffer().name() + ")";
            case BYTE_AT -> indexed(((Expr.ByteAt) expr).buffer().name(), ((Expr.ByteAt) expr).index());
            case LOOKUP -> indexed(((Expr.Lookup) expr).table().name(), ((Expr.Lookup) expr).index());
            case ELEMENT -> indexed("$" + ((Expr.Element) expr).slots().name(), ((Expr.Element) expr).index());
            case AHEAD -> ahead((Expr.Ahead) expr);
            case AVAILABLE -> "$available(" + ((Expr.Available) expr).bytes() + ")";
            case SUM_STEP -> sumStep((Expr.SumStep) expr);
            case POSITION -> expr.type().isWide() ? "$offset" : "$position";
            case INPUT -> expr == Expr.Input.PREVIOUS ? "$previous" : "$last";
            case CONVERT -> of(((Expr.Convert) expr).operand(), context);
            case NOT -> "!" + of(((Expr.Not) expr).operand(), PRECEDENCE.size());
            case BINARY -> {
                Expr.Binary binary = (Expr.Binary) expr;
                yield infix(
                        binary, binary.operator().symbol(), !binary.operator().isShift(), context);
            }
            case COMPARE ->
                infix((Expr.Pair) expr, ((Expr.Compare) expr).relation().symbol(), false, context);
            case BOTH -> infix((Expr.Pair) expr, "&&", true, context);
            case EITHER -> infix((Expr.Pair) expr, "||", true, context);
        };
    }

    private static String ahead(Expr.Ahead word) {
        String order = word.bytes() == 1 ? "" : word.bigEndian() ? "be" : "le";
        return "$u" + word.bytes() * Byte.SIZE + order + "_at(" + word.offset() + ")";
    }

    private static String sumStep(Expr.SumStep step) {
        String name = step.checksum() instanceof Checksum.Crc ? "$crc" : "$fletcher";
        return name + step.checksum().bits() + "(" + of(step.sum()) + ", " + of(step.input()) + ")";
    }

    private static String constant(Type type, long value) {
        return type == Type.BOOL
                ? String.valueOf(value != 0)
                : type.isUnsigned() ? Long.toUnsignedString(value) : Long.toString(value);
    }

    private static String indexed(String array, Expr index) {
        return array + "[" + of(index) + "]";
    }

    private static String infix(Expr.Pair pair, String symbol, boolean chains, int context) {
        int level = 0;
        while (!PRECEDENCE.get(level).contains(symbol)) {
            level++;
        }
        boolean alike = pair instanceof Expr.Compare || symbol.equals("-");
        String right = alike && pair.right() instanceof Expr.Constant
                ? beside(pair.left(), pair.right())
                : of(pair.right(), level + 1);
        String text = of(pair.left(), chains ? level : level + 1) + " " + symbol + " " + right;
        return level < context ? "(" + text + ")" : text;
    }

    /** A constant is an enum's value beside an enum, and a character beside a byte. */
    private static String beside(Expr neighbour, Expr expr) {
        if (neighbour instanceof Expr.Convert convert) {
            return beside(convert.operand(), expr);
        } else if (expr instanceof Expr.Constant constant && constant.value() >= 0) {
            long value = constant.value();
            if (neighbour instanceof Expr.Load load
                    && load.variable().storage() instanceof Storage.Choice choice
                    && value < choice.values().size()) {
                return choice.values().get((int) value);
            } else if ((neighbour instanceof Expr.Input || neighbour instanceof Expr.ByteAt)
                    && value >= ' '
                    && value <= '~') {
                return Spelling.READABLE.of((int) value);
            }
        }
        return of(expr);
    }

    private static String block(List<Action> actions) {
        StringBuilder text = new StringBuilder("{ ");
        for (Action action : actions) {
            text.append(of(action)).append(' ');
        }
        return text.append('}').toString();
    }

    private static String name(Variable variable) {
        return (variable.hidden() ? "$" : "") + variable.name();
    }
}
