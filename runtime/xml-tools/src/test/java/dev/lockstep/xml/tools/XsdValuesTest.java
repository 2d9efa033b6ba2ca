package dev.lockstep.xml.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.xml.XmlException;
import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.XmlResolver;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.SAXException;

/** What is not left to the JDK: lengths, patterns, keys, and schemas in several parts. */
class XsdValuesTest {
    private static final String XS = "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema'";

    @TempDir
    Path folder;

    private static XmlSchema schema(String body) throws IOException {
        return XmlSchema.xsd(XmlInput.ofText(XS + ">" + body + "</xs:schema>"));
    }

    private static List<String> errors(XmlSchema schema, String document) throws IOException {
        return schema.validate(XmlInput.ofText(document)).stream()
                .map(XmlException::getMessage)
                .toList();
    }

    private static String restriction(String base, String facets) {
        return "<xs:restriction base='xs:" + base + "'>" + facets + "</xs:restriction>";
    }

    /** Tries the value as an element's text, as simple content, and as an attribute. */
    private static boolean takes(String type, String value) throws IOException {
        XmlSchema schema = schema("<xs:simpleType name='t'>" + type + "</xs:simpleType><xs:element name='e' type='t'/>"
                + "<xs:element name='c'><xs:complexType><xs:simpleContent><xs:extension base='t'>"
                + "<xs:attribute name='a' type='t'/></xs:extension></xs:simpleContent></xs:complexType></xs:element>");
        List<String> inText = errors(schema, "<e>" + value + "</e>");
        assertThat(errors(schema, "<c a='" + value + "'>" + value + "</c>")).hasSize(2 * inText.size());
        return inText.isEmpty();
    }

    @Test
    void lengthsCountCharacters() throws IOException {
        String three = restriction("string", "<xs:maxLength value='3'/>");
        assertThat(takes(three, "x😀y")).isTrue();
        assertThat(takes(three, "x😀yz")).isFalse();
        assertThat(takes(restriction("string", "<xs:minLength value='2'/>"), "😀"))
                .isFalse();
        assertThat(takes(restriction("token", "<xs:length value='3'/>"), " 😀  😀 "))
                .isTrue();
        assertThat(takes(restriction("anyURI", "<xs:length value='3'/>"), "a/😀"))
                .isTrue();
        assertThat(takes(restriction("string", "<xs:maxLength value='3'/><xs:enumeration value='a'/>"), "😀"))
                .isFalse();
        assertThat(takes(restriction("string", "<xs:pattern value='\\p{L}{2}'/>"), "𠮷田"))
                .isTrue();
        String union = "<xs:union memberTypes='xs:int'><xs:simpleType>" + three + "</xs:simpleType></xs:union>";
        assertThat(takes(union, "😀😀😀")).isTrue();
        assertThat(takes(union, "😀😀😀😀")).isFalse();
        assertThat(takes("<xs:list><xs:simpleType>" + three + "</xs:simpleType></xs:list>", "x😀y 😀😀"))
                .isTrue();
    }

    @Test
    void patternsTakeLongValues() throws IOException {
        String words = restriction("string", "<xs:pattern value='([a-z]+ ?)*'/>");
        assertThat(takes(words, "word ".repeat(200_000))).isTrue();
        assertThat(takes(words, "word ".repeat(200_000) + "!")).isFalse();
        String binary = restriction("base64Binary", "<xs:pattern value='.+'/><xs:length value='300000'/>");
        assertThat(takes(binary, "AAAA".repeat(100_000))).isTrue();
        assertThat(takes(binary, "AAA!".repeat(100_000))).isFalse();
        assertThatThrownBy(() -> takes(restriction("language", ""), "a" + "-a".repeat(10_000)))
                .hasMessageContainingAll("line 1, column 1", "more than 20000 characters");
    }

