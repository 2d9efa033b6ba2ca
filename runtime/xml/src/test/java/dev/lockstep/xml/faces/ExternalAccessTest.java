package dev.lockstep.xml.faces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import dev.lockstep.xml.LockstepInputFactory;
import java.io.IOException;
import java.io.StringReader;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamReader;
import javax.xml.transform.stream.StreamSource;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.InputSource;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;

/** One document refers to a file and to a server of the test's own. Both are reached only when a resolver says so. */
class ExternalAccessTest {
    private final List<String> requests = new CopyOnWriteArrayList<>();
    private final XMLInputFactory stax = new LockstepInputFactory();
    private HttpServer server;
    private Path document;

    @BeforeEach
    void serve(@TempDir Path folder) throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.createContext("/", exchange -> {
            requests.add(exchange.getRequestURI().getPath());
            byte[] body = "<!--served-->".getBytes(StandardCharsets.UTF_8);
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        });
        server.start();
        Files.writeString(folder.resolve("note.txt"), "private");
        String xml = """
                <!DOCTYPE a SYSTEM 'SITE/dtd' [
                  <!ENTITY file SYSTEM 'note.txt'> <!ENTITY web SYSTEM 'SITE/general'>
                  <!ENTITY % p SYSTEM 'SITE/parameter'> %p;
                ]><a>&file;&web;</a>""";
        String site = "http://127.0.0.1:" + server.getAddress().getPort();
        document = Files.writeString(folder.resolve("main.xml"), xml.replace("SITE", site));
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    private List<String> sax(XMLReader reader) throws Exception {
        return new SaxLog().read(reader, new InputSource(document.toString()));
    }

    private List<String> stax() throws Exception {
        return StaxLog.of(stax.createXMLStreamReader(new StreamSource(document.toFile())));
    }

    private static XMLReader trusting() throws Exception {
        XMLReader reader = SaxLog.lockstep();
        reader.setEntityResolver((publicId, systemId) -> new InputSource(systemId));
        return reader;
    }

    private void assertUnread(XMLReader reader) throws Exception {
        assertThat(sax(reader))
                .containsSubsequence("skippedEntity [%p]", "skippedEntity [file]", "skippedEntity [web]")
                .doesNotContain("text private");
        assertThat(requests).isEmpty();
    }

    private void assertRefused(ThrowingCallable reading) {
        assertThatThrownBy(reading).hasMessageContaining("the text of &file; is unknown");
        assertThat(requests).isEmpty();
    }

    private void assertUnreadByStax() throws Exception {
        assertThat(stax()).containsSequence("start :a null", "reference file ", "reference web ", "end :a null");
        assertThat(requests).isEmpty();
    }

    @Test
    void saxOpensNothingWithoutAResolverOrOnANullAnswer() throws Exception {
        XMLReader reader = SaxLog.lockstep();
        assertRefused(() -> sax(reader));
        reader.setEntityResolver(new DefaultHandler2());
        assertRefused(() -> sax(reader));
    }

    @Test
    void saxOpensWhatTheResolverNames() throws Exception {
        assertThat(sax(trusting())).contains("text private", "comment [served]");
        assertThat(requests).containsExactly("/parameter", "/dtd", "/general");
    }

    @Test
    void saxFeaturesOverruleTheResolver() throws Exception {
        XMLReader reader = trusting();
        reader.setFeature(SaxLog.FEATURES + "external-general-entities", false);
        reader.setFeature(SaxLog.FEATURES + "external-parameter-entities", false);
        assertUnread(reader);
        reader.setFeature(SaxLog.FEATURES + "external-parameter-entities", true);
        reader.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
        sax(reader);
        assertThat(requests).containsExactly("/parameter");
    }

    @Test
    void saxHardeningRefusesBeforeAnythingIsOpened() throws Exception {
        XMLReader filesOnly = trusting();
        filesOnly.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "file");
        assertThatThrownBy(() -> sax(filesOnly))
                .isInstanceOf(SAXParseException.class)
                .hasMessageContaining("accessExternalDTD");
        XMLReader noDoctype = trusting();
        noDoctype.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
        assertThatThrownBy(() -> sax(noDoctype)).isInstanceOf(SAXParseException.class);
        assertThat(requests).isEmpty();
    }

    @Test
    void staxOpensNothingWithoutAResolverOrOnANullAnswer() throws Exception {
        assertRefused(this::stax);
        stax.setXMLResolver((publicId, systemId, base, namespace) -> null);
        assertRefused(this::stax);
    }

    @Test
    void staxOpensWhatTheResolverNamesUnlessHardened() throws Exception {
        stax.setXMLResolver((publicId, systemId, base, namespace) ->
                new StreamSource(URI.create(base).resolve(systemId).toString()));
        assertThat(stax()).contains("text private", "comment served");
        requests.clear();
        stax.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        assertThatThrownBy(this::stax).hasMessageContaining("accessExternalDTD");
        stax.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        assertUnreadByStax();
    }

    @Test
    void elementTextDoesNotPassOverAnUnreadEntity() throws Exception {
        stax.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        XMLStreamReader reader = stax.createXMLStreamReader(new StringReader(Files.readString(document)));
        reader.next();
        reader.next();
        assertThatThrownBy(reader::getElementText).hasMessageContaining("the text of &file; is unknown");
    }
}
