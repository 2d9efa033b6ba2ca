package dev.lockstep.differential;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.differential.bindings.Readers;
import dev.lockstep.differential.bindings.Readers.Outcome;
import dev.lockstep.differential.bindings.Readers.Subject;
import dev.lockstep.xml.XmlBinder;
import dev.lockstep.xml.XmlRecordParser;
import dev.lockstep.xml.XmlWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Records of several kinds, from every reader, and back through the writers. */
class XmlKindsTest {
    private static final Subject MAP = new Subject("""
            @XmlBinding("/osm/*") %s
            public sealed interface NAME extends Supplier<String> {
                non-sealed interface Node extends NAME {
                    @At("@id") int id();
                    default String get() { return "n" + id(); }
                }
                non-sealed interface Way extends NAME {
                    @At("nd/@ref") @MaxItems(100) List<Integer> nodes();
                    default String get() { return "w" + nodes().size(); }
                }
            }
            """, """
            if (r->kind == UPPER_NODE) printf("n%d", (int)r->as.node.id);
            if (r->kind == UPPER_WAY) printf("w%d", (int)r->as.way.nodes_count);
            if (r->kind == UPPER_WAY && r->as.way.nodes[r->as.way.nodes_count] != 0) printf("stale");
            """);

    private static final Subject SOAP = new Subject("""
            @XmlBinding(value = "/s:Envelope/s:Body/*", prefixes = "s=urn:soap", strict = true) %s
            public sealed interface NAME extends Supplier<String> {
                @At("Reply") @XmlBinding(namespace = "urn:shop")
                non-sealed interface Reply extends NAME {
                    int price();
                    default String get() { return "price=" + price(); }
                }
                @At("s:Fault") @XmlBinding(namespace = "")
                non-sealed interface Fault extends NAME {
                    @Capacity(20) String faultcode();
                    default String get() { return "fault=" + faultcode(); }
                }
            }
            """, """
            if (r->kind == UPPER_REPLY) printf("price=%d", (int)r->as.reply.price);
            else printf("fault=%s", r->as.fault.faultcode);
            """);

    private static final String STREAM = """
            @XmlBinding(value = "/stream:stream/*", namespace = "jabber:client", prefixes = "stream=urn:streams") %s
            public sealed interface NAME extends Supplier<String> {
                @At("..")
                non-sealed interface Header extends NAME {
                    @At("@id") @Capacity(8) String id();
                    default String get() { return "id=" + id(); }
                }
                @At("stream:features")
                non-sealed interface Features extends NAME {
                    default String get() { return "features"; }
                }
                non-sealed interface Message extends NAME {
                    @Capacity(20) String body();
                    default String get() { return body(); }
                }
            }
            """;

    private static final String SHOW_STANZA = """
            if (r->kind == UPPER_HEADER) printf("id=%s", r->as.header.id);
            else printf("%s", r->kind == UPPER_MESSAGE ? r->as.message.body : "features");
            """;

    /** It shows each record as C writes it. */
    private static final Subject ECHO = new Subject(
            STREAM.replace("return \"id=\" + id();", "return \"<stream:stream>\";")
                    .replace("return \"features\";", "return \"<stream:features/>\";")
                    .replace("return body();", "return \"<message><body>\" + body() + \"</body></message>\";"),
            """
            static NAME_t all[3];
            static size_t count;
            char out[400];
            const char *expected = "<stream:stream xmlns:stream=\\"urn:streams\\" id=\\"7\\">";
            lockstep_xml_write_result_t result = NAME_write_record(out, sizeof out, r);
            out[result.length] = 0;
            if (strcmp(out, expected) == 0) printf("<stream:stream>");
            else if (r->kind == UPPER_MESSAGE && strncmp(out, "<message xmlns=\\"jabber:client\\"", 30) == 0) printf("<message%s", out + 30);
            else printf("%s", out);
            all[count++] = *r;
            result = NAME_write(out, sizeof out, all, count);
            out[result.length] = 0;
            if (strcmp(strrchr(out, count == 1 ? '"' : '<'), count == 1 ? "\\"/>" : "</stream:stream>") != 0) printf("%s", out);
            if (NAME_write(out, sizeof out, all + 1, count - 1).code != LOCKSTEP_XML_WRITE_BAD_COUNT) printf("no header");
            """);

