package dev.lockstep.xml.faces;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.xml.LockstepSaxParserFactory;
import java.io.ByteArrayInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.parsers.SAXParserFactory;
import org.apache.commons.digester3.Digester;
import org.apache.commons.logging.impl.NoOpLog;
import org.jdom2.input.SAXBuilder;
import org.jdom2.input.sax.XMLReaderJDOMFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.InputSource;
import org.xml.sax.SAXNotSupportedException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;

/** Validation that is asked for through JAXP's properties, or the feature {@code validation/schema}. */
class JaxpSchemaTest {
    private static final String LANGUAGE = "http://java.sun.com/xml/jaxp/properties/schemaLanguage";
    private static final String SOURCE = "http://java.sun.com/xml/jaxp/properties/schemaSource";
    private static final String FEATURE = "http://apache.org/xml/features/validation/schema";
    private static final String SCHEMA = schema("""
            <xs:element name='a'><xs:complexType>
              <xs:attribute name='n' type='xs:int'/><xs:attribute name='unit' default='m'/>
            </xs:complexType></xs:element>""");

    private final List<String> errors = new ArrayList<>();
    private final DefaultHandler2 collector = new DefaultHandler2() {
        @Override
        public void error(SAXParseException error) {
            errors.add(error.getLineNumber() + ": " + error.getMessage());
        }
    };

    @TempDir
    Path folder;

    private Path file;
    private Path including;

    @BeforeEach
    void writeSchemas() throws IOException {
        file = Files.writeString(folder.resolve("a.xsd"), SCHEMA);
        including = Files.writeString(folder.resolve("outer.xsd"), schema("<xs:include schemaLocation='a.xsd'/>"));
    }

    /** These are Liquibase's calls. */
    @Test
    void hintsGoToTheResolver() throws Exception {
        XMLReader reader = withLanguage();
        reader.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "http,https");
        reader.setEntityResolver(new DefaultHandler2() {
            @Override
            public InputSource resolveEntity(String name, String publicId, String base, String systemId) {
                return systemId.equals("urn:a") ? new InputSource(new StringReader(SCHEMA)) : null;
            }
        });

        assertValidates(reader, "urn:a");
    }

    @Test
    void takesEachKindOfSource() throws Exception {
        for (Object source : List.of(
                file.toFile(),
                file.toUri().toString(),
                new ByteArrayInputStream(SCHEMA.getBytes(UTF_8)),
                new InputSource(new StringReader("<!DOCTYPE schema SYSTEM 'XMLSchema.dtd'>" + SCHEMA)),
                new Object[] {file.toFile()})) {
            XMLReader reader = withLanguage();
            reader.setProperty(SOURCE, source);

            assertThat(reader.getProperty(SOURCE)).isSameAs(source);
            assertValidates(reader, "ignored.xsd");
        }
        assertThatThrownBy(() -> withLanguage().setProperty(SOURCE, 7)).isInstanceOf(SAXNotSupportedException.class);
        assertThatThrownBy(() -> validating().setProperty(LANGUAGE, "urn:other"))
                .isInstanceOf(SAXNotSupportedException.class);
    }

    @Test
    void opensOnlyWhatTheApplicationSupplies() throws Exception {
        String refusal = "a.xsd was not read; supply it through an EntityResolver";
        XMLReader reader = withLanguage();
        assertThatThrownBy(() -> parse(reader, document(file.toUri(), "1")))
                .isInstanceOf(SAXParseException.class)
                .hasMessageEndingWith(refusal);

        reader.setProperty(SOURCE, including.toFile());
        assertThatThrownBy(() -> parse(reader, "<a/>")).hasMessageEndingWith(refusal);

        reader.setProperty(SOURCE, null);
        reader.setEntityResolver((publicId, systemId) -> new InputSource(systemId));
        assertValidates(reader, including.toUri());
        assertThatThrownBy(() ->
                        parse(reader, document(folder.resolve("absent.xsd").toUri(), "1")))
                .isInstanceOf(FileNotFoundException.class);

        reader.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
        assertThatThrownBy(() -> parse(reader, document(file.toUri(), "1")))
                .hasMessageEndingWith("accessExternalSchema is \"\"");
    }

    /** Tomcat sets the feature, and reads old descriptors with a DTD and new ones with a schema. */
    @Test
    void withTheFeatureTheDocumentChooses() throws Exception {
        Digester digester = new Digester(validating());
        digester.getXMLReader().setFeature(FEATURE, true);
        digester.setLogger(new NoOpLog());
        digester.setErrorHandler(collector);
        digester.setEntityResolver((publicId, systemId) -> new InputSource(systemId));

        digester.parse(new StringReader(document(file.toUri(), "1")));
        digester.parse(new StringReader("<!DOCTYPE b [<!ELEMENT b EMPTY>]><b/>"));
        assertThat(errors).isEmpty();

        digester.parse(new StringReader("<!DOCTYPE b [<!ELEMENT b EMPTY>]><b c='d'/>"));
        assertThat(errors).hasSize(1);
        digester.parse(new StringReader(document(file.toUri(), "x")));
        assertThat(errors).hasSize(3);
        digester.parse(new StringReader("<c/>"));
        assertThat(errors).hasSize(4);
    }

    @Test
    void jdomGetsDefaultsAndErrors() throws Exception {
        XMLReader reader = validating();
        SAXBuilder builder = new SAXBuilder(new XMLReaderJDOMFactory() {
            @Override
            public XMLReader createXMLReader() {
                return reader;
            }

            @Override
            public boolean isValidating() {
                return true;
            }
        });
        builder.setProperty(LANGUAGE, XMLConstants.W3C_XML_SCHEMA_NS_URI);
        builder.setProperty(SOURCE, file.toFile());

        assertThat(builder.build(new StringReader("<!DOCTYPE a [<!ENTITY e '1'>]><a n='&e;'/>"))
                        .getRootElement()
                        .getAttributeValue("unit"))
                .isEqualTo("m");
        assertThatThrownBy(() -> builder.build(new StringReader("<a n='x'/>"))).hasMessageContaining("cvc-datatype");
    }

    private void assertValidates(XMLReader reader, Object hint) throws Exception {
        assertThat(parse(reader, document(hint, "1"))).isEmpty();
        assertThat(parse(reader, document(hint, "x"))).first().asString().startsWith("2: cvc-datatype-valid");
    }

    private List<String> parse(XMLReader reader, String xml) throws Exception {
        errors.clear();
        reader.setErrorHandler(collector);
        reader.parse(SaxLog.source(xml));
        return errors;
    }

    private static XMLReader withLanguage() throws Exception {
        XMLReader reader = validating();
        reader.setProperty(LANGUAGE, XMLConstants.W3C_XML_SCHEMA_NS_URI);
        return reader;
    }

    private static XMLReader validating() throws Exception {
        SAXParserFactory factory = new LockstepSaxParserFactory();
        factory.setNamespaceAware(true);
        factory.setValidating(true);
        return factory.newSAXParser().getXMLReader();
    }

    private static String document(Object hint, String number) {
        return "<a xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'\n xsi:noNamespaceSchemaLocation='" + hint
                + "' n='" + number + "'/>";
    }

    private static String schema(String content) {
        return "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema'>" + content + "</xs:schema>";
    }
}
