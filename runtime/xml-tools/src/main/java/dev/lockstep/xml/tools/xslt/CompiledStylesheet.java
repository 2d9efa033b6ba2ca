package dev.lockstep.xml.tools.xslt;

import dev.lockstep.xml.XmlException;
import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.XmlLimit;
import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.XmlResolver;
import dev.lockstep.xml.internal.io.RawInput;
import dev.lockstep.xml.internal.produce.Origin;
import dev.lockstep.xml.internal.resolve.UnreadException;
import dev.lockstep.xml.tools.XmlFormat;
import dev.lockstep.xml.tools.XmlTrees;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javax.xml.XMLConstants;
import javax.xml.transform.Result;
import javax.xml.transform.Templates;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.sax.SAXSource;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;

/** The JDK's compiled stylesheet, with every way out of it led through the user's resolver. */
public final class CompiledStylesheet {
    /** The base of an input that has no name. The JDK would take the working folder. */
    private static final String UNNAMED = "unnamed:/";

    private static final String UNNAMED_STYLESHEET = UNNAMED + "stylesheet";

    private static final int MAX_IMPORTS = 1000;

    /** What may differ between runs. */
    public record Settings(XmlOptions options, Map<String, Object> parameters, Consumer<String> messages) {}

    private final List<Origin> origins = new ArrayList<>();

    /** The text of each module by its URI, since {@code document('')} reads it again. */
    private final Map<String, String> modules = new HashMap<>();

    /** For each module, the last one that imported or included it. */
    private final Map<String, String> importers = new HashMap<>();

    private int imports;
    private final Templates templates;

    public CompiledStylesheet(XmlInput stylesheet, XmlOptions options) throws IOException {
        Document main = XmlTrees.load(stylesheet, options);
        XsltErrors problems = new XsltErrors(origins, warning -> {});
        templates = problems.guard(() -> {
            TransformerFactory factory = TransformerFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setAttribute(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            factory.setAttribute(XMLConstants.ACCESS_EXTERNAL_STYLESHEET, "");
            liftLimits(factory);
            factory.setErrorListener(problems);
            factory.setURIResolver((href, base) -> imported(href, base, options, problems));
            return factory.newTemplates(module(main, options, problems));
        });
    }

    /** By default the JDK allows an expression 10 groups and 100 operators, which real stylesheets pass. */
    private static void liftLimits(TransformerFactory factory) {
        try {
            for (String limit : List.of("ExprGrp", "ExprOp", "TotalOp")) {
                factory.setAttribute("jdk.xml.xpath" + limit + "Limit", "0");
            }
        } catch (IllegalArgumentException ignored) {
            // An older JDK has no such limits.
        }
    }

    /** The JDK looks for loops by comparing references as written, so it misses those with relative ones. */
    private SAXSource imported(String href, @Nullable String base, XmlOptions options, XsltErrors problems)
            throws TransformerException {
        Document tree = open(href, base, "[stylesheet]", options, problems);
        String uri = new XmlResolver.Request("", null, tree.getDocumentURI(), null).uri();
        String importer = base == null ? UNNAMED_STYLESHEET : new XmlResolver.Request("", null, base, null).uri();
        String outer = importer;
        while (outer != null && !outer.equals(uri)) {
            outer = importers.get(outer);
        }
        imports++;
        if (outer != null || imports > MAX_IMPORTS) {
            XmlException refusal = problems.at(
                    problems.referrer(href),
                    outer != null
                            ? "'" + href + "' imports or includes itself"
                            : "more than " + MAX_IMPORTS + " imports and includes");
            problems.keep(refusal);
            throw new TransformerException(refusal);
        }
        importers.put(uri, importer);
        return module(tree, options, problems);
    }

    private SAXSource module(Document tree, XmlOptions options, XsltErrors problems) {
        String uri = Objects.requireNonNullElse(tree.getDocumentURI(), UNNAMED_STYLESHEET);
        modules.put(uri, XmlFormat.defaults().format(tree.getDocumentElement()));
        return new StylesheetEvents(XmlTrees.walk(tree.getDocumentElement()), limitsOf(options), problems, origins)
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

    public void run(XmlInput document, Result result, Settings settings) throws IOException {
        XsltErrors problems = new XsltErrors(origins, settings.messages());
        XmlOptions options = settings.options();
        problems.guard(() -> {
            Transformer transformer = templates.newTransformer();
            transformer.setErrorListener(problems);
            transformer.setURIResolver((href, base) -> document(href, base, options, problems));
            settings.parameters().forEach(transformer::setParameter);
            String uri = Objects.requireNonNullElse(new RawInput(document).systemId(), UNNAMED + "document");
            transformer.transform(new InputEvents(document, options, problems).source(uri), result);
            return result;
        });
    }

    private SAXSource document(String href, @Nullable String base, XmlOptions options, XsltErrors problems)
            throws TransformerException {
        String module = modules.get(href);
        if (module != null) {
            return new InputEvents(XmlInput.ofText(module), limitsOf(options), problems).source(href);
        }
        Document tree = open(href, base, "[document]", options, problems);
        return new InputEvents(XmlTrees.walk(tree), limitsOf(options), problems).source(tree.getDocumentURI());
    }

    /** Never gives null, at which the JDK would open the URI by itself. */
    private static Document open(
            String href, @Nullable String base, String kind, XmlOptions options, XsltErrors problems)
            throws TransformerException {
        XmlResolver.Request request = new XmlResolver.Request(
                kind,
                null,
                href.startsWith(UNNAMED) ? href.substring(UNNAMED.length()) : href,
                base == null || base.isEmpty() || base.startsWith(UNNAMED) ? null : base);
        try {
            Optional<XmlResolver> resolver = options.resolver();
            Optional<XmlInput> input = resolver.isPresent() ? resolver.get().resolve(request) : Optional.empty();
            if (input.isEmpty()) {
                throw UnreadException.error(
                        "cannot open '" + request.systemId() + "'",
                        resolver.isPresent() ? ": the resolver declined it" : ": no resolver is installed",
                        reason -> problems.at(problems.referrer(href), reason));
            }
            RawInput resolved = new RawInput(input.get());
            Closeable given = resolved.given();
            try (given) {
                return XmlTrees.load(resolved.namedByDefault(request.uri()), options);
            }
        } catch (IOException | RuntimeException failure) {
            problems.keep(failure);
            throw new TransformerException(failure);
        }
    }

    /** At the root of the stylesheet. */
    public XmlException error(String reason) {
        return new XsltErrors(origins, message -> {}).at(1, reason);
    }
}