    private static final Subject ROOTS = new Subject("""
            @XmlBinding("/*") %s
            public sealed interface NAME extends Supplier<String> {
                non-sealed interface Ping extends NAME { default String get() { return "<ping/>"; } }
                non-sealed interface Pong extends NAME { default String get() { return "<pong/>"; } }
            }
            """, """
            char out[80];
            printf("%.*s", (int)NAME_write_record(out, sizeof out, r).length, out);
            """);

    private static final Subject NESTED = new Subject("""
            @XmlBinding("//*")
            public sealed interface NAME extends Supplier<String> {
                non-sealed interface A extends NAME { @At("@n") int n(); default String get() { return "a" + n(); } }
                non-sealed interface B extends NAME { @At("@n") int n(); default String get() { return "b" + n(); } }
            }
            """, "");

    private static final Subject PETS = new Subject("""
            @XmlBinding(value = "/pets/pet", namespace = "") %s
            public sealed interface NAME extends Supplier<String> {
                @XsiType({"Dog", "Hound"})
                record Dog(@At("@age") int age) implements NAME { public String get() { return "dog" + age; } }
                @XsiType("")
                record Other() implements NAME { public String get() { return "other"; } }
            }
            """, """
            if (r->kind == UPPER_DOG) printf("dog%d", (int)r->as.dog.age);
            else printf("other");
            """);

    private static final String HEADER = "<s:stream xmlns:s='urn:streams' xmlns='jabber:client' id='7'>";
    private static final String CHAT = HEADER + "<s:features/><message><body>hi</body></message></s:stream>";

    private static Readers readers;

    @BeforeAll
    static void compile(@TempDir Path folder) throws IOException {
        readers = new Readers(
                folder,
                Map.of(
                        "Osm",
                        MAP,
                        "Soap",
                        SOAP,
                        "Xmpp",
                        new Subject(STREAM, SHOW_STANZA),
                        "Echo",
                        ECHO,
                        "Roots",
                        ROOTS,
                        "Nested",
                        NESTED,
                        "Pets",
                        PETS));
    }

    @AfterAll
    static void close() throws IOException {
        readers.close();
    }

    private static String soap(String body) {
        return "<e:Envelope xmlns:e='urn:soap'><e:Header/><e:Body>" + body + "</e:Body></e:Envelope>";
    }

    @Test
    void kindsComeInDocumentOrder() throws Exception {
        Outcome map = readers.read(
                "Osm",
                "<osm><bounds/><way><nd ref='1'/><nd ref='2'/></way><node id='-1'/><way/><node/><node id='3'/></osm>");
        assertThat(map.transcript()).isEqualTo("w2 n-1 w0 ? n3");
        assertThat(map.messages()).singleElement().asString().contains("/osm/node: @id is missing");
    }

    @Test
    void recordsOfAnyKindLieInsideOneAnother() throws Exception {
        assertThat(readers.read("Nested", "<a n='1'><b n='2'><a n='3'/><b n='4'/></b><a n='5'/></a>")
                        .transcript())
                .isEqualTo("a3 b4 b2 a5 a1");
    }

    @Test
    void aReplyAndAFaultHaveDifferentNamespaces() throws Exception {
        assertThat(readers.read("Soap", soap("<Reply xmlns='urn:shop'><price>4</price></Reply>"))
                        .transcript())
                .isEqualTo("price=4");
        assertThat(readers.read("Soap", soap("<e:Fault><faultcode>e:Server</faultcode></e:Fault>"))
                        .transcript())
                .isEqualTo("fault=e:Server");
    }

    @Test
    void aStrictBindingRefusesAnotherKind() throws Exception {
        Outcome other = readers.read("Soap", soap("<Other><x/></Other><e:Fault><faultcode>f</faultcode></e:Fault>"));
        assertThat(other.transcript()).isEqualTo("? fault=f");
        assertThat(other.messages()).singleElement().asString().contains("has no record that binds <Other>");
    }

