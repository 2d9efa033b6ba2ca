package dev.lockstep.xml.tools.saxon;

import java.util.Set;
import net.sf.saxon.Configuration;
import net.sf.saxon.expr.StaticContext;
import net.sf.saxon.expr.parser.XPathParser;
import net.sf.saxon.functions.FunctionLibraryList;
import net.sf.saxon.functions.MathFunctionSet;
import net.sf.saxon.functions.registry.BuiltInFunctionSet;
import net.sf.saxon.functions.registry.ExsltCommonFunctionSet;
import net.sf.saxon.functions.registry.UseWhen30FunctionSet;
import net.sf.saxon.lib.Feature;
import net.sf.saxon.lib.Logger;
import net.sf.saxon.ma.arrays.ArrayFunctionSet;
import net.sf.saxon.ma.map.MapFunctionSet;
import net.sf.saxon.trans.XPathException;
import org.jspecify.annotations.Nullable;

/** A configuration of Saxon that opens nothing, prints nothing, and knows nothing of its process. */
public class Sandbox extends Configuration {
    /** They take a configuration of their own, or load code. */
    private static final Set<String> BARRED = Set.of("transform", "load-xquery-module");

    /** @param firstVersion whether text becomes a number by the rules of XPath 1.0, which has no exponents */
    public Sandbox(boolean firstVersion) {
        setBooleanProperty(Feature.ALLOW_EXTERNAL_FUNCTIONS, false);
        setConfigurationProperty(Feature.ALLOWED_PROTOCOLS, "");
        setResourceResolver(request -> {
            throw refusal(request.uri);
        });
        setUnparsedTextURIResolver((uri, encoding, configuration) -> {
            throw refusal(uri.toString());
        });
        setCollectionFinder((context, uri) -> {
            throw refusal(uri);
        });
        setLogger(new Logger() {
            @Override
            public void println(String message, int severity) {
                // Errors are thrown, and messages have a handler.
            }
        });
        registerExtensionFunction(EachItem.XALAN_NODE_SET);
        if (firstVersion) {
            getConversionRules().setStringToDoubleConverter(new Numbers.Decimals());
        }
    }

    private static XPathException refusal(@Nullable String uri) {
        return new XPathException("it is not allowed to open '" + uri + "' in this way", "FODC0002");
    }

    @Override
    public XPathParser newExpressionParser(String language, boolean updating, StaticContext context)
            throws XPathException {
        if (!context.isInBackwardsCompatibleMode()) {
            return super.newExpressionParser(language, updating, context);
        }
        return language.equals("PATTERN") ? new XPath1Parser.OfPatterns(context) : new XPath1Parser(context);
    }

    @Override
    public BuiltInFunctionSet getXSLTFunctionSet(int version) {
        return new SomeFunctions(super.getXSLTFunctionSet(version), name -> !BARRED.contains(name));
    }

    @Override
    public BuiltInFunctionSet getXPathFunctionSet(int version) {
        return new SomeFunctions(super.getXPathFunctionSet(version), name -> !BARRED.contains(name));
    }

    @Override
    public synchronized UseWhen30FunctionSet getUseWhenFunctionLibrary(int version) {
        return new UseWhen30FunctionSet(version) {
            @Override
            public @Nullable Entry getFunctionDetails(String name, int arity) {
                return BARRED.contains(name) ? null : super.getFunctionDetails(name, arity);
            }
        };
    }

    /** Without Saxon's own extensions. */
    @Override
    protected FunctionLibraryList makeBuiltInExtensionLibraryList(int version) {
        FunctionLibraryList libraries = new FunctionLibraryList();
        libraries.addFunctionLibrary(MathFunctionSet.getInstance());
        libraries.addFunctionLibrary(MapFunctionSet.getInstance(version));
        libraries.addFunctionLibrary(ArrayFunctionSet.getInstance(version));
        libraries.addFunctionLibrary(ExsltCommonFunctionSet.getInstance());
        return libraries;
    }
}
