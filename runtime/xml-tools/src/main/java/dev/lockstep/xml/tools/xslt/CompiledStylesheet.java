package dev.lockstep.xml.tools.xslt;

import dev.lockstep.xml.XmlException;
import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.XmlLimit;
import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.internal.io.RawInput;
import dev.lockstep.xml.internal.produce.Origin;
import dev.lockstep.xml.tools.XmlFormat;
import dev.lockstep.xml.tools.XmlTrees;
import dev.lockstep.xml.tools.saxon.Sandbox;
import dev.lockstep.xml.tools.saxon.XPathValues;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import javax.xml.transform.Source;
import net.sf.saxon.lib.Feature;
import net.sf.saxon.lib.ResourceRequest;
import net.sf.saxon.s9api.Destination;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.XdmValue;
import net.sf.saxon.s9api.XsltCompiler;
import net.sf.saxon.s9api.XsltExecutable;
import net.sf.saxon.s9api.XsltTransformer;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.value.AtomicValue;
import net.sf.saxon.value.BigDecimalValue;
import net.sf.saxon.value.IntegerValue;
import net.sf.saxon.value.StringValue;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.xml.sax.XMLReader;

/** Saxon's compiled stylesheet, with every way out of it led through the user's resolver. */
public final class CompiledStylesheet {
    private static final int MAX_IMPORTS = 1000;

    /** What may differ between runs. */
    public record Settings(XmlOptions options, Map<String, Object> parameters, Consumer<String> messages) {}

    private final List<Origin> origins = new ArrayList<>();

    /** The text of each module by its URI, since {@code document('')} reads it again. */
    private final Map<String, String> modules = new HashMap<>();

    private final boolean firstVersion;
    private int imports;
    private final XsltExecutable executable;

    public CompiledStylesheet(XmlInput stylesheet, XmlOptions options) throws IOException {
        Document main = XmlTrees.load(stylesheet, options);
        firstVersion = isFirstVersion(main.getDocumentElement());
        XsltErrors problems = new XsltErrors(origins);
        Resources resources = new Resources(options, problems);
        XsltCompiler compiler = newProcessor(firstVersion, limitsOf(options)).newXsltCompiler();
        compiler.setErrorReporter(problems);
        compiler.setResourceResolver(request -> imported(request, resources));
        executable = problems.guard(() -> compiler.compile(module(main, options)));
    }

    private static boolean isFirstVersion(Element root) {
        String version = StylesheetEvents.XSLT.equals(root.getNamespaceURI())
                ? root.getAttribute("version")
                : root.getAttributeNS(StylesheetEvents.XSLT, "version");
        return version.strip().matches("1(\\.\\d*)?");
    }

    private static Processor newProcessor(boolean firstVersion, XmlOptions limits) {
        Sandbox sandbox = new Sandbox(firstVersion) {
            @Override
            public XMLReader getSourceParser() {
                return new TextEvents(limits);
            }

            @Override
            public synchronized void reuseSourceParser(XMLReader parser) {
                // Each use has a new one.
            }
        };
        sandbox.setSerializerFactory(firstVersion ? new Html4Output(sandbox) : new WellFormedOutput(sandbox));
        // Without tail calls, endless recursion ends with the stack.
        sandbox.setConfigurationProperty(Feature.OPTIMIZATION_LEVEL, "-t");
        Processor processor = new Processor(sandbox);
        sandbox.setProcessor(processor);
        return processor;
    }

    private Source imported(ResourceRequest request, Resources resources) throws XPathException {
        if (++imports > MAX_IMPORTS) {
            throw resources
                    .problems()
                    .refuse(origin -> origin.error("more than " + MAX_IMPORTS + " imports and includes"));
        }
        return module(resources.tree(request, "[stylesheet]"), resources.options());
    }

    private Source module(Document tree, XmlOptions options) {
        String uri = Objects.requireNonNullElse(tree.getDocumentURI(), Resources.UNNAMED + "stylesheet");
        Element root = tree.getDocumentElement();
        modules.put(uri, XmlFormat.defaults().format(root));
        return new StylesheetEvents(XmlTrees.walk(root), uri, limitsOf(options), origins, isFirstVersion(root))
                .source(uri);
    }

    /** For reading again what the options were applied to already. */
    private static XmlOptions limitsOf(XmlOptions options) {
        XmlOptions plain = XmlOptions.defaults();
        for (XmlLimit limit : XmlLimit.values()) {
            plain = plain.withLimit(limit, options.limit(limit));
        }
        return plain;
    }

    public Processor processor() {
        return executable.getProcessor();
    }

    /** Without the static ones, whose values were compiled in. */
    public List<String> parameters() {
        return executable.getUnderlyingCompiledStylesheet().getGlobalParameters().values().stream()
                .filter(parameter -> !parameter.isStatic())
                .map(parameter -> parameter.getVariableQName().getClarkName())
                .sorted()
                .toList();
    }

    public void run(XmlInput document, Destination result, Settings settings) throws IOException {
        XsltErrors problems = new XsltErrors(origins);
        Resources resources = new Resources(settings.options(), problems);
        XsltTransformer transformer = executable.load();
        transformer.setErrorReporter(problems);
        transformer.setMessageHandler(message -> problems.deliver(message, settings.messages()));
        transformer.setResourceResolver(request -> document(request, resources));
        transformer.setUnparsedTextResolver(resources::text);
        settings.parameters()
                .forEach((name, value) ->
                        transformer.setParameter(QName.fromClarkName(name), XdmValue.wrap(parameter(value))));
        String uri = Objects.requireNonNullElse(new RawInput(document).systemId(), Resources.UNNAMED + "document");
        problems.guard(() -> {
            transformer.setSource(new InputEvents(document, settings.options()).source(uri));
            transformer.setDestination(result);
            transformer.transform();
            return result;
        });
    }

    /** From version 2.0 a parameter may have a type, so a value is given the one that converts to the most others. */
    private AtomicValue parameter(Object value) {
        if (!firstVersion && value instanceof String text) {
            return StringValue.makeUntypedAtomic(new StringValue(text).getUnicodeStringValue());
        } else if (!firstVersion && value instanceof Double number && Double.isFinite(number)) {
            BigDecimal exact = BigDecimal.valueOf(number).stripTrailingZeros();
            return exact.scale() <= 0
                    ? IntegerValue.makeIntegerValue(exact.toBigInteger())
                    : new BigDecimalValue(exact);
        }
        return XPathValues.atomic(value);
    }

    private Source document(ResourceRequest request, Resources resources) throws XPathException {
        XmlOptions limits = limitsOf(resources.options());
        String module = modules.get("".equals(request.relativeUri) ? request.baseUri : request.uri);
        if (module != null) {
            return new InputEvents(XmlInput.ofText(module), limits).source(request.uri);
        }
        Document tree = resources.tree(request, "[document]");
        return new InputEvents(XmlTrees.walk(tree), limits).source(tree.getDocumentURI());
    }

    /** At the root of the stylesheet. */
    public XmlException error(String reason) {
        return origins.get(0).error(reason);
    }
}
