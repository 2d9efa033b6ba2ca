package dev.lockstep.xml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class XmlResolverTest {
    private static final String UNREAD = "SKIPPED_ENTITY e";

    @TempDir
    Path top;

    private Path folder;

    @BeforeEach
    void makeFiles() throws IOException {
        folder = Files.createDirectories(top.resolve("open/sub")).getParent();
        Files.writeString(folder.resolve("sub/é 1.txt"), "inside");
        Files.writeString(top.resolve("open-not.txt"), "outside");
    }

    private static String referringTo(String id) {
        return "<!DOCTYPE a [<!ENTITY e " + id + ">]><a>&e;</a>";
    }

    /** The node that the reference gives, without its position. */
    private String read(XmlOptions options, String id) throws IOException {
        XmlInput input = XmlInput.of(Files.writeString(folder.resolve("a.xml"), referringTo(id)));
        return Trace.pull(new XmlReader(options.withSkippedEntities(true)), input)
                .get(2)
                .replaceFirst("\\S+ ", "");
    }

    private String read(XmlResolver resolver, String systemId) throws IOException {
        return read(XmlOptions.defaults().withResolver(resolver), "SYSTEM '" + systemId + "'");
    }

    private Path catalog(String name, String entries) throws IOException {
        String xml = "<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'>" + entries + "</catalog>";
        return Files.writeString(top.resolve(name), xml);
    }

    @Test
    void nothingIsOpenedByDefault() throws IOException {
        assertThat(read(XmlOptions.defaults(), "SYSTEM 'sub/é 1.txt'")).isEqualTo(UNREAD);
    }

    @Test
    void aFolderGivesItsFilesAndNoOthers() throws IOException {
        Files.createSymbolicLink(folder.resolve("link"), top);
        XmlResolver files = XmlResolver.filesUnder(folder);
        String outside = top.resolve("open-not.txt").toUri().toString();

        for (String id : List.of("sub/é 1.txt", "sub/%C3%A9%201.txt", "../open/sub/é 1.txt")) {
            assertThat(read(files, id)).as(id).isEqualTo("TEXT [inside]");
        }
        for (String id : List.of(
                "../open-not.txt",
                "%2e%2e/open-not.txt",
                "..%2Fopen-not.txt",
                "link/open-not.txt",
                outside,
                "urn:x",
                "%00")) {
            assertThat(read(files, id)).as(id).isEqualTo(UNREAD);
        }
        assertThatThrownBy(() -> read(files, "missing")).isInstanceOf(NoSuchFileException.class);
        assertThat(files.resolve(new XmlResolver.Request("e", null, "sub/é 1.txt", null)))
                .isPresent();
    }

    @Test
    void resolversAreChosenByUriAndChained() throws IOException {
        XmlResolver chain = XmlResolver.forPrefix("app:/public/", request -> Optional.of(XmlInput.ofText("prefix")))
                .or(XmlResolver.forScheme("app", request -> Optional.of(XmlInput.ofText(request.uri()))));

        assertThat(read(chain, "app:/public/x")).isEqualTo("TEXT [prefix]");
        assertThat(read(chain, "app:/public/%2E./x")).isEqualTo("TEXT [app:/x]");
        assertThat(read(chain, "APP:y")).isEqualTo("TEXT [APP:y]");
        assertThat(read(chain, "apple:y")).isEqualTo(UNREAD);
        assertThatThrownBy(() -> XmlResolver.forScheme("app:", chain)).hasMessageContaining("with no colon");
    }

    @Test
    void catalogsMapToLocalFiles() throws IOException {
        catalog("next.xml", "<rewriteSystem systemIdStartString='app:/' rewritePrefix='open/'/>");
        Files.writeString(folder.resolve("b.txt"), "mapped");
        Path catalogFile = catalog(
                "catalog.xml",
                "<public publicId='-//P' uri='open/b.txt'/><system systemId='urn:s' uri='open/b.txt'/>"
                        + "<nextCatalog catalog='missing.xml'/><nextCatalog catalog='next.xml'/>");

        XmlResolver resolver = XmlResolver.catalog(catalogFile).or(XmlResolver.filesUnder(folder));
        XmlOptions options = XmlOptions.defaults().withResolver(resolver);

        for (int round = 0; round < 2; round++) {
            assertThat(read(options, "PUBLIC '-//P' 'urn:unlisted'")).isEqualTo("TEXT [mapped]");
            assertThat(read(resolver, "urn:s")).isEqualTo("TEXT [mapped]");
            assertThat(read(resolver, "app:/b.txt")).isEqualTo("TEXT [mapped]");
            assertThat(read(resolver, "sub/é 1.txt")).isEqualTo("TEXT [inside]");
            assertThat(read(resolver, "urn:unlisted")).isEqualTo(UNREAD);
        }
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aCatalogFetchesNothing() throws IOException {
        try (ServerSocketChannel server = ServerSocketChannel.open()) {
            server.bind(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0));
            server.configureBlocking(false);
            String remote = "http://127.0.0.1:" + server.socket().getLocalPort() + "/";
            catalog("second.xml", "<group xml:base='" + remote + "'><nextCatalog catalog='c.xml'/></group>");
            Path leading = catalog("first.xml", "<delegateSystem systemIdStartString='urn:' catalog='second.xml'/>");
            Path mapping = catalog("mapping.xml", "<system systemId='urn:s' uri='" + remote + "e'/>");
            Files.writeString(mapping, "<!DOCTYPE catalog SYSTEM '" + remote + "c.dtd'>" + Files.readString(mapping));

            assertThatThrownBy(() -> XmlResolver.catalog(leading))
                    .hasMessageEndingWith("leads on to " + remote + "c.xml, which is not a local file");
            assertThatThrownBy(() -> read(XmlResolver.catalog(mapping), "urn:s"))
                    .hasMessage("the catalog maps urn:s to " + remote + "e, which is not a local file");
            assertThat(server.accept()).isNull();
        }
    }

    @Test
    void theParserClosesWhatAResolverGivesAndNotTheDocument() throws IOException {
        for (String entity : List.of("fine", "<left-open>", "<")) {
            List<String> closed = new ArrayList<>();
            XmlResolver resolver = request -> Optional.of(XmlInput.of(noting(entity, closed)));
            var reader = new XmlReader(XmlOptions.defaults().withResolver(resolver));
            Trace.pull(reader, XmlInput.of(noting(referringTo("SYSTEM 'e'"), closed)));

            assertThat(closed).containsExactly(entity);
        }
    }

    private static InputStream noting(String text, List<String> closed) {
        return new ByteArrayInputStream(Trace.utf8(text)) {
            @Override
            public void close() {
                closed.add(text);
            }
        };
    }
}
