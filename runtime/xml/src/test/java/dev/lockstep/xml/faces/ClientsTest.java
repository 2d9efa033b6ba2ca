package dev.lockstep.xml.faces;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.xml.LockstepInputFactory;
import dev.lockstep.xml.LockstepSaxParserFactory;
import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.events.StartDocument;
import org.dom4j.io.SAXReader;
import org.jdom2.DocType;
import org.jdom2.input.SAXBuilder;
import org.jdom2.input.StAXEventBuilder;
import org.jdom2.input.StAXStreamBuilder;
import org.jdom2.input.sax.XMLReaderJDOMFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.Locator2;
import org.xml.sax.helpers.DefaultHandler;

/** What libraries that grew up with the JDK's parser count on. */
class ClientsTest {
    private static final String DOCTYPE = "<!DOCTYPE a PUBLIC 'id' 'a.dtd' [<!ENTITY e 'é'>]><a>&e;</a>";
    private static final String EXPANSIONS = "http://www.oracle.com/xml/jaxp/properties/entityExpansionLimit";

    @Test
    void dom4jReadsBackWhatItParsedFromText() throws Exception {
        String written = new SAXReader(SaxLog.lockstep())
                .read(new StringReader("<a>é</a>"))
                .asXML();

        assertThat(written).startsWith("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
        assertThat(new SAXReader(SaxLog.lockstep())
                        .read(new ByteArrayInputStream(written.getBytes(UTF_8)))
                        .getStringValue())
                .isEqualTo("é");
    }

    @Test
    void charactersHaveTheEncodingThatTheirSourceNames() throws Exception {
        List<String> encodings = new ArrayList<>();
        XMLReader reader = SaxLog.lockstep();
        reader.setEntityResolver((publicId, systemId) -> systemId.endsWith("chars")
                ? new InputSource(new StringReader("<b/>"))
                : new InputSource(new ByteArrayInputStream("<b/>".getBytes(UTF_8))));
        reader.setContentHandler(new DefaultHandler() {
            private Locator2 at;

            @Override
            public void setDocumentLocator(Locator locator) {
                at = (Locator2) locator;
            }

            @Override
            public void endElement(String uri, String localName, String name) {
                encodings.add(at.getEncoding());
            }
        });
        InputSource source = new InputSource(
                new StringReader("<!DOCTYPE a [<!ENTITY c SYSTEM 'chars'><!ENTITY b SYSTEM 'bytes'>]><a>&c;&b;</a>"));
        source.setEncoding("Big5");
        reader.parse(source);

        assertThat(encodings).containsExactly(null, "UTF-8", "Big5");
        assertThat(new LockstepInputFactory()
                        .createXMLStreamReader(new StringReader("<a/>"))
                        .getEncoding())
                .isNull();
    }

    @Test
    void jdomBuildsADocumentWhoseDtdIsNotRead() throws Exception {
        XMLReader reader = SaxLog.lockstep();
        SAXBuilder sax = new SAXBuilder(new XMLReaderJDOMFactory() {
            @Override
            public XMLReader createXMLReader() {
                return reader;
            }

            @Override
            public boolean isValidating() {
                return false;
            }
        });
        XMLInputFactory stax = new LockstepInputFactory();

        assertThat(List.of(
                        sax.build(new StringReader(DOCTYPE)),
                        new StAXStreamBuilder().build(stax.createXMLStreamReader(new StringReader(DOCTYPE))),
                        new StAXEventBuilder().build(stax.createXMLEventReader(new StringReader(DOCTYPE)))))
                .allSatisfy(document -> {
                    DocType type = document.getDocType();
                    assertThat(List.of(type.getElementName(), type.getPublicID(), type.getSystemID()))
                            .containsExactly("a", "id", "a.dtd");
                    assertThat(document.getRootElement().getText()).isEqualTo("é");
                });
    }

    @ParameterizedTest
    @CsvSource({
        "'', false, false",
        "<?xml version=\"1.0\"?>, false, false",
        "<?xml version=\"1.0\" standalone=\"no\"?>, false, true",
        "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>, true, true"
    })
    void aDocumentIsStandaloneOnlyIfItSaysSo(String declaration, boolean standalone, boolean set) throws Exception {
        StartDocument start = (StartDocument) new LockstepInputFactory()
                .createXMLEventReader(new StringReader(declaration + "<a/>"))
                .nextEvent();

        assertThat(start.isStandalone()).isEqualTo(standalone);
        assertThat(start.standaloneSet()).isEqualTo(set);
        assertThat(start).hasToString(declaration.isEmpty() ? "<?xml version=\"1.0\"?>" : declaration);
    }

    /** POI and Tika turn it off. */
    @Test
    void loadDtdGrammarDoesWhatItDoesInTheJdk() throws Exception {
        List<String> values = new ArrayList<>();
        for (SAXParserFactory factory :
                List.of(SAXParserFactory.newDefaultInstance(), new LockstepSaxParserFactory())) {
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-dtd-grammar", false);
            values.add(new SAXReader(factory.newSAXParser().getXMLReader())
                    .read(new StringReader("<!DOCTYPE a [<!ATTLIST a b CDATA 'c'>]><a/>"))
                    .getRootElement()
                    .attributeValue("b"));
        }
        assertThat(values).containsExactly("c", "c");
    }

    /** POI sets it to 1, and Tika to 20. Each of these documents has three. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "<!DOCTYPE a [<!ENTITY e 'x'>]><a>&e;&e;&e;&amp;&#65;</a>",
                "<!DOCTYPE a [<!ENTITY e 'x'>]><a><b c='&e;'/><b c='&e;'/><b c='&e;'/></a>",
                "<!DOCTYPE a [<!ENTITY e 'x'><!ENTITY f '&e;&e;'>]><a b='&f;'/>",
                "<!DOCTYPE a [<!ENTITY % p ''>%p;%p;%p;]><a/>"
            })
    void theJdksLimitCountsExpansions(String xml) throws Exception {
        XMLReader reader = SaxLog.lockstep();
        for (Object enough : List.of(3, "3", 0)) {
            reader.setProperty(EXPANSIONS, enough);
            reader.parse(SaxLog.source(xml));
            reader.parse(SaxLog.source(xml));
        }
        reader.setProperty(EXPANSIONS, 2);
        XMLInputFactory stax = new LockstepInputFactory();
        stax.setProperty("jdk.xml.entityExpansionLimit", 2);

        assertThatThrownBy(() -> reader.parse(SaxLog.source(xml))).hasMessageContaining("more than 2 expansions");
        assertThatThrownBy(() -> StaxLog.of(stax, xml)).hasMessageContaining("more than 2 expansions");
    }
}
