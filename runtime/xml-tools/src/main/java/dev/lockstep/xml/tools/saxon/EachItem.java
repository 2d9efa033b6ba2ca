package dev.lockstep.xml.tools.saxon;

import java.util.function.UnaryOperator;
import net.sf.saxon.expr.Expression;
import net.sf.saxon.expr.ItemMappingIterator;
import net.sf.saxon.expr.XPathContext;
import net.sf.saxon.expr.parser.ExpressionTool;
import net.sf.saxon.functions.IntegratedFunctionLibrary;
import net.sf.saxon.lib.ExtensionFunctionCall;
import net.sf.saxon.lib.ExtensionFunctionDefinition;
import net.sf.saxon.om.Item;
import net.sf.saxon.om.Sequence;
import net.sf.saxon.om.SequenceTool;
import net.sf.saxon.om.StructuredQName;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.value.SequenceType;

/** A function that converts each item of its argument. */
final class EachItem extends ExtensionFunctionDefinition {
    private static final String OWN = "urn:lockstep:xpath";

    static final EachItem SPELLED = new EachItem(OWN, "spelled", Numbers::spelled);
    static final EachItem NUMBER = new EachItem(OWN, "number", Numbers::of);

    /** Hides from the optimiser what it would infer of its argument. */
    static final EachItem UNANALYSED = new EachItem(OWN, "unanalysed", item -> item);

    /** The name that stylesheets for the JDK may use for {@code exsl:node-set}. */
    static final EachItem XALAN_NODE_SET = new EachItem("http://xml.apache.org/xalan", "nodeset", item -> item);

    private final StructuredQName name;
    private final UnaryOperator<Item> conversion;

    private EachItem(String namespace, String name, UnaryOperator<Item> conversion) {
        this.name = new StructuredQName("", namespace, name);
        this.conversion = conversion;
    }

    Expression of(Expression argument) {
        Expression call = IntegratedFunctionLibrary.makeFunctionCall(this, new Expression[] {argument});
        ExpressionTool.copyLocationInfo(argument, call);
        return call;
    }

    @Override
    public StructuredQName getFunctionQName() {
        return name;
    }

    @Override
    public SequenceType[] getArgumentTypes() {
        return new SequenceType[] {SequenceType.ANY_SEQUENCE};
    }

    @Override
    public SequenceType getResultType(SequenceType[] arguments) {
        return SequenceType.ANY_SEQUENCE;
    }

    @Override
    public boolean trustResultType() {
        return true;
    }

    @Override
    public ExtensionFunctionCall makeCallExpression() {
        return new ExtensionFunctionCall() {
            @Override
            public Sequence call(XPathContext context, Sequence[] arguments) throws XPathException {
                return SequenceTool.toLazySequence(
                        new ItemMappingIterator(arguments[0].iterate(), conversion::apply, true));
            }
        };
    }
}
