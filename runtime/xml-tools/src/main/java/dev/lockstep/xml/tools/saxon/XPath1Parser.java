package dev.lockstep.xml.tools.saxon;

import java.util.List;
import java.util.Set;
import net.sf.saxon.expr.AndExpression;
import net.sf.saxon.expr.ErrorExpression;
import net.sf.saxon.expr.Expression;
import net.sf.saxon.expr.OrExpression;
import net.sf.saxon.expr.StaticContext;
import net.sf.saxon.expr.compat.GeneralComparison10;
import net.sf.saxon.expr.parser.Token;
import net.sf.saxon.expr.parser.XPathParser;
import net.sf.saxon.om.NamespaceUri;
import net.sf.saxon.om.StructuredQName;
import net.sf.saxon.pattern.PatternParser;
import net.sf.saxon.style.ExpressionContext;
import net.sf.saxon.style.StyleElement;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.type.BuiltInAtomicType;
import net.sf.saxon.type.ItemType;

/**
 * Closes the gaps that Saxon's compatibility mode leaves to XPath 1.0: how a number is read and spelled, the sum of nodes that are
 * not all numbers, and chains of comparisons.
 */
public class XPath1Parser extends XPathParser {
    /** The binary operators that are parsed here, from the loosest. Saxon parses those that bind more tightly. */
    private static final List<Set<Integer>> LEVELS = List.of(
            Set.of(Token.OR),
            Set.of(Token.AND),
            Set.of(Token.EQUALS, Token.NE),
            Set.of(Token.LT, Token.LE, Token.GT, Token.GE));

    private static final Set<Integer> LATER_COMPARISONS = Set.of(
            Token.FEQ, Token.FNE, Token.FLT, Token.FLE, Token.FGT, Token.FGE, Token.IS, Token.PRECEDES, Token.FOLLOWS);

    public XPath1Parser(StaticContext context) {
        super(context);
    }

    @Override
    public Expression parse(String text, int start, int terminator, StaticContext context) throws XPathException {
        Expression parsed = Conversions.addedTo(super.parse(text, start, terminator, context));
        return terminator == Token.RCURLY || becomesText(context) ? Conversions.spelled(parsed) : parsed;
    }

    private static boolean becomesText(StaticContext context) {
        if (!(context instanceof ExpressionContext attribute)) {
            return false;
        }
        StyleElement element = attribute.getStyleElement();
        return element.getNamespaceUri().equals(NamespaceUri.XSLT)
                && switch (element.getLocalPart()) {
                    case "value-of", "copy-of", "key" -> true;
                    case "sort" -> {
                        String type = element.getAttributeValue("data-type");
                        yield type == null || type.equals("text");
                    }
                    default -> false;
                };
    }

    @Override
    public Expression parseExprSingle() throws XPathException {
        return parseLevel(0);
    }

    private Expression parseLevel(int level) throws XPathException {
        if (level == LEVELS.size()) {
            Expression operand = super.parseExprSingle();
            return LATER_COMPARISONS.contains(t.currentToken)
                    ? super.parseBinaryExpression(operand, operatorPrecedence(Token.EQUALS))
                    : operand;
        }
        Expression left = parseLevel(level + 1);
        while (LEVELS.get(level).contains(t.currentToken)) {
            int operator = t.currentToken;
            nextToken();
            Expression right = parseLevel(level + 1);
            left = switch (operator) {
                case Token.OR -> new OrExpression(left, right);
                case Token.AND -> new AndExpression(left, right);
                case Token.EQUALS, Token.NE -> new GeneralComparison10(left, operator, right);
                default -> ordering(left, operator, right);
            };
            setLocation(left);
        }
        return left;
    }

    /** Beside a truth value, Saxon takes a number for one too. XPath 1.0 does the reverse. */
    private static Expression ordering(Expression left, int operator, Expression right) {
        List<ItemType> types = List.of(left.getItemType(), right.getItemType());
        return types.contains(BuiltInAtomicType.BOOLEAN) && types.stream().allMatch(ItemType::isPlainType)
                ? new GeneralComparison10(EachItem.NUMBER.of(left), operator, EachItem.NUMBER.of(right))
                : new GeneralComparison10(left, operator, right);
    }

    @Override
    public Expression parseBinaryExpression(Expression left, int precedence) throws XPathException {
        return super.parseBinaryExpression(left, Math.max(precedence, operatorPrecedence(Token.EQUALS) + 1));
    }

    /** A call of an extension is an error only when it is made, since {@code function-available} may guard it. */
    @Override
    public Expression reportMissingFunction(
            int offset, StructuredQName name, Expression[] arguments, List<String> reasons) throws XPathException {
        String missing = "there is no function " + name.getDisplayName() + "() with " + arguments.length
                + (arguments.length == 1 ? " argument" : " arguments");
        if (name.hasURI(NamespaceUri.FN) || !(env instanceof ExpressionContext)) {
            grumble(missing, "XPST0017", offset);
        }
        Expression error = new ErrorExpression(missing + ", and extensions are not allowed", "XTDE1425", false);
        setLocation(error, offset);
        return error;
    }

    /** For the predicates of a pattern. */
    static final class OfPatterns extends PatternParser {
        OfPatterns(StaticContext context) {
            super(context);
        }

        @Override
        public Expression parse(String text, int start, int terminator, StaticContext context) throws XPathException {
            return Conversions.addedTo(super.parse(text, start, terminator, context));
        }
    }
}
