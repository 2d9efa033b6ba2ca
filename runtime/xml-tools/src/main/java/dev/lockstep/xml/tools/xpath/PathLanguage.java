package dev.lockstep.xml.tools.xpath;

import dev.lockstep.xml.tools.saxon.Sandbox;
import dev.lockstep.xml.tools.saxon.SomeFunctions;
import dev.lockstep.xml.tools.saxon.XPath1Parser;
import java.util.Set;
import java.util.function.UnaryOperator;
import net.sf.saxon.expr.Expression;
import net.sf.saxon.expr.StaticContext;
import net.sf.saxon.expr.parser.Token;
import net.sf.saxon.expr.parser.XPathParser;
import net.sf.saxon.functions.FunctionLibraryList;
import net.sf.saxon.om.NamespaceUri;
import net.sf.saxon.sxpath.IndependentContext;
import net.sf.saxon.trans.XPathException;

/** XPath 1.0 and no more, since the loops, ranges and documents of later versions have no bounds. */
final class PathLanguage extends Sandbox {
    private static final Set<String> FUNCTIONS = Set.of(("last position count id local-name namespace-uri name string"
                    + " concat starts-with contains substring-before substring-after substring string-length"
                    + " normalize-space translate boolean not true false lang number sum floor ceiling round")
            .split(" "));

    private static final Set<Integer> LATER_KEYWORDS = Set.of(Token.FOR, Token.SOME, Token.EVERY, Token.IF, Token.TO);

    PathLanguage() {
        super(true);
    }

    /** Its variables are declared by their use. */
    IndependentContext newContext(UnaryOperator<String> prefixes) {
        IndependentContext context = new IndependentContext(this) {
            @Override
            public NamespaceUri getURIForPrefix(String prefix, boolean useDefault) {
                return prefix.isEmpty() ? NamespaceUri.NULL : NamespaceUri.of(prefixes.apply(prefix));
            }
        };
        FunctionLibraryList functions = new FunctionLibraryList();
        functions.addFunctionLibrary(new SomeFunctions(getXPathFunctionSet(20), FUNCTIONS::contains));
        context.setXPathLanguageLevel(20);
        context.setFunctionLibrary(functions);
        context.setBackwardsCompatibilityMode(true);
        context.setAllowUndeclaredVariables(true);
        context.setWarningHandler((message, location) -> {});
        return context;
    }

    @Override
    public XPathParser newExpressionParser(String language, boolean updating, StaticContext context) {
        return new XPath1Parser(context) {
            /** Without commas. */
            @Override
            public Expression parseExpression() throws XPathException {
                return parseExprSingle();
            }

            @Override
            public void nextToken() throws XPathException {
                if (LATER_KEYWORDS.contains(t.currentToken)) {
                    grumble(currentTokenDisplay() + " is not XPath 1.0");
                }
                super.nextToken();
            }
        };
    }
}