    @Test
    void patternsMeanTheSameForLongValuesAsForShort() throws IOException {
        Random random = new Random(3);
        String[] atoms =
                "a b . \\d \\W \\s \\i \\C [a-c-[b]] [^a1] [a\\-] [-a] [+-] \\p{Lu} \\P{IsBasicLatin} \\. ^ $ (a|b1|) (a*b)"
                        .split(" ");
        String[] counts = {"", "", "?", "*", "+", "{2}", "{0,2}", "{1,}"};
        String padding = "#".repeat(600);
        for (int round = 0; round < 60; round++) {
            String pattern = Stream.generate(
                            () -> atoms[random.nextInt(atoms.length)] + counts[random.nextInt(counts.length)])
                    .limit(2)
                    .collect(Collectors.joining());
            XmlSchema schema = schema("<xs:element name='e'><xs:simpleType>"
                    + restriction("string", "<xs:pattern value='(#{600})?!" + pattern + "'/>")
                    + "</xs:simpleType></xs:element>");
            for (int i = 0; i < 20; i++) {
                String value = random.ints(random.nextInt(4), 0, 10)
                        .mapToObj(c -> "aab1 -.É^c".substring(c, c + 1))
                        .collect(Collectors.joining());
                assertThat(errors(schema, "<e>" + padding + "!" + value + "</e>"))
                        .as(pattern + " on " + value)
                        .hasSameSizeAs(errors(schema, "<e>!" + value + "</e>"));
            }
        }
    }

    private static String keyed(String type, String constraints) {
        return "<xs:element name='r'><xs:complexType><xs:choice minOccurs='0' maxOccurs='unbounded'><xs:element ref='r'/>"
                + "<xs:element name='i'><xs:complexType><xs:sequence>"
                + "<xs:element name='v' type='xs:" + type + "' minOccurs='0' maxOccurs='2' default='1'/></xs:sequence>"
                + "<xs:attribute name='k' type='xs:" + type + "'/><xs:attribute name='to' type='xs:" + type + "'/>"
                + "<xs:attribute name='d' default='x'/></xs:complexType></xs:element></xs:choice></xs:complexType>"
                + constraints + "</xs:element>";
    }

    private static String constraint(String kind, String selector, String... fields) {
        return "<xs:" + kind + (kind.equals("keyref") ? " name='ref' refer='key'>" : " name='key'>")
                + "<xs:selector xpath='" + selector + "'/>"
                + Stream.of(fields)
                        .map(field -> "<xs:field xpath='" + field + "'/>")
                        .collect(Collectors.joining())
                + "</xs:" + kind + ">";
    }

    @Test
    void keysAreComparedByValue() throws IOException {
        for (String row : List.of(
                "decimal|1.50|+01.5|15",
                "int|0|-0|10",
                "double|1e1|10|INF",
                "boolean|1|true|0",
                "token|a b| a  b|ab",
                "hexBinary|0a|0A|0b",
                "QName|p:a|q:a|a",
                "duration|P1DT1S|PT24H1.0S|P1M",
                "time|12:00:00Z|13:00:00+01:00|12:00:00",
                "dateTime|2020-01-01T00:00:00Z|2019-12-31T23:00:00.0-01:00|2020-01-01T00:00:00",
                "date|2020-01-01Z|2020-01-01+00:00|2020-01-02Z",
                "NMTOKENS|a b|a  b|b a")) {
            String[] cells = row.split("\\|");
            XmlSchema schema =
                    schema(keyed(cells[0], constraint("unique", "i", "@k")).replace(" default='1'", ""));
            String document = "<r xmlns:p='u' xmlns:q='u'>\n<i k='%s'/>\n<i k='%s'/>\n<i k='%s'/></r>";
            assertThat(errors(schema, document.formatted(cells[1], cells[2], cells[3])))
                    .as(row)
                    .singleElement()
                    .asString()
                    .startsWith("line 3, column 1: cvc-identity-constraint.4.1");
        }
    }

    @Test
    void keysAgreeWithTheJdk() throws IOException, SAXException {
        Random random = new Random(5);
        for (String constraints : List.of(
                constraint("unique", ".//i", "@k", "@d"),
                constraint("key", "i | r/i", "attribute::k"),
                constraint("unique", "./*", "v"),
                constraint("unique", "i/v", "."),
                constraint("key", "child::i", "@k | v"),
                constraint("unique", "i", "@k") + constraint("keyref", "i", "@to"))) {
            String body = keyed("int", constraints);
            XmlSchema ours = schema(body);
            Schema jdk = SchemaFactory.newDefaultInstance()
                    .newSchema(new StreamSource(new StringReader(XS + ">" + body + "</xs:schema>")));
            for (int round = 0; round < 100; round++) {
                String document =
                        Stream.generate(() -> item(random)).limit(3).collect(Collectors.joining("", "<r>", "</r>"));
                assertThat(errors(ours, document).isEmpty())
                        .as(constraints + document)
                        .isEqualTo(isValid(jdk, document));
            }
        }
    }

    private static String item(Random random) {
        return "<i" + (random.nextInt(5) > 0 ? " k='" + random.nextInt(4) + "'" : "")
                + (random.nextInt(3) == 0 ? " to='0" + random.nextInt(4) + "'" : "") + ">"
                + List.of("", "", "", "<v/>", "<v>1</v>", "<v>2</v>", "<v>3</v><v>4</v>")
                        .get(random.nextInt(7)) + "</i>";
    }

