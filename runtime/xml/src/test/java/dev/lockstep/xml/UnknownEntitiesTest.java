package dev.lockstep.xml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.Status;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xml.sax.InputSource;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/** No face leaves a reference out of a text or a value, unless the application has chosen that. */
class UnknownEntitiesTest {
    private static final String FEATURES = "http://xml.org/sax/features/";
    private static final String LOAD_DTD = "http://apache.org/xml/features/nonvalidating/load-external-dtd";
    private static final String UNDER_UNREAD_DTD = "<!DOCTYPE p SYSTEM 'p.dtd'><p n='caf&eacute;'>10&euro;</p>";
    private static final String EXTERNAL = "<!DOCTYPE p [<!ENTITY e SYSTEM 'e'>]><p>&e;</p>";
    private static final String DECLARED_NOWHERE = "<!DOCTYPE p [<!ENTITY % q ''>%q;]><p>10&e;</p>";

    private final List<String> heard = new ArrayList<>();

    private final DefaultHandler listener = new DefaultHandler() {
        @Override
        public void skippedEntity(String name) {
            heard.add(name);
        }

        @Override
        public void error(SAXParseException error) {
            heard.add(error.getMessage());
        }
    };

    private static List<String> skipped(XmlOptions options, String xml) throws IOException {
        List<String> skipped = new ArrayList<>();
        try (XmlReader reader = new XmlReader(options).open(XmlInput.ofText(xml))) {
            while (reader.next() != XmlNode.Kind.END_DOCUMENT) {
                if (reader.kind() == XmlNode.Kind.SKIPPED_ENTITY) {
                    skipped.add(
                            reader.name() + " in " + reader.attributeOfEntity().orElse("text"));
                }
            }
        }
        return skipped;
    }

    private void sax(String xml, boolean hasErrorHandler, String... featuresOff) throws Exception {
        XMLReader reader = new LockstepSaxParserFactory().newSAXParser().getXMLReader();
        for (String feature : featuresOff) {
            reader.setFeature(feature, false);
        }
        reader.setContentHandler(listener);
        reader.setErrorHandler(hasErrorHandler ? listener : null);
        reader.parse(new InputSource(new StringReader(xml)));
    }

    private static List<String> stax(String xml, String... propertiesOff) throws XMLStreamException {
        XMLInputFactory factory = new LockstepInputFactory();
        for (String property : propertiesOff) {
            factory.setProperty(property, false);
        }
        List<String> references = new ArrayList<>();
        XMLStreamReader reader = factory.createXMLStreamReader(new StringReader(xml));
        while (reader.hasNext()) {
            if (reader.next() == XMLStreamConstants.ENTITY_REFERENCE) {
                references.add(reader.getLocalName());
            }
        }
        return references;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            SYSTEM 'd'><p>10&e;</p>                                | text    | 'd', which may declare it, was not read
            SYSTEM 'd'><p n='caf&e;'/>                             | n       | 'd', which may declare it, was not read
            SYSTEM 'd'><p xmlns:q='urn:&e;'/>                      | xmlns:q | &e; is unknown
            SYSTEM 'd' [<!ENTITY i 'a&e;'>]><p>&i;</p>             | text    | (in the text of &i;)
            SYSTEM 'd' [<!ENTITY i 'a&e;'>]><p n='&i;'/>           | n       | &e; is unknown
            SYSTEM 'd' [<!ATTLIST p n CDATA 'caf&e;'>]><p/>        | n       | &e; is unknown
            [<!ENTITY % m SYSTEM 'm'>%m;<!ENTITY e 'x'>]><p>&e;</p> | text   | 'm', which may declare it, was not read
            [<!ENTITY e SYSTEM 'e'>]><p>&e;</p>                    | text    | it is external and was not read
            [<!ENTITY % q ''>%q;]><p n='&e;'/>                     | n       | &e; is not declared
            """)
    void isAnErrorInEveryFaceUnlessAskedFor(String rest, String place, String reason) throws IOException {
        String xml = "<!DOCTYPE p " + rest;
        var pushed = new XmlPushParser<String>(new XmlHandler<>() {}, "");
        pushed.feed(xml.getBytes(UTF_8));

        assertThat(pushed.end()).isEqualTo(Status.FAILED);
        assertThat(pushed.error().orElseThrow()).hasMessageContaining(reason);
        assertThatThrownBy(() -> skipped(XmlOptions.defaults(), xml)).hasMessageContaining(reason);
        assertThatThrownBy(() -> sax(xml, false)).hasMessageContaining(reason);
        assertThatThrownBy(() -> stax(xml)).hasMessageContaining(reason);
        assertThat(skipped(XmlOptions.defaults().withSkippedEntities(true), xml))
                .containsExactly("e in " + place);
    }

    @Test
    void textThatNobodyGetsIsNotMissed() throws IOException {
        String doctype = "<!DOCTYPE p SYSTEM 'd' [<!ATTLIST p n CDATA '&e;'>]>";
        assertThat(skipped(XmlOptions.defaults(), doctype + "<p n='given'/>")).isEmpty();

        XmlReader reader = new XmlReader().open(XmlInput.ofText(doctype + "<a><b>&e;<p/></b>&f;</a>"));
        reader.nextTag();
        reader.nextTag();
        reader.skipSubtree();
        assertThatThrownBy(reader::next).hasMessageContaining("column 70: the text of &f;");
    }

    @Test
    void saxSkipsOnlyWhatTheApplicationHasTurnedOff() throws Exception {
        String general = FEATURES + "external-general-entities";
        assertThatThrownBy(() -> sax(UNDER_UNREAD_DTD, true)).isInstanceOf(SAXParseException.class);
        assertThatThrownBy(() -> sax(UNDER_UNREAD_DTD, true, general)).isInstanceOf(SAXParseException.class);
        assertThatThrownBy(() -> sax(EXTERNAL, true, LOAD_DTD)).isInstanceOf(SAXParseException.class);
        heard.clear();

        sax(UNDER_UNREAD_DTD, true, LOAD_DTD);
        sax(UNDER_UNREAD_DTD, true, FEATURES + "external-parameter-entities");
        sax(EXTERNAL, true, general);
        assertThat(heard).containsExactly("eacute", "euro", "eacute", "euro", "e");
    }

    @Test
    void saxLetsTheErrorHandlerDecideWhereXmlForbidsAFatalError() throws Exception {
        sax(DECLARED_NOWHERE, true);
        assertThat(heard).containsExactly("the entity &e; is not declared", "e");
    }

    @Test
    void staxReportsReferencesOnlyOnRequest() throws XMLStreamException {
        String replacing = XMLInputFactory.IS_REPLACING_ENTITY_REFERENCES;

        assertThat(stax(UNDER_UNREAD_DTD, XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES))
                .containsExactly("eacute", "euro");
        assertThat(stax(EXTERNAL, replacing)).containsExactly("e");
        assertThatThrownBy(() -> stax(UNDER_UNREAD_DTD, replacing)).hasMessageContaining("&eacute; is unknown");
    }
}
