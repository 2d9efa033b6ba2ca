package dev.lockstep.xml.binding;

import static dev.lockstep.xml.binding.Bound.utf8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.annotations.At;
import dev.lockstep.annotations.OuterXml;
import dev.lockstep.annotations.XmlBinding;
import java.io.IOException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code other()} and outer XML. */
class OtherElementsTest {
    @XmlBinding(value = "/e", strict = true)
    record Entry(
            @At("title[@main='1']") Optional<String> title,
            @At("other()") @OuterXml List<String> extensions,
            @At("box/other()") @OuterXml Optional<String> boxed) {}

    @XmlBinding(value = "/p", namespace = "urn:p", strict = true)
    record Line(List<Piece> pieces) {}

    sealed interface Piece {}

    record Br() implements Piece {}

    @At("other()")
    record Other(@At(".") @OuterXml String xml) implements Piece {}

    @XmlBinding("/r")
    record Apart(@At("a") @OuterXml String a, @At("other()") List<Integer> numbers) {}

    @Test
    void takesWhatNoPathNames() {
        assertThat(Pushed.outcome(
                        OtherElementsTestEntryXml.binder(),
                        "<e xmlns:q='urn:q'><q:title k='&lt;'>a<!--c--><title/></q:title><title main='1'>T</title>"
                                + "<box><title/></box><x></x></e>"))
                .isEqualTo(
                        "Entry[title=Optional[T], extensions=[<q:title xmlns:q=\"urn:q\" k=\"&lt;\">a<!--c--><title/>"
                                + "</q:title>, <x xmlns:q=\"urn:q\"></x>], boxed=Optional[<title xmlns:q=\"urn:q\"/>]]");
    }

    @Test
    void aNameWhoseTestFailsIsNotAnother() {
        assertThatThrownBy(() -> OtherElementsTestEntryXml.read(utf8("<e><title/></e>")))
                .hasMessageContaining("the binding is strict");
    }

    @Test
    void anAlternativeKeepsItsPlaceItsNamespaceAndItsNil() throws IOException {
        Line line = new Line(List.of(new Other("<br/>"), new Br(), new Other("<n " + Bound.XSI + " i:nil='true'/>")));

        String written = Pushed.written(OtherElementsTestLineXml.binder(), line);

        assertThat(OtherElementsTestLineXml.read(utf8(written)).pieces())
                .satisfiesExactly(
                        first -> assertThat(((Other) first).xml())
                                .startsWith("<br")
                                .doesNotContain("urn:p"),
                        second -> assertThat(second).isEqualTo(new Br()),
                        third -> assertThat(((Other) third).xml()).contains("i:nil=\"true\""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            ''         ~ it is not one element
            text       ~ it is not one element
            <a/><b/>   ~ it is not one element
            <a>        ~ it is not well-formed
            <title/>   ~ a path names <title>
            <box/>     ~ a path names <box>
            """)
    void whatWouldNotReadBackIsRefused(String markup, String reason) {
        Entry entry = new Entry(Optional.empty(), List.of(markup), Optional.empty());
        assertThatThrownBy(() -> Pushed.written(OtherElementsTestEntryXml.binder(), entry))
                .hasMessageContaining("extensions[0]: " + reason);
    }

    @Test
    void eachAloneIsOnlyRead() {
        assertThat(Pushed.outcome(OtherElementsTestApartXml.binder(), "<r><b>1</b><a k='v'>x</a><c>2</c></r>"))
                .isEqualTo("Apart[a=<a k=\"v\">x</a>, numbers=[1, 2]]");
        assertThat(OtherElementsTestApartXml.class.getDeclaredMethods())
                .extracting(Method::getName)
                .doesNotContain("write");
    }
}
