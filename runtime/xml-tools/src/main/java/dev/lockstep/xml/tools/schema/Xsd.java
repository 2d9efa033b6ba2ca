package dev.lockstep.xml.tools.schema;

import dev.lockstep.xml.XmlValidator;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.w3c.dom.ls.DOMImplementationLS;
import org.w3c.dom.ls.LSInput;
import org.xml.sax.SAXException;

/** Compiles XML Schema with the JDK, which checks all but what {@link ValueFilter} takes over. */
final class Xsd {
    /** The JDK's messages are in English, like ours, whatever the default locale. */
    static final String LOCALE = "http://apache.org/xml/properties/locale";

    private Xsd() {}

    static XmlValidator compile(List<SchemaFile> given, SchemaFiles files) throws IOException, SAXException {
        List<SchemaFile> roots = withImportsByNamespace(given, files);
        SchemaFile root = roots.size() == 1 ? roots.get(0) : files.joining(roots);
        Schema asWritten = compile(root, files, UnaryOperator.identity());
        if (files.texts().anyMatch(WideValues::occurIn)) {
            if (files.hasErrors()) {
                return compileWithoutLengths(root, roots, files);
            }
            compile(root, files, WideValues::narrowed);
        }
        files.throwAnyError();
        Declarations declarations = XsomReader.read(roots, files).orElse(null);
        return errors -> new XsdCheck(asWritten, declarations, false, errors);
    }

    private static XmlValidator compileWithoutLengths(SchemaFile root, List<SchemaFile> roots, SchemaFiles files)
            throws SAXException {
        files.forgetErrors();
        Schema schema = compile(root, files, WideValues::withoutLengths);
        files.throwAnyError();
        compile(root, files, WideValues::narrowed);
        files.throwAnyError();
        Declarations declarations = XsomReader.read(roots, files).orElse(null);
        if (declarations == null) {
            // Nothing would check the lengths, so the JDK's first verdict stands.
            compile(root, files, UnaryOperator.identity());
            files.throwAnyError();
        }
        return errors -> new XsdCheck(schema, declarations, true, errors);
    }

    private static Schema compile(SchemaFile root, SchemaFiles files, UnaryOperator<String> shown) throws SAXException {
        SchemaFactory factory = SchemaFactory.newDefaultInstance();
        factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
        // Otherwise a second import of a namespace is dropped without a word.
        factory.setFeature("http://apache.org/xml/features/honour-all-schemaLocations", true);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        factory.setProperty(LOCALE, Locale.ROOT);
        factory.setErrorHandler(files);
        factory.setResourceResolver((type, namespace, publicId, location, base) ->
                location == null ? null : input(files.referredTo(location, base), files, shown));
        return factory.newSchema(new StreamSource(new StringReader(shown.apply(root.text())), files.alias(root)));
    }

    /** Adds what the resolver gives for each namespace that is imported with no location, and that no other file defines. */
    private static List<SchemaFile> withImportsByNamespace(List<SchemaFile> given, SchemaFiles files) {
        List<SchemaFile> roots = new ArrayList<>(given);
        Deque<SchemaFile> unread = new ArrayDeque<>(given);
        Set<String> read = new HashSet<>();
        Set<String> settled = new HashSet<>(Set.of(XMLConstants.W3C_XML_SCHEMA_NS_URI));
        Deque<Map.Entry<String, SchemaFile>> wanted = new ArrayDeque<>();
        while (!unread.isEmpty() || !wanted.isEmpty()) {
            if (unread.isEmpty()) {
                Map.Entry<String, SchemaFile> next = wanted.remove();
                if (settled.add(next.getKey())) {
                    files.ofNamespace(next.getKey(), next.getValue()).ifPresent(found -> {
                        roots.add(found);
                        unread.add(found);
                    });
                }
            } else if (unread.remove() instanceof MarkupFile file && read.add(files.alias(file))) {
                settled.add(file.links().targetNamespace());
                file.links().locations().forEach(location -> unread.add(files.referredTo(location, files.alias(file))));
                file.links().unlocated().forEach(namespace -> wanted.add(Map.entry(namespace, file)));
            }
        }
        return roots;
    }

    private static LSInput input(SchemaFile file, SchemaFiles files, UnaryOperator<String> shown) {
        try {
            DOMImplementationLS dom = (DOMImplementationLS) DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .getDOMImplementation();
            LSInput input = dom.createLSInput();
            input.setCharacterStream(new StringReader(shown.apply(file.text())));
            input.setSystemId(files.alias(file));
            return input;
        } catch (ParserConfigurationException impossible) {
            throw new IllegalStateException("The JDK has no DOM", impossible);
        }
    }
}
