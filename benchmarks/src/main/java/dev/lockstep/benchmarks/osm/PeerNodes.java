package dev.lockstep.benchmarks.osm;

import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import com.fasterxml.aalto.stax.OutputFactoryImpl;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.dataformat.xml.XmlFactory;
import com.fasterxml.jackson.dataformat.xml.XmlMapper;
import dev.lockstep.benchmarks.work.Reading;
import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.Unmarshaller;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLInputFactory2;
import org.codehaus.stax2.XMLStreamReader2;
import org.codehaus.stax2.io.Stax2ByteArraySource;

/** Jackson and JAXB, on Aalto. All that can be made once is made before the timing. */
final class PeerNodes {
    private final InputFactoryImpl aalto = new InputFactoryImpl();
    private final byte[] document;

    PeerNodes(byte[] document) {
        this.document = document;
        aalto.configureForSpeed();
        // JAXB interns every name itself unless the parser promises to.
        aalto.setProperty(XMLInputFactory2.P_INTERN_NAMES, true);
        aalto.setProperty(XMLInputFactory2.P_INTERN_NS_URIS, true);
    }

    Reading jackson() {
        ObjectReader reader = mapper().readerFor(Beans.Osm.class);
        return () -> reader.<Beans.Osm>readValue(document).answer();
    }

    Reading jacksonEach() {
        XmlMapper mapper = mapper();
        ObjectReader reader = mapper.readerFor(Beans.Node.class);
        return () -> {
            Tally tally = new Tally();
            XMLStreamReader2 xml = open();
            while (xml.hasNext()) {
                if (xml.next() == START_ELEMENT && xml.getLocalName().equals("node")) {
                    reader.<Beans.Node>readValue(mapper.getFactory().createParser(xml))
                            .addTo(tally);
                }
            }
            xml.close();
            return tally.answer();
        };
    }

    Reading jaxb() throws JAXBException {
        Unmarshaller unmarshaller = JAXBContext.newInstance(Beans.Osm.class).createUnmarshaller();
        return () -> {
            XMLStreamReader2 xml = open();
            Beans.Osm osm = unmarshaller.unmarshal(xml, Beans.Osm.class).getValue();
            xml.close();
            return osm.answer();
        };
    }

    private XmlMapper mapper() {
        return XmlMapper.builder(new XmlFactory(aalto, new OutputFactoryImpl()))
                .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
                .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                .build();
    }

    private XMLStreamReader2 open() throws XMLStreamException {
        return (XMLStreamReader2) aalto.createXMLStreamReader(new Stax2ByteArraySource(document, 0, document.length));
    }
}
