package dev.lockstep.cli.bind.read;

import static javax.xml.XMLConstants.W3C_XML_SCHEMA_NS_URI;
import static javax.xml.XMLConstants.XML_NS_URI;

import com.sun.xml.xsom.XSSchemaSet;
import com.sun.xml.xsom.parser.XMLParser;
import com.sun.xml.xsom.parser.XSOMParser;
import dev.lockstep.cli.io.BadInputException;
import dev.lockstep.xml.XmlException;
import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.XmlNode;
import dev.lockstep.xml.XmlReader;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.xml.sax.ContentHandler;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.DefaultHandler;

/** Has XSOM read a schema. Every location that it sees is that of a file which the finder has given. */
public final class SchemaLoader {
    /** An import whose namespace may yet come from another file. It is {@code needed} if it named one. */
    private record Import(String namespace, boolean needed, String complaint) {}

    private static final String LOCATION = "schemaLocation";
    private static final int MAX_ERRORS = 10;

    private final SchemaFinder finder;
    private final Consumer<String> notes;
    private final List<String> targets = new ArrayList<>();
    private final Map<String, String> prefixes = new HashMap<>();
    private final Deque<Import> open = new ArrayDeque<>();
    private final Set<String> errors = new LinkedHashSet<>();

    private SchemaLoader(SchemaFinder finder, Consumer<String> notes) {
        this.finder = finder;
        this.notes = notes;
    }

    public static Schema load(SchemaFinder finder, Consumer<String> notes) throws BadInputException, IOException {
        SchemaLoader loader = new SchemaLoader(finder, notes);
        try {
            Optional<Schema> schema = loader.read();
            if (schema.isPresent()) {
                return schema.get();
            }
        } catch (XmlException fault) {
            loader.errors.add(placed(fault));
        } catch (SAXException fault) {
            if (loader.errors.isEmpty()) {
                loader.errors.add(String.valueOf(fault.getMessage()));
            }
        } catch (InternalError unresolved) {
            // XSOM reports a name that nothing declares, and may then follow it all the same.
            if (loader.errors.isEmpty()) {
                throw unresolved;
            }
        }
        throw new BadInputException(loader.errors.stream().limit(MAX_ERRORS).collect(Collectors.joining("\n")));
    }

    /** As {@code FILE:LINE:COLUMN: }. */
    public static String placeOf(Locator place) {
        return place(place.getSystemId(), place.getLineNumber(), place.getColumnNumber());
    }

    private Optional<Schema> read() throws IOException, SAXException {
        XMLParser ours = (source, handler, unusedErrors, unusedResolver) -> parse(source, handler);
        XSOMParser parser = new XSOMParser(ours);
        parser.setAnnotationParser(Documentation::new);
        parser.setErrorHandler(new Errors());
        try (InputStream xml = Objects.requireNonNull(SchemaLoader.class.getResourceAsStream("xml.xsd"))) {
            InputSource source = new InputSource(xml);
            source.setSystemId("xml.xsd");
            parser.parse(source);
        }
        targets.clear();
        for (Path file : finder.named()) {
            parser.parse(file.toRealPath().toUri().toString());
        }
        List<Import> missing = importByNamespace(parser);
        missing.stream().filter(Import::needed).map(Import::complaint).forEach(errors::add);
        if (!errors.isEmpty()) {
            return Optional.empty();
        }
        // These come first if there are errors, as their likely cause.
        missing.stream().map(Import::complaint).forEach(errors::add);
        XSSchemaSet components = parser.getResult();
        return Optional.ofNullable(components).map(found -> new Schema(found, targets.get(0), Map.copyOf(prefixes)));
    }

    /** Gives the imports that nothing satisfies. */
    private List<Import> importByNamespace(XSOMParser parser) throws IOException, SAXException {
        List<Import> missing = new ArrayList<>();
        Set<String> tried = new HashSet<>();
        while (!open.isEmpty()) {
            Import wanted = open.remove();
            if (targets.contains(wanted.namespace()) || !tried.add(wanted.namespace())) {
                continue;
            }
            List<Path> found = finder.of(wanted.namespace());
            if (found.size() == 1) {
                notes.accept("took " + shown(found.get(0)) + " for the namespace " + wanted.namespace());
                parser.parse(found.get(0).toUri().toString());
            } else {
                String remedy = found.isEmpty()
                        ? ". Name the schema for '" + wanted.namespace()
                                + "' after the first, or give its folder with --allow, or list it in a --catalog"
                        : ". Name one of these after the first schema: "
                                + found.stream().map(SchemaLoader::shown).collect(Collectors.joining(", "));
                missing.add(new Import(wanted.namespace(), wanted.needed(), wanted.complaint() + remedy));
            }
        }
        missing.removeIf(wanted -> targets.contains(wanted.namespace()));
        return missing;
    }

