package dev.lockstep.xml.faces;

import static dev.lockstep.xml.faces.SaxLog.FEATURES;
import static dev.lockstep.xml.faces.SaxLog.PROPERTIES;
import static dev.lockstep.xml.faces.SaxLog.lockstep;
import static dev.lockstep.xml.faces.SaxLog.source;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.lockstep.xml.LockstepSaxParserFactory;
import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.junit.jupiter.api.Test;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXNotRecognizedException;
import org.xml.sax.SAXNotSupportedException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.Attributes2;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.ext.Locator2;
import org.xml.sax.helpers.DefaultHandler;

class SaxTest {
    private static final String DEPTH = "dev.lockstep.xml.XmlLimit.DEPTH";

    private final List<Object> seen = new ArrayList<>();

    @Test
    void fatalErrorComesBeforeTheThrowAndTheReaderCanBeReused() throws Exception {
        XMLReader reader = lockstep();
        reader.setErrorHandler(new DefaultHandler() {
            @Override
            public void fatalError(SAXParseException error) {
                seen.add(error);
            }
        });
        SAXParseException thrown =
                (SAXParseException) catchThrowable(() -> reader.parse(source("<a xmlns='urn:a'>\n <b></a>")));
        assertThat(seen).containsExactly(thrown);
        assertThat(thrown.toString())
                .contains("file:/docs/main.xml; lineNumber: 2; columnNumber: 5; </a> does not match <b>");
        assertThat(new SaxLog().read(reader, source("<c/>")))
                .containsExactly("startDocument", "start [, c, c, []]", "endElement [, c, c]", "endDocument");
    }

    @Test
    void locatesTheEndOfEachTag() throws Exception {
        InputSource source = new InputSource(
                new ByteArrayInputStream("<a>\n  <é k='1'/></a>".getBytes(StandardCharsets.ISO_8859_1)));
        source.setEncoding("latin1");
        source.setPublicId("id");
        new SaxLog() {
            @Override
            public void startElement(String uri, String localName, String name, Attributes attributes) {
                Locator2 at = (Locator2) locator;
                seen.add(name + " " + at.getLineNumber() + ":" + at.getColumnNumber() + " " + at.getEncoding() + " "
                        + at.getXMLVersion() + " " + at.getPublicId());
            }
        }.read(lockstep(), source);
        assertThat(seen).containsExactly("a 1:4 ISO-8859-1 1.0 id", "é 2:13 ISO-8859-1 1.0 id");
    }

    @Test
    void looksAttributesUp() throws Exception {
        new SaxLog() {
            @Override
            public void startElement(String uri, String localName, String name, Attributes all) {
                assertThat(all.getValue(2)).isNull();
                assertThat(all.getType("absent")).isNull();
                assertThatThrownBy(() -> ((Attributes2) all).isSpecified("absent"))
                        .isInstanceOf(IllegalArgumentException.class);
                assertThatThrownBy(() -> ((Attributes2) all).isDeclared(2))
                        .isInstanceOf(ArrayIndexOutOfBoundsException.class);
                seen.addAll(List.of(all.getValue("", "k"), all.getValue("urn:p", "k"), all.getIndex("p:k")));
            }
        }.read(lockstep(), source("<a xmlns:p='urn:p' k='1' p:k='2'/>"));
        assertThat(seen).containsExactly("1", "2", 1);
    }

    @Test
    void handlersButNotFeaturesChangeInMidParse() throws Exception {
        XMLReader reader = lockstep();
        SaxLog second = new SaxLog();
        reader.setContentHandler(new DefaultHandler() {
            @Override
            public void startElement(String uri, String localName, String name, Attributes attributes)
                    throws SAXException {
                assertThatThrownBy(() -> reader.setFeature(FEATURES + "namespaces", false))
                        .isInstanceOf(SAXNotSupportedException.class);
                assertThatThrownBy(() -> reader.parse(source("<b/>"))).hasMessageContaining("middle of a document");
                seen.add(reader.getFeature(FEATURES + "is-standalone"));
                reader.setContentHandler(second);
                reader.setProperty(PROPERTIES + "lexical-handler", second);
            }
        });
        reader.parse(source("<?xml version='1.0' standalone='yes'?><!DOCTYPE a [<!ENTITY e 'x'>]><a>&e;</a>"));
        assertThat(seen).containsExactly(true);
        assertThat(second.events)
                .containsExactly("startEntity [e]", "text x", "endEntity [e]", "endElement [, a, a]", "endDocument");
    }

    @Test
    void extendedResolverGetsIdentifiersAsWrittenAndMayThrow() throws Exception {
        XMLReader reader = lockstep();
        SAXException refusal = new SAXException("no");
        reader.setEntityResolver(new DefaultHandler2() {
            @Override
            public InputSource resolveEntity(String name, String publicId, String base, String systemId)
                    throws SAXException {
                seen.add(String.join(" ", name, publicId, base, systemId));
                throw refusal;
            }
        });
        assertThatThrownBy(() -> reader.parse(source("<!DOCTYPE a PUBLIC 'id' 'a.dtd'><a/>")))
                .isSameAs(refusal);
        assertThat(seen).containsExactly("[dtd] id file:/docs/main.xml a.dtd");
    }

