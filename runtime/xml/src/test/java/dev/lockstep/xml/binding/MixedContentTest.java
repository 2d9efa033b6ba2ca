package dev.lockstep.xml.binding;

import static dev.lockstep.xml.binding.Bound.utf8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.annotations.At;
import dev.lockstep.annotations.InnerXml;
import dev.lockstep.annotations.XmlBinding;
import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.XmlLimit;
import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.XmlReader;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Inner XML, and text among the alternatives of a list. */
class MixedContentTest {
    @XmlBinding(value = "/post", namespace = "urn:p", strict = true)
    interface Post {
        @InnerXml
        String body();

        @At("body/@lang")
        Optional<String> language();
    }

    @XmlBinding("/r")
    interface Boxes {
        @At("//box")
        @InnerXml
        List<String> boxes();

        @At("box/n")
        List<Integer> numbers();
    }

    @XmlBinding("/doc/p")
    interface Paragraph {
        List<Inline> content();
    }

    @XmlBinding("/doc")
    interface Titled {
        @At("title/*")
        List<Inline> title();

        int year();
    }

    @XmlBinding("/line")
    record Line(List<Piece> pieces, @At("note") @InnerXml Optional<String> note) {}

    sealed interface Piece {}

    @At("text()")
    record Plain(@At(".") String text) implements Piece {}

    record Br() implements Piece {}

    sealed interface Inline {}

    @At("text()")
    non-sealed interface Words extends Inline {
        @At(".")
        String text();
    }

    non-sealed interface Em extends Inline {
        List<Inline> content();
    }

    private static String postWith(String body) throws IOException {
        return Pushed.written(
                MixedContentTestPostXml.binder(),
                MixedContentTestPostXml.builder().body(body).build());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "a &lt; b&#13;",
                " <b q:k='&quot;'>é<i/></b> <q:c xmlns=''><d></d></q:c>",
                "<!--c--><?pi data?><![CDATA[<x>]]>"
            })
    void innerXmlIsWhatAReaderGives(String body) throws IOException {
        String document = "<post xmlns='urn:p' xmlns:q='urn:q'><body lang='en'>" + body + "</body></post>";
        try (XmlReader reader = new XmlReader().open(XmlInput.ofText(document))) {
            reader.nextTag();
            reader.nextTag();
            assertThat(Pushed.outcome(MixedContentTestPostXml.binder(), document))
                    .isEqualTo("Post[body=" + reader.innerXml() + ", language=Optional[en]]");
        }
    }

    @Test
    void otherGettersStillSeeInside() {
        assertThat(Pushed.outcome(MixedContentTestBoxesXml.binder(), "<r><box><n>1</n><box>a</box></box><box/></r>"))
                .isEqualTo("Boxes[boxes=[<n>1</n><box>a</box>, a, ], numbers=[1]]");
    }

    @Test
    void markupThatIsTooLongOrUnknownIsABadRecord() {
        var binder = MixedContentTestBoxesXml.withOptions(XmlOptions.defaults().withLimit(XmlLimit.VALUE_LENGTH, 50));
        assertThat(Pushed.outcome(binder, "<r><box>" + "<a/>".repeat(20) + "</box></r>"))
                .contains("XmlLimit.VALUE_LENGTH");
        assertThat(Pushed.outcome(binder, "<!DOCTYPE r SYSTEM 'r.dtd'><r><box><a b='&e;'/></box></r>"))
                .contains("&e; was not read");
    }

    @Test
    void markupIsWrittenWithItsOwnNamespacesAndNoIndentation() throws IOException {
        String written = postWith("<a><b/></a><!--c--><c xmlns='urn:p'>&amp;</c>");
        assertThat(written).contains("<body><a xmlns=\"\"><b/></a><!--c--><c xmlns=\"urn:p\">&amp;</c></body>");
        String body = MixedContentTestPostXml.read(utf8(written)).body();
        assertThat(postWith(body)).isEqualTo(written);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<a>",
                "a & b",
                "</body>",
                "<p:a/>",
                "</inner-xml>",
                "</inner-xml><inner-xml>",
                "&nbsp;",
                "<!DOCTYPE a>"
            })
    void markupThatIsNotWellFormedIsRefused(String body) {
        assertThatThrownBy(() -> postWith(body))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageStartingWith("Cannot write Post[0].body: it is not well-formed XML at its line 1");
    }

    @Test
    void runsOfTextKeepTheirPlaces() {
        assertThat(Pushed.outcome(
                        MixedContentTestParagraphXml.binder(),
                        "<doc><p>a<!--c-->&amp;<![CDATA[b]]><em>c<em/></em> <em/>d<x>no</x>e</p><p/></doc>"))
                .isEqualTo("Paragraph[content=[Words[text=a&b], Em[content=[Words[text=c], Em[content=[]]]],"
                        + " Words[text= ], Em[content=[]], Words[text=de]]]; Paragraph[content=[]]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"<em><em/></em>", "<em>a</em><em/> &lt;", " "})
    void mixedContentIsWrittenWithoutIndentation(String title) throws IOException {
        String document = "<doc>\n  <title>" + title + "</title>\n  <year>1</year>\n</doc>";
        var binder = MixedContentTestTitledXml.binder();
        assertThat(Pushed.written(binder, binder.read(utf8(document)))).isEqualTo(document);
    }

    @Test
    void recordsHoldMixedContentToo() throws IOException {
        Line line = new Line(List.of(new Plain("a"), new Br(), new Plain("b")), Optional.of("<i/>"));
        String written = Pushed.written(MixedContentTestLineXml.binder(), line);
        assertThat(written).isEqualTo("<line>a<br/>b<note><i/></note></line>");
        assertThat(MixedContentTestLineXml.read(utf8(written))).isEqualTo(line);
    }

    @Test
    void runsThatWouldNotReadBackAreRefused() {
        Words a = () -> "a";
        Words empty = () -> "";
        var binder = MixedContentTestParagraphXml.binder();
        assertThatThrownBy(() -> Pushed.written(binder, () -> List.of(a, a)))
                .hasMessageContaining("content[1]: it follows another run");
        assertThatThrownBy(() -> Pushed.written(binder, () -> List.of(empty))).hasMessageContaining("empty run");
    }
}