    private void parse(InputSource source, ContentHandler handler) throws IOException, SAXException {
        String systemId = source.getSystemId();
        // Only the schemas that XSOM and we bring along come as streams.
        XmlInput input = source.getByteStream() != null
                ? XmlInput.of(source.getByteStream())
                : XmlInput.of(Path.of(URI.create(systemId)));
        try (XmlReader reader = new XmlReader().open(input.withSystemId(systemId))) {
            new SchemaEvents(reader, systemId, handler, this::admits).send();
        }
    }

    private boolean admits(XmlNode element, AttributesImpl attributes) throws IOException {
        return switch (element.localName()) {
            case "schema" -> {
                targets.add(element.attribute("targetNamespace").orElse(""));
                for (int i = 0; i < element.declarationCount(); i++) {
                    if (!element.declaredPrefix(i).isEmpty()) {
                        prefixes.putIfAbsent(element.declaredNamespace(i), element.declaredPrefix(i));
                    }
                }
                yield true;
            }
            case "include", "redefine" -> {
                if (!locate(element, attributes)) {
                    throw SchemaEvents.error(element, whyUnread(element));
                }
                yield true;
            }
            case "import" -> admitsImport(element, attributes);
            case "override", "alternative", "openContent", "defaultOpenContent" ->
                throw SchemaEvents.error(
                        element, "<" + element.name() + "> is from XML Schema 1.1, and only 1.0 can be bound");
            default -> true;
        };
    }

    private boolean admitsImport(XmlNode element, AttributesImpl attributes) throws IOException {
        String namespace = element.attribute("namespace").orElse("");
        if (namespace.equals(XML_NS_URI) || namespace.equals(W3C_XML_SCHEMA_NS_URI)) {
            return false;
        } else if (locate(element, attributes)) {
            return true;
        }
        String complaint = placed(SchemaEvents.error(element, whyUnread(element)));
        open.add(new Import(namespace, element.attribute(LOCATION).isPresent(), complaint));
        return false;
    }

    /** Puts the file's own URI in place of its location, if it is found. */
    private boolean locate(XmlNode element, AttributesImpl attributes) throws IOException {
        Optional<String> location = element.attribute(LOCATION);
        Optional<Path> file =
                location.isPresent() ? finder.at(location.get().strip(), base(element)) : Optional.empty();
        file.ifPresent(found ->
                attributes.setValue(attributes.getIndex(LOCATION), found.toUri().toString()));
        return file.isPresent();
    }

    private String whyUnread(XmlNode element) throws IOException {
        Optional<String> location = element.attribute(LOCATION);
        return location.isEmpty()
                ? "<" + element.name() + "> names no file"
                : "the schema '" + location.get() + "' was not read; "
                        + finder.advice(location.get().strip(), base(element));
    }

    private static String base(XmlNode element) {
        return element.baseUri().orElseThrow();
    }

    private static String placed(XmlException fault) {
        return place(fault.systemId().orElse(null), fault.line(), fault.column()) + fault.reason();
    }

    private static String place(@Nullable String systemId, long line, long column) {
        if (systemId == null || !systemId.startsWith("file:")) {
            return "";
        }
        return shown(Path.of(URI.create(systemId))) + ":" + line + ":" + column + ": ";
    }

    private static String shown(Path file) {
        Path here = Path.of("").toAbsolutePath();
        return (file.startsWith(here) ? here.relativize(file) : file).toString();
    }

    private final class Errors extends DefaultHandler {
        @Override
        public void error(SAXParseException error) {
            errors.add(place(error.getSystemId(), error.getLineNumber(), error.getColumnNumber()) + error.getMessage());
        }

        @Override
        public void fatalError(SAXParseException error) throws SAXParseException {
            error(error);
            throw error;
        }
    }
}
