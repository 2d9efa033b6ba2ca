package dev.lockstep.xml.faces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.dataformat.xml.XmlFactory;
import com.fasterxml.jackson.dataformat.xml.XmlMapper;
import dev.lockstep.xml.LockstepInputFactory;
import dev.lockstep.xml.LockstepSaxParserFactory;
import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.Unmarshaller;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlElementWrapper;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.ServiceLoader;
import javax.xml.namespace.QName;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.stream.XMLInputFactory;
import javax.xml.transform.Source;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.sax.SAXSource;
import javax.xml.transform.stax.StAXSource;
import javax.xml.transform.stream.StreamResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LibrariesTest {
    private static final String ORDER = """
            <?xml version="1.0"?>
            <order xmlns:s="urn:shop" id="7">
              <kind>s:gift</kind><!-- two lines -->
              <items><item>thé &amp; <![CDATA[<cake>]]></item><item>😀</item></items>
            </order>""";

    enum Face {
        SAX,
        CURSOR,
        EVENTS;

        Source of(String xml) throws Exception {
            XMLInputFactory factory = new LockstepInputFactory();
            return switch (this) {
                case SAX -> new SAXSource(SaxLog.lockstep(), SaxLog.source(xml));
                case CURSOR -> new StAXSource(factory.createXMLStreamReader(new StringReader(xml)));
                case EVENTS -> new StAXSource(factory.createXMLEventReader(new StringReader(xml)));
            };
        }
    }

    static class Order {
        @XmlAttribute
        int id;

        @XmlElement
        QName kind;

        @XmlElementWrapper
        @XmlElement(name = "item")
        List<String> items;
    }

    record PlainOrder(int id, String kind, List<String> items) {}

    private static Order unmarshal(Unmarshaller binder, Face face, Source source) throws Exception {
        return (switch (face) {
                    case SAX -> binder.unmarshal(source, Order.class);
                    case CURSOR -> binder.unmarshal(((StAXSource) source).getXMLStreamReader(), Order.class);
                    case EVENTS -> binder.unmarshal(((StAXSource) source).getXMLEventReader(), Order.class);
                })
                .getValue();
    }

    @ParameterizedTest
    @EnumSource
    void jaxb(Face face) throws Exception {
        Unmarshaller binder = JAXBContext.newInstance(Order.class).createUnmarshaller();
        Order order = unmarshal(binder, face, face.of(ORDER));
        assertThat(order.id).isEqualTo(7);
        assertThat(order.kind).isEqualTo(new QName("urn:shop", "gift"));
        assertThat(order.items).containsExactly("thé & <cake>", "😀");
    }

    @ParameterizedTest
    @EnumSource
    void noLibraryGetsTextWithAnEntityLeftOut(Face face) throws Exception {
        String xml = "<!DOCTYPE order SYSTEM 'order.dtd'><order><items><item>10&euro;</item></items></order>";
        Unmarshaller binder = JAXBContext.newInstance(Order.class).createUnmarshaller();
        Source source = face.of(xml);

        assertThatThrownBy(() -> unmarshal(binder, face, source)).hasStackTraceContaining("&euro; is unknown");
        assertThatThrownBy(() -> TransformerFactory.newDefaultInstance()
                        .newTransformer()
                        .transform(face.of(xml), new StreamResult(new StringWriter())))
                .hasStackTraceContaining("&euro; is unknown");
    }

    @Test
    void jackson() throws Exception {
        XmlMapper mapper = new XmlMapper(new XmlFactory(new LockstepInputFactory()));
        PlainOrder expected = new PlainOrder(7, "s:gift", List.of("thé & <cake>", "😀"));
        assertThat(mapper.readValue(ORDER, PlainOrder.class)).isEqualTo(expected);
        assertThat(mapper.readValue(ORDER.getBytes(StandardCharsets.UTF_8), PlainOrder.class))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @EnumSource
    void xslt(Face face) throws Exception {
        String stylesheet = """
                <xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
                  <xsl:output method="text"/>
                  <xsl:template match="/order">
                    <xsl:value-of select="concat(@id, '|', namespace::s, '|', items/item[1], '|', count(//item))"/>
                  </xsl:template>
                </xsl:stylesheet>""";
        StringWriter result = new StringWriter();
        TransformerFactory.newDefaultInstance()
                .newTransformer(face.of(stylesheet))
                .transform(face.of(ORDER), new StreamResult(result));
        assertThat(result).hasToString("7|urn:shop|thé & <cake>|2");
    }

    @Test
    void neitherFaceReplacesTheApplicationsParser() {
        assertThat(SAXParserFactory.newInstance()).isNotInstanceOf(LockstepSaxParserFactory.class);
        assertThat(ServiceLoader.load(XMLInputFactory.class)).noneMatch(LockstepInputFactory.class::isInstance);
    }
}
