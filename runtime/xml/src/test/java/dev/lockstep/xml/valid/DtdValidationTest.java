package dev.lockstep.xml.valid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.xml.LockstepInputFactory;
import dev.lockstep.xml.LockstepSaxParserFactory;
import dev.lockstep.xml.XmlHandler;
import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.XmlPushParser;
import dev.lockstep.xml.XmlReader;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamReader;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

class DtdValidationTest {
    private static final String LEAVES = "<!ELEMENT a EMPTY><!ELEMENT b EMPTY><!ELEMENT c EMPTY>";
    private static final String LINKED = """
            <!DOCTYPE r [<!ELEMENT r (a,b?,c)+><!ATTLIST a id ID #IMPLIED to IDREFS #IMPLIED>%s]>
            <r>
              <a to='later gone'/><c/>
              <a id='later'/><a/><c/>
              <a id='later'/>
            </r>""".formatted(LEAVES);

    private static XmlOptions validating(List<String> errors) {
        return XmlOptions.defaults()
                .withDtdValidation(true)
                .withValidityHandler(error -> errors.add(error.getMessage()));
    }

    private static List<String> errorsOf(String xml, String external) throws IOException {
        List<String> errors = new ArrayList<>();
        XmlOptions options = validating(errors)
                .withResolver(request ->
                        request.systemId().equals("dtd") ? Optional.of(XmlInput.ofText(external)) : Optional.empty());
        try (XmlReader reader = new XmlReader(options).open(XmlInput.ofText(xml))) {
            reader.nextTag();
            reader.skipSubtree();
        }
        return errors;
    }

    private static List<String> errorsOf(String model, CharSequence content, String more) throws IOException {
        return errorsOf("<!DOCTYPE r [<!ELEMENT r " + model + ">" + LEAVES + more + "]><r>" + content + "</r>", "");
    }

