package dev.lockstep.compiler.internal.diagram;

import dev.lockstep.compiler.internal.model.Action;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Spelling;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.Type;
import dev.lockstep.compiler.internal.model.Variable;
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
        if (action instanceof Action.Assign assign) {
            String value = beside(new Expr.Load(assign.target()), assign.value());
            return name(assign.target()) + " = " + (assign.value() instanceof Expr.Constant ? value : "[" + value + "]")
                    + ";";
        } else if (action instanceof Action.Append append) {
            return append.target().name() + " += [" + beside(Expr.Input.LAST, append.value()) + "];";
        } else if (action instanceof Action.Fill fill) {
            return fill.target().name() + " = " + Spelling.READABLE.of(fill.bytes()) + ";";
        } else if (action instanceof Action.Delete delete) {
            return "delete " + delete.target().name() + ";";
        } else if (action instanceof Action.Call call) {
            return call.hook() + "();";
        } else if (action instanceof Action.Store store) {
            return of(new Expr.Element(store.target(), store.index())) + " = [" + of(store.value()) + "];";
        } else if (action instanceof Action.Deliver piece) {
            return piece.span() + (piece.last() ? "(last piece);" : "(piece);");
        } else if (action instanceof Action.DeliverHeld piece) {
            return piece.span() + (piece.last() ? "(last piece [" : "(piece [") + of(piece.value()) + "]);";
        } else if (action instanceof Action.When when) {
            return "if " + of(when.condition()) + " " + block(when.then())
                    + (when.otherwise().isEmpty() ? "" : " else " + block(when.otherwise()));
        }
        throw new IllegalStateException("no notation for " + action);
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
        if (expr instanceof Expr.Constant constant) {
            if (constant.type() == Type.BOOL) {
                return String.valueOf(constant.value() != 0);
            }
            return constant.type().isUnsigned()
                    ? Long.toUnsignedString(constant.value())
                    : Long.toString(constant.value());
        } else if (expr instanceof Expr.Load load) {
            return name(load.variable());
        } else if (expr instanceof Expr.Length length) {
            return length.buffer().name() + ".len";
        } else if (expr instanceof Expr.Capacity capacity) {
            return "$capacity(" + capacity.buffer().name() + ")";
        } else if (expr instanceof Expr.ByteAt at) {
            return at.buffer().name() + "[" + of(at.index()) + "]";
        } else if (expr instanceof Expr.Lookup lookup) {
            return lookup.table().name() + "[" + of(lookup.index()) + "]";
        } else if (expr instanceof Expr.Element element) {
            return "$" + element.slots().name() + "[" + of(element.index()) + "]";
        } else if (expr instanceof Expr.Position) {
            return "$position";
        } else if (expr instanceof Expr.Input input) {
            return input == Expr.Input.PREVIOUS ? "$previous" : "$last";
        } else if (expr instanceof Expr.Convert convert) {
            return of(convert.operand(), context);
        } else if (expr instanceof Expr.Not not) {
            return "!" + of(not.operand(), PRECEDENCE.size());
        } else if (expr instanceof Expr.Binary binary) {
            return infix(binary, binary.operator().symbol(), !binary.operator().isShift(), context);
        } else if (expr instanceof Expr.Compare compare) {
            return infix(compare, compare.relation().symbol(), false, context);
        } else if (expr instanceof Expr.Both both) {
            return infix(both, "&&", true, context);
        } else if (expr instanceof Expr.Either either) {
            return infix(either, "||", true, context);
        }
        throw new IllegalStateException("no notation for " + expr);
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
