package dev.lockstep.xml;

import static dev.lockstep.xml.Trace.utf8;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.Status;
import dev.lockstep.annotations.XmlBinding;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Several documents on one input. */
class SequenceTest {
    private static final XmlOptions SEQUENCE = XmlOptions.defaults().withSequence(true);
    private static final XmlBinder<Page> PAGES = SequenceTestPageXml.withOptions(SEQUENCE);

    @XmlBinding("/page")
    interface Page {
        int n();
    }

    @XmlBinding("/page/line")
    interface Line {}

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "\r\n<?xml version='1.0' encoding='utf-8'?>\n",
                "<!-- end -->\n\ufeff<?xml version='1.0' encoding='US-ASCII'?>",
                "<!DOCTYPE page [<!ENTITY unused 'x'>]>"
            })
    void eachIsReadInTurn(String between) throws IOException {
        var xml = new StringBuilder();
        for (int n = 0; n < 5; n++) {
            xml.append(between).append("<page xmlns:p='urn:p'><n>" + n + "</n></page>");
        }
        byte[] bytes = utf8(xml + "\n<!-- no more -->");

        assertThat(PAGES.readAll(bytes)).extracting(Page::n).containsExactly(0, 1, 2, 3, 4);
        assertThat(Trace.outcome(SEQUENCE, bytes)).endsWith("END_DOCUMENT");
        assertThat(Trace.outcome(bytes)).contains("ERROR");
    }

    @Test
    void aDocumentIsDeliveredWithItsLastByteAndThereMayBeNone() throws IOException {
        List<Page> pages = new ArrayList<>();
        XmlRecordParser parser = PAGES.parser(pages::add);
        for (int n = 1; n <= 4; n++) {
            assertThat(parser.feed(utf8("<?xml version='1.0'?><page><n>7</n></page>")))
                    .isEqualTo(Status.NEED_MORE);
            assertThat(pages).hasSize(n);
        }

        assertThat(parser.end()).isEqualTo(Status.DONE);
        assertThat(PAGES.readAll(new byte[0])).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <!DOCTYPE a [<!ENTITY e 'x'>]><a>&e;</a><a>&e;</a> | 1:44@43 ERROR the entity &e; is not declared
            <a xmlns:p='urn:p'/><p:a/> | 1:21@20 ERROR the prefix of 'p:a' is not declared
            <a/>text<a/> | 1:5@4 ERROR text is not allowed before the root
            <a/>\ufefe<a/> | 1:5@4 ERROR text is not allowed before the root
            <a/><?xml version='1.0'?> | the document has no root element
            <a/><?xml version='1.0'?><?xml version='1.0'?><a/> | 1:26@25 ERROR the XML declaration must be
            <a/><a> | the document ends before the end tag of <a>
            <a/><?xml version='1.0' encoding='latin1'?><a/> | 1:5@4 ERROR this document is in latin1, but the sequence began in UTF-8
            <?xml version='1.0' encoding='latin1'?><a/><a/> | 1:44@43 ERROR this document is in UTF-8, as it declares no other
            """)
    void nothingCarriesOverAndFaultsArePlaced(String xml, String error) throws IOException {
        assertThat(Trace.outcome(SEQUENCE, utf8(xml))).contains(error);
    }

    @Test
    void aLaterRootThatDoesNotFitIsNotPassedOver() {
        assertThatThrownBy(() -> PAGES.readAll(utf8("<page><n>1</n></page><error/>")))
                .isInstanceOf(XmlBindingException.class)
                .hasMessageContaining("the root is <error>");
    }

    @Test
    void norIsADocumentWhoseRecordsAreInAnotherNamespace() throws IOException {
        XmlBinder<Line> lines = SequenceTestLineXml.withOptions(SEQUENCE);
        String good = "<page><line/></page>";
        String bad = "<page><line xmlns='urn:x'/></page>";

        assertThat(lines.readAll(utf8(good + "<page/>" + good))).hasSize(2);
        for (String xml : List.of(good + bad, bad + good)) {
            assertThatThrownBy(() -> lines.readAll(utf8(xml))).hasMessageContaining("the document has no record");
        }
    }

    @Test
    void otherEncodingsServeIfAllAgree() throws IOException {
        String latin = "<?xml version='1.0' encoding='ISO-8859-1'?><page é=''><n>1</n></page>";

        assertThat(PAGES.readAll(latin.repeat(2).getBytes(ISO_8859_1))).hasSize(2);
        assertThat(PAGES.readAll(XmlInput.ofText("<page><n>1</n></page>" + latin)))
                .hasSize(2);
        assertThat(PAGES.readAll("<page><n>1</n></page>".repeat(2).getBytes(UTF_16)))
                .hasSize(2);
    }

    @Test
    void allMayNameOneDtdButShareTheAllowanceForEntities() throws IOException {
        XmlInput dtd = XmlInput.of(utf8("<!--" + "x".repeat(5000) + "-->"));
        XmlOptions options = SEQUENCE.withLimit(XmlLimit.ENTITY_ALLOWANCE, 20_000)
                .withLimit(XmlLimit.ENTITY_AMPLIFICATION, 5)
                .withResolver(request -> Optional.of(dtd));
        String swelling = "<!DOCTYPE a [<!ENTITY e '" + "x".repeat(100) + "'>]><a>" + "&e;".repeat(50) + "</a>";

        assertThat(Trace.outcome(options, utf8("<!DOCTYPE a SYSTEM 'a.dtd'><a/>".repeat(20))))
                .endsWith("END_DOCUMENT");
        assertThat(Trace.outcome(options, utf8(swelling))).endsWith("END_DOCUMENT");
        assertThat(Trace.outcome(options, utf8(swelling.repeat(20)))).contains("ENTITY_AMPLIFICATION");
    }

    @Test
    void eachIsValidatedByItself() throws IOException {
        String doctype = "<!DOCTYPE a [<!ELEMENT a EMPTY><!ATTLIST a id ID #IMPLIED to IDREF #IMPLIED>]>";
        XmlOptions validating = SEQUENCE.withDtdValidation(true);

        assertThat(Trace.outcome(validating, utf8((doctype + "<a id='x' to='x'/>").repeat(3))))
                .endsWith("END_DOCUMENT");
        assertThat(Trace.outcome(validating, utf8(doctype + "<a id='x'/>" + doctype + "<a to='x'/>")))
                .contains("ERROR", "'x'");
    }
}