    @Test
    void reportsEveryErrorWhetherPulledOrPushed() throws IOException {
        assertThat(errorsOf(LINKED, ""))
                .containsExactly(
                        "line 4, column 18: <a> is not allowed here in <r>; expected <b> or <c>",
                        "line 5, column 3: the ID 'later' is already used on line 4",
                        "line 6, column 1: <r> ends too soon; expected <b> or <c>",
                        "line 3, column 3: the attribute 'to' of <a> refers to the ID 'gone', which no element has");
        List<String> pushed = new ArrayList<>();
        var parser = new XmlPushParser<String>(validating(pushed), new XmlHandler<String>() {}, "");
        for (byte next : LINKED.getBytes(StandardCharsets.UTF_8)) {
            parser.feed(new byte[] {next});
        }
        parser.end();
        assertThat(pushed).isEqualTo(errorsOf(LINKED, ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            (a)   ~ <a/>&#32; ~ `` ~ a character reference is not allowed in <r>; expected </r>
            (a)   ~ <![CDATA[]]><a/> ~ `` ~ a CDATA section is not allowed
            (a,b) ~ <c/><b/> ~ `` ~ <c> is not allowed here in <r>; expected <a>
            (a,b,c) ~ <c/> ~ `` ~ <c> is not allowed here
            (#PCDATA|a)* ~ x<z/> ~ `` ~ <z> is not declared, nor allowed in <r>; expected text, <a> or </r>
            EMPTY ~ &e; ~ <!ENTITY e ''> ~ is declared EMPTY, but holds a reference
            EMPTY ~ <!----><?p?> ~ `` ~ is declared EMPTY, but holds a comment
            (a)   ~ &e; ~ <!ENTITY e SYSTEM 'e'> ~ &e; was not read
            ANY   ~ &e; ~ <!ENTITY % p ''>%p; ~ &e; is not declared
            ANY   ~ <z/> ~ <!ENTITY % p SYSTEM 'p'>%p; ~ %p; ('p') was not read
            ANY   ~ <a xmlns:p='u'/> ~ `` ~ 'xmlns:p' is not declared for <a>
            ANY   ~ <a xmlns='v'/> ~ <!ATTLIST a xmlns CDATA #FIXED 'u'> ~ expected its fixed value 'u'
            ANY   ~ <a/> ~ <!ATTLIST a x CDATA #REQUIRED> ~ lacks the required attribute 'x'
            ANY   ~ <a x='p:q'/> ~ <!ATTLIST a x ID #IMPLIED> ~ expected a name (ID) without a colon
            ANY   ~ <a x='p&#9;q'/> ~ <!ATTLIST a x NMTOKENS #IMPLIED> ~ expected one or more name tokens
            ANY   ~ <a x='z'/> ~ <!ATTLIST a x (p|q) 'p'> ~ is 'z'; expected 'p' or 'q'
            ANY   ~ <a/> ~ <!ATTLIST a x IDREF 'p'> ~ refers to the ID 'p'
            ANY   ~ <a/> ~ <!ATTLIST a x ENTITY 'p'> ~ not declared as an unparsed
            ANY   ~ <a/> ~ <!ATTLIST a x (p|q) 'z'> ~ has the default 'z'
            ANY   ~ `` ~ <!ATTLIST a x (p|p) #IMPLIED> ~ lists 'p' twice
            ANY   ~ `` ~ <!NOTATION n SYSTEM ''><!NOTATION n SYSTEM ''> ~ 'n' is declared twice
            ANY   ~ `` ~ <!ATTLIST a x NOTATION (n) #IMPLIED><!NOTATION n SYSTEM ''> ~ the element is declared EMPTY
            """)
    void oneMistakeIsOneError(String model, String content, String more, String reason) throws IOException {
        assertThat(errorsOf(model, content, more)).singleElement().asString().contains(reason);
    }

    @Test
    void aStandaloneDocumentMayNotRelyOnItsExternalDtd() throws IOException {
        String dtd = "<!ELEMENT r (a)><!ATTLIST a x CDATA 'd' y NMTOKEN #IMPLIED>" + LEAVES;
        String xml = "<?xml version='1.0' standalone='%s'?><!DOCTYPE r SYSTEM 'dtd'><r> <a y=' t'/> </r>";
        assertThat(errorsOf(xml.formatted("no"), dtd)).isEmpty();
        assertThat(errorsOf(xml.formatted("yes"), dtd)).hasSize(3).allMatch(error -> error.contains("standalone"));
    }

    @Test
    void mergingCdataDoesNotHideIt() throws IOException {
        List<String> errors = new ArrayList<>();
        String xml = "<!DOCTYPE r [<!ELEMENT r (a)>" + LEAVES + "]><r><![CDATA[]]><a><![CDATA[]]></a><![CDATA[ ]]></r>";
        try (XmlReader reader = new XmlReader(validating(errors).withCdataMerged(true)).open(XmlInput.ofText(xml))) {
            reader.nextTag();
            reader.skipSubtree();
        }
        assertThat(errors).hasSize(3);
    }

    @Test
    void aMissingDtdIsOneError() throws IOException {
        assertThat(errorsOf("<r><a/></r>", "")).singleElement().asString().contains("no DOCTYPE");
        assertThat(errorsOf("<!DOCTYPE r SYSTEM 'x'><r><a/></r>", ""))
                .singleElement()
                .asString()
                .contains("'x' was not read");
    }

    @Test
    void modelsMatchAsRegularExpressionsDo() throws IOException {
        Random random = new Random(1);
        for (int round = 0; round < 300; round++) {
            String model = "(" + particle(random, 3) + ")";
            Pattern pattern = Pattern.compile(model.replace(",", ""));
            for (int i = 0; i < 12; i++) {
                String children = random.ints(random.nextInt(5), 'a', 'd')
                        .mapToObj(Character::toString)
                        .collect(Collectors.joining());
                assertThat(errorsOf(model, children.replaceAll(".", "<$0/>"), "")
                                .isEmpty())
                        .as("%s on %s", model, children)
                        .isEqualTo(pattern.matcher(children).matches());
            }
        }
    }

    private static String particle(Random random, int depth) {
        String body = depth == 0 || random.nextInt(3) == 0
                ? Character.toString('a' + random.nextInt(3))
                : "(" + particle(random, depth - 1) + (random.nextBoolean() ? "|" : ",") + particle(random, depth - 1)
                        + ")";
        return body + List.of("", "", "?", "*", "+").get(random.nextInt(5));
    }

    @Test
    void takesHugeDeepAndAmbiguousModels() throws IOException {
        assertThat(errorsOf("(".repeat(9000) + "a" + ")*".repeat(9000), "<a/>".repeat(1000), ""))
                .isEmpty();
        assertThat(errorsOf("(" + "a,".repeat(50_000) + "b)", "<a/>".repeat(50_000) + "<b/>", ""))
                .isEmpty();
        // In full, its deterministic automaton has 2^41 states.
        String model = "((a|b)*,a" + ",(a|b)".repeat(40) + ")";
        String noise = new Random(1)
                .ints(10_000, 0, 2)
                .mapToObj(bit -> bit == 0 ? "<a/>" : "<b/>")
                .collect(Collectors.joining());
        assertThat(errorsOf(model, noise + "<a/>" + "<b/>".repeat(40), "")).isEmpty();
        assertThat(errorsOf(model, noise + "<b/>".repeat(41), "")).hasSize(1);
    }

    @Test
    void staxReportsOrThrows() throws Exception {
        XMLInputFactory factory = new LockstepInputFactory();
        factory.setProperty(XMLInputFactory.IS_VALIDATING, true);
        assertThatThrownBy(() -> drain(factory)).hasMessageContaining("<a> is not allowed here");
        List<Integer> lines = new ArrayList<>();
        factory.setXMLReporter((message, type, error, at) -> lines.add(at.getLineNumber()));
        drain(factory);
        assertThat(lines).containsExactly(4, 5, 6, 3);
    }

    private static void drain(XMLInputFactory factory) throws Exception {
        XMLStreamReader reader = factory.createXMLStreamReader(new StringReader(LINKED));
        while (reader.hasNext()) {
            reader.next();
        }
    }

    @Test
    void saxValidatesAgainstTheDtdOrASchema() throws Exception {
        List<String> log = new ArrayList<>();
        DefaultHandler handler = new DefaultHandler() {
            @Override
            public void error(SAXParseException error) {
                log.add("line " + error.getLineNumber());
            }

            @Override
            public void startElement(String namespace, String localName, String name, Attributes attributes) {
                Optional.ofNullable(attributes.getValue("unit")).ifPresent(log::add);
            }
        };
        SAXParserFactory factory = new LockstepSaxParserFactory();
        factory.setValidating(true);
        factory.newSAXParser().parse(new InputSource(new StringReader(LINKED)), handler);
        assertThat(log).containsExactly("line 4", "line 5", "line 6", "line 3");

        log.clear();
        factory.setValidating(false);
        factory.setNamespaceAware(true);
        factory.setSchema(SchemaFactory.newDefaultInstance().newSchema(new StreamSource(new StringReader("""
                <schema xmlns='http://www.w3.org/2001/XMLSchema'><element name='r'>
                <complexType><attribute name='unit' default='m'/></complexType></element></schema>"""))));
        factory.newSAXParser().parse(new InputSource(new StringReader("\n<r x=''/>")), handler);
        assertThat(log).containsExactly("line 2", "m");
    }
}