    @Test
    void javaRecordsAreChosenByTheirTypes() throws Exception {
        Outcome pets = readers.read("Pets", """
                <pets xmlns:i='http://www.w3.org/2001/XMLSchema-instance'>
                <pet i:type='Hound' age='3'/><pet i:type='Cat'/><pet/></pets>""");
        assertThat(pets.transcript()).isEqualTo("dog3 ? other");
        assertThat(pets.messages()).singleElement().asString().contains("with the xsi:type \"Cat\"");
    }

    @Test
    void theRootMayBeTheChoice() throws Exception {
        assertThat(readers.read("Roots", "<pong/>").transcript()).isEqualTo("<pong/>");
        assertThat(readers.read("Roots", "<pang/>").messages())
                .singleElement()
                .asString()
                .contains("needs <ping> in no namespace or <pong> in no namespace");
    }

    @Test
    void theOpeningComesWhileTheStreamIsOpen() throws Exception {
        assertThat(readers.read("Xmpp", CHAT).transcript()).isEqualTo("id=7 features hi");
        assertThat(readers.read("Xmpp", HEADER).transcript()).isEqualTo("id=7 !");
        assertThat(readers.read("Xmpp", CHAT.replace(" id='7'", "")).transcript())
                .isEqualTo("? features hi");

        List<String> heard = new ArrayList<>();
        XmlRecordParser parser = readers.binders("Xmpp").get(0).parser(record -> heard.add(record.get()));
        parser.feed(HEADER.getBytes(UTF_8), 0, HEADER.length());
        assertThat(heard).containsExactly("id=7");
    }

    @Test
    void anOpeningDoesNotHideAWrongNamespace() throws Exception {
        assertThat(readers.read("Xmpp", HEADER + "<message xmlns='jabber:server'/></s:stream>")
                        .transcript())
                .isEqualTo("id=7 !");
    }

    @Test
    void cWritesEachKind() throws Exception {
        assertThat(readers.read("Echo", CHAT).transcript())
                .isEqualTo("<stream:stream> <stream:features/> <message><body>hi</body></message>");
    }

    @Test
    void whatIsWrittenReadsBack() throws Exception {
        Map<String, String> documents = Map.of(
                "Osm",
                "<osm><way><nd ref='1'/></way><node id='2'/><way/></osm>",
                "Soap",
                soap("<Reply xmlns='urn:shop'><price>4</price></Reply><e:Fault><faultcode/></e:Fault>"),
                "Xmpp",
                CHAT,
                "Roots",
                "<pong/>");
        for (Map.Entry<String, String> each : documents.entrySet()) {
            for (XmlBinder<Supplier<String>> binder : readers.binders(each.getKey())) {
                List<Supplier<String>> records = binder.readAll(each.getValue().getBytes(UTF_8));
                ByteArrayOutputStream out = new ByteArrayOutputStream();
                binder.write(records, out);
                assertThat(binder.readAll(out.toByteArray())).isNotEmpty().isEqualTo(records);
            }
        }
    }

    @Test
    void theOpeningIsWrittenFirstAndLeftOpen() throws Exception {
        XmlBinder<Supplier<String>> binder = readers.binders("Xmpp").get(0);
        List<Supplier<String>> chat = binder.readAll(CHAT.getBytes(UTF_8));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        assertThatThrownBy(() -> binder.write(chat.subList(1, 3), out))
                .hasMessageContaining("the first record must be");
        assertThatThrownBy(() -> binder.write(List.of(chat.get(0), chat.get(0)), new ByteArrayOutputStream()))
                .hasMessageContaining("Header[1]: it is the root's start tag");

        XmlWriter xml = XmlWriter.to(out);
        for (Supplier<String> record : chat) {
            binder.writeElement(record, xml);
        }
        xml.end().finish();
        assertThat(binder.readAll(out.toByteArray())).isEqualTo(chat);
    }
}