    @Test
    void extendedResolverSuppliesASubset() throws Exception {
        XMLReader reader = lockstep();
        reader.setEntityResolver(new DefaultHandler2() {
            @Override
            public InputSource getExternalSubset(String name, String base) {
                return new InputSource(new StringReader("<!ENTITY e 'of " + name + "'>"));
            }
        });
        for (String doctype : List.of("", "<!DOCTYPE a>", "<!DOCTYPE a []>")) {
            assertThat(new SaxLog().read(reader, source(doctype + "<a k='&e;'/>")))
                    .containsSequence(
                            "startDTD [a, null, null]",
                            "startEntity [[dtd]]",
                            "internalEntityDecl [e, of a]",
                            "endEntity [[dtd]]",
                            "endDTD",
                            "start [, a, a, [k  k CDATA of a]]");
        }
    }

    @Test
    void dtdFeaturesAreHonoured() throws Exception {
        XMLReader reader = lockstep();
        reader.setFeature(FEATURES + "resolve-dtd-uris", false);
        reader.setFeature(FEATURES + "lexical-handler/parameter-entities", false);
        assertThat(new SaxLog()
                        .read(reader, source("<!DOCTYPE a [<!ENTITY % p '<?t d?>'>%p;<!NOTATION n SYSTEM 'n'>]><a/>")))
                .containsSequence(
                        "internalEntityDecl [%p, <?t d?>]",
                        "processingInstruction [t, d]", "notationDecl [n, null, n]");
        reader.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
        assertThatThrownBy(() -> reader.parse(source("<!DOCTYPE a><a/>")))
                .isInstanceOf(SAXParseException.class)
                .hasMessageContaining("disallow-doctype-decl");
    }

    @Test
    void limitsArePropertiesAndResetRestoresThem() throws Exception {
        SAXParser parser = new LockstepSaxParserFactory().newSAXParser();
        parser.setProperty(DEPTH, "1");
        assertThatThrownBy(() -> parser.parse(source("<a><b/></a>"), new DefaultHandler()))
                .hasMessageContaining("XmlLimit.DEPTH");
        assertThatThrownBy(() -> parser.setProperty(DEPTH, -1)).isInstanceOf(SAXNotSupportedException.class);
        parser.reset();
        assertThat(parser.getXMLReader().getContentHandler()).isNull();
        assertThat(parser.getProperty(DEPTH)).isEqualTo(10_000);
        parser.parse(source("<a><b/></a>"), new DefaultHandler());
    }

    @Test
    void turningSecureProcessingOffLiftsTheLimits() throws Exception {
        String deep =
                "<!DOCTYPE a [<!ENTITY e 'x'>]>" + "<a>".repeat(10_001) + "<b k='&e;'>&e;</b>" + "</a>".repeat(10_001);
        SAXParserFactory factory = new LockstepSaxParserFactory();
        assertThatThrownBy(() -> factory.newSAXParser().parse(source(deep), new DefaultHandler()))
                .isInstanceOf(SAXParseException.class);
        factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, false);
        assertThat(new SaxLog().read(factory.newSAXParser().getXMLReader(), source(deep)))
                .contains("text x");
    }

    @Test
    void refusesWhatItCannotDo() {
        SAXParserFactory factory = new LockstepSaxParserFactory();
        assertThatThrownBy(() -> factory.setFeature("urn:other", true)).isInstanceOf(SAXNotRecognizedException.class);
        assertThatThrownBy(() -> factory.setFeature(FEATURES + "unicode-normalization-checking", true))
                .isInstanceOf(SAXNotSupportedException.class);
        factory.setXIncludeAware(true);
        assertThatThrownBy(factory::newSAXParser)
                .isInstanceOf(ParserConfigurationException.class)
                .hasMessageContaining("does not process XInclude");
    }

    @Test
    @SuppressWarnings("deprecation")
    void speaksSax1AndStaysAwareOfNamespaces() throws Exception {
        SAXParserFactory factory = new LockstepSaxParserFactory();
        factory.setNamespaceAware(true);
        SAXParser parser = factory.newSAXParser();
        parser.parse(source("<p:a xmlns:p='urn:p'/>"), new org.xml.sax.HandlerBase() {
            @Override
            public void startElement(String name, org.xml.sax.AttributeList attributes) {
                seen.add(name + " " + attributes.getValue("xmlns:p"));
            }
        });
        assertThat(seen).containsExactly("p:a urn:p");
        assertThat(parser.isNamespaceAware()).isTrue();
    }
}