    private static boolean isValid(Schema schema, String document) throws IOException {
        try {
            schema.newValidator().validate(new StreamSource(new StringReader(document)));
            return true;
        } catch (SAXException invalid) {
            return false;
        }
    }

    @Test
    void aKeyrefSeesTheKeysWithinItsElement() throws IOException {
        XmlSchema schema = schema(keyed("int", constraint("unique", "i", "@k") + constraint("keyref", "i", "@to")));
        assertThat(errors(schema, "<r><i to='1'/><i k='2'/><r><i k='1'/><i k='2'/></r></r>"))
                .isEmpty();
        assertThat(errors(schema, "<r><i k='1'/><r>\n<i to='1'/></r></r>"))
                .singleElement()
                .asString()
                .startsWith("line 2, column 1");
        String many = IntStream.range(0, 100_000)
                .mapToObj(i -> "<i k='" + i + "' to='" + (i + 1) + "'/>")
                .collect(Collectors.joining());
        assertThat(errors(schema, "<r>" + many + "</r>"))
                .singleElement()
                .asString()
                .contains("[100000]");
    }

    @Test
    void typesAreFoundHoweverTheyAreDeclared() throws IOException {
        String one = restriction("string", "<xs:maxLength value='1'/>");
        Files.writeString(
                folder.resolve("chameleon.xsd"),
                XS + "><xs:simpleType name='one'>" + one + "</xs:simpleType>"
                        + "<xs:group name='g'><xs:sequence><xs:element name='local' type='one'/></xs:sequence></xs:group></xs:schema>");
        Files.writeString(
                folder.resolve("old.xsd"),
                XS + " targetNamespace='u'><xs:simpleType name='redone'>" + restriction("string", "")
                        + "</xs:simpleType><xs:element name='old' type='redone' xmlns='u'/></xs:schema>");
        Path main = Files.writeString(folder.resolve("main.xsd"), XS + """
                 targetNamespace='u' xmlns:u='u'><xs:include schemaLocation='chameleon.xsd'/>
                <xs:redefine schemaLocation='old.xsd'><xs:simpleType name='redone'>
                  <xs:restriction base='u:redone'><xs:maxLength value='1'/></xs:restriction></xs:simpleType></xs:redefine>
                <xs:element name='head' type='u:one'/><xs:element name='member' substitutionGroup='u:head'/>
                <xs:element name='any'/><xs:attribute name='a' type='u:one'/>
                <xs:complexType name='base'><xs:choice><xs:group ref='u:g'/><xs:element ref='u:head'/></xs:choice></xs:complexType>
                <xs:element name='derived'><xs:complexType><xs:complexContent><xs:extension base='u:base'>
                  <xs:sequence><xs:any namespace='##other' processContents='skip' minOccurs='0'/></xs:sequence>
                </xs:extension></xs:complexContent></xs:complexType></xs:element>
                <xs:complexType name='text'><xs:simpleContent><xs:extension base='xs:string'/></xs:simpleContent></xs:complexType>
                <xs:element name='narrowed'><xs:complexType><xs:simpleContent>
                  <xs:restriction base='u:text'><xs:maxLength value='1'/></xs:restriction>
                </xs:simpleContent></xs:complexType></xs:element></xs:schema>""");
        XmlSchema schema =
                XmlSchema.xsd(XmlInput.of(main), XmlOptions.defaults().withResolver(XmlResolver.filesUnder(folder)));
        for (String content : List.of(
                "<u:old>%s</u:old>",
                "<u:narrowed>%s</u:narrowed>",
                "<x u:a='%s'/>",
                "<x i:type='u:one'>%s</x>",
                "<u:derived><u:member>%s</u:member></u:derived>",
                "<u:derived><local>%s</local><o:x xmlns:o='o'><u:head>😀😀</u:head></o:x></u:derived>")) {
            String document =
                    "<u:any xmlns:u='u' xmlns:i='http://www.w3.org/2001/XMLSchema-instance'>" + content + "</u:any>";
            assertThat(errors(schema, document.formatted("😀"))).as(content).isEmpty();
            assertThat(errors(schema, document.formatted("😀😀"))).as(content).hasSize(1);
        }
    }

