package dev.lockstep.xml.tools.saxon;

import java.util.Set;
import net.sf.saxon.expr.AxisExpression;
import net.sf.saxon.expr.ContextItemExpression;
import net.sf.saxon.expr.Expression;
import net.sf.saxon.expr.FilterExpression;
import net.sf.saxon.expr.HomogeneityChecker;
import net.sf.saxon.expr.Operand;
import net.sf.saxon.expr.SlashExpression;
import net.sf.saxon.expr.StringLiteral;
import net.sf.saxon.expr.SystemFunctionCall;
import net.sf.saxon.expr.VariableReference;
import net.sf.saxon.expr.parser.ExpressionTool;
import net.sf.saxon.om.AxisInfo;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.value.Cardinality;

/** Puts the conversions of XPath 1.0 into a parsed expression, ahead of those that Saxon would make. */
final class Conversions {
    private static final Set<String> OF_STRINGS = Set.of(
            "string",
            "concat",
            "starts-with",
            "contains",
            "substring-before",
            "substring-after",
            "string-length",
            "normalize-space",
            "translate",
            "id",
            "lang",
            "key");

    /** But for the first argument of {@code substring}. */
    private static final Set<String> OF_NUMBERS = Set.of("number", "sum", "floor", "ceiling", "round", "substring");

    private static final Set<Integer> DEEP_AXES =
            Set.of(AxisInfo.DESCENDANT, AxisInfo.DESCENDANT_OR_SELF, AxisInfo.FOLLOWING, AxisInfo.PRECEDING);

    private Conversions() {}

    static Expression addedTo(Expression expression) throws XPathException {
        String function = expression instanceof SystemFunctionCall call
                ? call.getFunctionName().getLocalPart()
                : "";
        boolean nests = mayNest(expression);
        boolean first = true;
        for (Operand operand : expression.operands()) {
            Expression argument = addedTo(operand.getChildExpression());
            if (function.equals("count") && argument.getItemType().isPlainType() && isSingle(argument)) {
                throw new XPathException("count() takes nodes", "XPTY0004", expression.getLocation());
            } else if (OF_STRINGS.contains(function) || (first && function.equals("substring"))) {
                argument = spelled(argument);
            } else if (OF_NUMBERS.contains(function) || (first && function.equals("format-number"))) {
                argument = EachItem.NUMBER.of(argument);
            }
            operand.setChildExpression(argument);
            first = false;
        }
        return nests ? EachItem.UNANALYSED.of(expression) : expression;
    }

    private static boolean isSingle(Expression value) {
        return !Cardinality.allowsMany(value.getCardinality());
    }

    static Expression spelled(Expression value) {
        boolean neverNumber = value instanceof StringLiteral
                || value instanceof AxisExpression
                || value instanceof SlashExpression
                || value instanceof HomogeneityChecker
                || value instanceof ContextItemExpression;
        return neverNumber ? value : EachItem.SPELLED.of(value);
    }

    /**
     * Whether a path steps up or sideways from nodes of different depths. Saxon 12 infers that none of the nodes of
     * {@code //text()/..} holds another, and then gives their children out of order.
     */
    private static boolean mayNest(Expression expression) {
        if (!(expression instanceof HomogeneityChecker checked
                && checked.getBaseExpression() instanceof SlashExpression path)) {
            return false;
        }
        Expression step = path.getStep();
        while (step instanceof FilterExpression filter) {
            step = filter.getBase();
        }
        return step instanceof AxisExpression axis
                && !AxisInfo.isSubtreeAxis[axis.getAxis()]
                && ExpressionTool.contains(
                        path.getStart(),
                        false,
                        part -> part instanceof VariableReference
                                || (part instanceof AxisExpression from && DEEP_AXES.contains(from.getAxis())));
    }
}
