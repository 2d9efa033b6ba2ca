package dev.lockstep.xml.faces;

import static javax.xml.stream.XMLStreamConstants.CHARACTERS;
import static javax.xml.stream.XMLStreamConstants.DTD;
import static javax.xml.stream.XMLStreamConstants.END_DOCUMENT;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.lockstep.xml.LockstepInputFactory;
import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import javax.xml.XMLConstants;
import javax.xml.namespace.NamespaceContext;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class StaxTest {
    private final XMLInputFactory factory = new LockstepInputFactory();

    private XMLStreamReader read(String xml) throws XMLStreamException {
        return factory.createXMLStreamReader(new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8)));
    }

    @Test
    void refusesQuestionsInTheWrongState() throws Exception {
        XMLStreamReader reader = read("<a k='v'>t</a>");
        reader.next();
        assertIllegal(reader::getText, reader::getTextCharacters, reader::getTextStart, reader::getPITarget);
        reader.next();
        assertIllegal(reader::getName, reader::getLocalName, reader::getAttributeCount, reader::getNamespaceCount);
        assertThatThrownBy(reader::getElementText).isInstanceOf(XMLStreamException.class);
        reader.next();
        assertIllegal(() -> reader.getAttributeValue(0), () -> reader.getAttributeValue(null, "k"));
        reader.require(END_ELEMENT, "", "a");
        assertThatThrownBy(() -> reader.require(END_ELEMENT, null, "b")).hasMessageContaining("'b', but found 'a'");
        assertThat(reader.next()).isEqualTo(END_DOCUMENT);
        assertThatThrownBy(reader::next).isInstanceOf(NoSuchElementException.class);
    }

    private static void assertIllegal(ThrowingCallable... questions) {
        for (ThrowingCallable question : questions) {
            assertThatThrownBy(question).isInstanceOf(IllegalStateException.class);
        }
    }

    @Test
    void readsElementTextAndSkipsToTags() throws Exception {
        XMLStreamReader reader = read("<!--c--><a> <?p?><b>x<!--c--><![CDATA[y]]>z</b><c/><d>t<e/></d></a>");
        reader.nextTag();
        reader.nextTag();
        assertThat(reader.getElementText()).isEqualTo("xyz");
        reader.nextTag();
        assertThat(reader.getElementText()).isEmpty();
        reader.nextTag();
        assertThatThrownBy(reader::getElementText).hasMessageContaining("only text, but found START_ELEMENT");
    }

    @Test
    void copiesTextInSteps() throws Exception {
        XMLStreamReader reader = read("<a>aé€😀</a>");
        reader.next();
        reader.next();
        char[] target = new char[4];
        assertThat(reader.getTextCharacters(2, target, 0, 4)).isEqualTo(3);
        assertThat(new String(target, 0, 3)).isEqualTo("€😀");
        assertThatThrownBy(() -> reader.getTextCharacters(0, target, 1, 4))
                .isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void coalescedTextKeepsItsOwnPlaceAndNamespaces() throws Exception {
        factory.setProperty(XMLInputFactory.IS_COALESCING, true);
        XMLStreamReader reader = read("<a xmlns:p='urn:a'>x<![CDATA[y]]>\né<b xmlns:p='urn:b'/></a>");
        NamespaceContext context = reader.getNamespaceContext();
        reader.next();
        assertThat(reader.next()).isEqualTo(CHARACTERS);
        assertThat(reader.getText()).isEqualTo("xy\né");
        Location end = reader.getLocation();
        assertThat(context.getNamespaceURI("p")).isEqualTo("urn:a");
        assertThat(context.getPrefix("urn:b")).isNull();
        assertThat(reader.next()).isEqualTo(START_ELEMENT);
        assertThat(List.of(end.getLineNumber(), end.getColumnNumber(), end.getCharacterOffset()))
                .containsExactly(2, 2, 36);
        assertThat(context.getPrefix("urn:b")).isEqualTo("p");
        assertThat(context.getPrefixes("urn:a")).isExhausted();
        assertThat(context.getNamespaceURI("q")).isEmpty();
        assertThat(reader.getNamespaceURI("q")).isNull();
        assertThatThrownBy(() -> context.getPrefix(null)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void anErrorHasItsPlaceAndStays() throws Exception {
        XMLStreamReader reader = factory.createXMLStreamReader("urn:doc", new StringReader("\n  oops"));
        XMLStreamException error = (XMLStreamException) catchThrowable(reader::next);
        assertThat(error.getLocation()).hasToString("urn:doc: line 2, column 3");
        assertThatThrownBy(reader::hasNext).isSameAs(error);
        assertThatThrownBy(reader::next).isSameAs(error);
    }

    @Test
    void tellsOfTheDeclaration() throws Exception {
        byte[] xml = "<?xml version='1.0' encoding='UTF-8' standalone='no'?><é/>".getBytes(StandardCharsets.ISO_8859_1);
        XMLStreamReader reader = factory.createXMLStreamReader(new ByteArrayInputStream(xml), "latin1");
        assertThat(List.of(
                        reader.getEncoding(),
                        reader.getCharacterEncodingScheme(),
                        reader.standaloneSet(),
                        reader.isStandalone()))
                .containsExactly("ISO-8859-1", "UTF-8", true, false);
        reader.next();
        assertThat(reader.getLocalName()).isEqualTo("é");
    }

    @Test
    void keepsReferencesAndSectionsIfAsked() throws Exception {
        factory.setProperty(XMLInputFactory.IS_REPLACING_ENTITY_REFERENCES, false);
        factory.setProperty("http://java.sun.com/xml/stream/properties/report-cdata-event", true);
        assertThat(StaxLog.of(factory, "<!DOCTYPE a [<!ENTITY e 'x'>]><a k='&e;'>&lt;&e;&nbsp;<![CDATA[c]]></a>"))
                .containsSequence("start :a null :k=x", "text <", "reference e x", "reference nbsp ", "cdata c");
    }

    @Test
    void withoutDtdSupportNoDeclarationApplies() throws Exception {
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        XMLStreamReader reader = read("<!DOCTYPE a [<!ENTITY e 'x'><!ATTLIST a k CDATA 'v'>]><a>&e;</a>");
        assertThat(reader.next()).isEqualTo(DTD);
        assertThat(reader.getText()).isEqualTo("<!DOCTYPE a [<!ENTITY e 'x'><!ATTLIST a k CDATA 'v'>]>");
        reader.next();
        assertThat(reader.getAttributeCount()).isZero();
        assertThatThrownBy(reader::next).isInstanceOf(XMLStreamException.class).hasMessageContaining("&e;");
    }

    @Test
    void withoutNamespacesAColonIsALetter() throws Exception {
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        assertThat(StaxLog.of(factory, "<p:a xmlns='urn:d'/>")).contains("start :p:a null :xmlns=urn:d");
    }

    @Test
    void resolverMayAnswerWithAnotherReader() throws Exception {
        factory.setXMLResolver(
                (publicId, systemId, base, namespace) -> read("<?xml version='1.0'?><b k='&lt;'>&amp;</b>"));
        assertThat(StaxLog.of(factory, "<!DOCTYPE a [<!ENTITY e SYSTEM 'e'>]><a>&e;</a>"))
                .containsSequence("start :b null :k=<", "text &", "end :b null");
    }

    @Test
    void checksProperties() {
        assertThatThrownBy(() -> factory.setProperty(XMLConstants.USE_CATALOG, true))
                .hasMessageContaining("uses a catalog only");
        assertThatThrownBy(() -> factory.setProperty(XMLInputFactory.IS_COALESCING, "yes"))
                .isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> factory.getProperty("other")).isInstanceOf(IllegalArgumentException.class);
        factory.setProperty("dev.lockstep.xml.XmlLimit.DEPTH", 1);
        assertThatThrownBy(() -> StaxLog.of(factory, "<a><b/></a>")).hasMessageContaining("XmlLimit.DEPTH");
    }

    @Test
    void aClosedReaderNeitherSeesNorDisturbsItsSuccessors() throws Exception {
        XMLStreamReader first = read("<a xmlns:p='urn:a'/>");
        first.next();
        first.close();
        XMLStreamReader second = read("<b xmlns:p='urn:b'/>");
        second.next();
        first.close();
        read("<c/>").next();
        assertThat(first.getNamespaceURI("p")).isNull();
        assertThat(first.hasNext()).isFalse();
        assertThat(second.getLocalName()).isEqualTo("b");
    }

    @Test
    void threadsShareAFactory() throws Exception {
        List<Callable<Boolean>> jobs = new ArrayList<>();
        for (int i = 0; i < 2_000; i++) {
            String name = "n" + i;
            String text = name.repeat(50);
            jobs.add(() -> StaxLog.of(read("<" + name + ">" + text + "</" + name + ">"))
                    .contains("text " + text));
        }
        ExecutorService threads = Executors.newFixedThreadPool(4);
        try {
            for (Future<Boolean> job : threads.invokeAll(jobs)) {
                assertThat(job.get()).isTrue();
            }
        } finally {
            threads.shutdown();
        }
    }

    @Test
    void filtersACursor() throws Exception {
        XMLStreamReader starts = factory.createFilteredReader(read("<a>t<b/></a>"), XMLStreamReader::isStartElement);
        assertThat(starts.getLocalName()).isEqualTo("a");
        starts.nextTag();
        assertThat(starts.getLocalName()).isEqualTo("b");
        assertThat(starts.next()).isEqualTo(END_DOCUMENT);
    }
}