    @Test
    void everyBuiltInTypeCanBeAKey() throws IOException {
        for (String type : ("anySimpleType string language Name ID IDREFS ENTITIES anyURI QName float unsignedByte"
                        + " gMonth gYear dateTime duration base64Binary")
                .split(" ")) {
            XmlSchema schema = schema(keyed(type, constraint("unique", "i", "@k"))
                    .replace(" default='1'", "")
                    .replaceFirst("<xs:attribute name='to'[^>]*>", ""));
            assertThat(errors(schema, "<r><i k='x:😀'/><i k=''/><i k='x:😀'/></r>"))
                    .as(type)
                    .filteredOn(error -> error.contains("Duplicate"))
                    .hasSize(1);
        }
    }

    @Test
    void anImportWithNoLocationIsGivenOrAskedFor() throws IOException {
        XmlInput main =
                XmlInput.ofText(XS + " xmlns:b='urn:b'><xs:import namespace='urn:b'/><xs:import namespace='unused'/>"
                        + "<xs:element name='a' type='b:t'/></xs:schema>");
        XmlInput types = XmlInput.ofText(XS + " targetNamespace='urn:b'><xs:simpleType name='t'>"
                + restriction("string", "<xs:length value='1'/>") + "</xs:simpleType></xs:schema>");
        XmlInput more = XmlInput.ofText(XS + " targetNamespace='urn:b'><xs:element name='c'/></xs:schema>");
        Files.writeString(
                folder.resolve("b.xsd"),
                XS + " targetNamespace='urn:b'><xs:simpleType name='t'>"
                        + restriction("string", "<xs:length value='1'/>") + "</xs:simpleType></xs:schema>");
        Path catalog = Files.writeString(
                folder.resolve("catalog.xml"),
                "<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'><uri name='urn:b' uri='b.xsd'/></catalog>");
        XmlOptions asking =
                XmlOptions.defaults().withResolver(XmlResolver.catalog(catalog).or(XmlResolver.filesUnder(folder)));
        XmlSchema joined = XmlSchema.xsd(List.of(main, more, types), XmlOptions.defaults());
        for (XmlSchema schema :
                List.of(XmlSchema.xsd(main, asking), joined, XmlSchema.xsd(List.of(types, main), asking))) {
            assertThat(errors(schema, "<a>😀</a>")).isEmpty();
            assertThat(errors(schema, "<a>ab</a>")).hasSize(1);
        }
        assertThat(errors(joined, "<c xmlns='urn:b'/>")).isEmpty();
        assertThatThrownBy(() -> XmlSchema.xsd(main)).hasMessageContainingAll("line 1", "b:t");
    }

    @Test
    void theValuesInASchemaCountCharactersToo() throws IOException {
        String types = "<xs:simpleType name='t'>"
                + restriction("string", "<xs:length value='3'/><xs:pattern value='.[😀b].*'/>")
                + "</xs:simpleType><xs:element name='id'><xs:simpleType>"
                + restriction("ID", "<xs:maxLength value='2'/>")
                + "</xs:simpleType></xs:element>";
        XmlSchema schema = schema(types + "<xs:element name='d' type='t' default='x😀y'/>"
                + "<xs:element name='f' type='t' fixed='x😀y'/><xs:element name='e'><xs:simpleType>"
                + "<xs:restriction base='t'><xs:enumeration value='x😀y'/></xs:restriction></xs:simpleType></xs:element>"
                + "<xs:element name='a'><xs:complexType><xs:attribute name='v' type='t' default='x😀y'/>"
                + "</xs:complexType></xs:element>");

        for (String good : List.of("<d/>", "<d>abc</d>", "<f/>", "<f>x😀y</f>", "<e>x😀y</e>", "<a/>", "<id>ab</id>")) {
            assertThat(errors(schema, good)).as(good).isEmpty();
        }
        for (String bad : List.of("<d>abcd</d>", "<f>a😀b</f>", "<e>abc</e>", "<a v='ab'/>", "<id>abc</id>")) {
            assertThat(errors(schema, bad)).as(bad).hasSize(1);
        }
        for (String value : List.of("x😀", "x😀yz", "😀yz")) {
            assertThatThrownBy(() -> schema(types + "<xs:element name='d' type='t' default='" + value + "'/>"))
                    .hasMessageContaining("e-props-correct");
        }
    }

    @Test
    void aCountedGroupIsMatchedWithoutBacktracking() throws IOException {
        String words = restriction("string", "<xs:pattern value='([a-z]{1,10} ?){1,20}!'/>");

        assertThat(takes(words, "a".repeat(60))).isFalse();
        assertThat(takes(words, "a".repeat(60) + "!")).isTrue();
    }
}
