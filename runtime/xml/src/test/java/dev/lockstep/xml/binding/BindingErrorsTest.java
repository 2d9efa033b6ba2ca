package dev.lockstep.xml.binding;

import static dev.lockstep.xml.binding.Bound.XSI;
import static dev.lockstep.xml.binding.Bound.utf8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.lockstep.Status;
import dev.lockstep.xml.XmlBinder;
import dev.lockstep.xml.XmlBindingException;
import dev.lockstep.xml.XmlException;
import dev.lockstep.xml.XmlLimit;
import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.XmlRecordParser;
import dev.lockstep.xml.XmlValidityException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BindingErrorsTest {
    private static String gpx(String points) {
        return "<!DOCTYPE gpx SYSTEM 'unread.dtd'><gpx xmlns='urn:gpx' " + XSI + ">\n" + points + "</gpx>";
    }

    /** The error without a getter being called, which must be the same when the bytes come one at a time. */
    private static XmlBindingException errorOf(XmlBinder<?> binder, String xml) {
        byte[] bytes = utf8(xml);
        var error = catchThrowableOfType(XmlBindingException.class, () -> binder.forEach(bytes, view -> {}));
        XmlRecordParser parser = binder.parser(view -> {});
        for (int i = 0; i < bytes.length; i++) {
            parser.feed(bytes, i, 1);
        }
        assertThat(parser.end()).isEqualTo(Status.FAILED);
        assertThat(parser.failure().message()).isEqualTo(error.getMessage());
        assertThat(parser.failure().offset()).isEqualTo(error.offset());
        return error;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <pt/>                                      | 1  | /gpx/pt        | @lat is missing, and latitude() needs
            <pt lat='1,5'/>                            | 1  | /gpx/pt/@lat   | found "1,5"
            <pt lat=''/>                               | 1  | /gpx/pt/@lat   | found ""
            <pt lat='1&#160;'/>                        | 1  | /gpx/pt/@lat   | found "1<U+00A0>"
            <pt lat='1&x;'/>                           | 1  | /gpx/pt/@lat   | the entity &x; was not read
            <pt lat='1'><sats>9999999999</sats></pt>   | 13 | /gpx/pt/sats   | found "9999999999"
            <pt lat='1'><ele>1</ele><ele>2</ele></pt>  | 25 | /gpx/pt/ele    | only one value for ele()
            <pt lat='1'><ele>1<b/>2</ele></pt>         | 19 | /gpx/pt/ele/b  | only text for ele(), found <b>
            <pt lat='1'><n/></pt>                      | 13 | /gpx/pt/n      | found ""
            <pt lat='1'><n i:nil='true'/></pt>         | 13 | /gpx/pt/n      | an item of n() cannot be nil
            <pt lat='1'><ele i:nil='yes'/></pt>        | 13 | /gpx/pt/ele/@i:nil | found "yes"
            <pt lat='1'><name>a&x;</name></pt>         | 13 | /gpx/pt/name   | the entity &x; was not read
            """)
    void aBadRecordIsPlacedAndCanBeSkipped(String point, int column, String path, String reason) throws IOException {
        String xml = gpx(point + "<pt lat='8' other='&x;'><other>&x;</other></pt>");
        XmlBindingException error = errorOf(BoundPointXml.binder(), xml);
        assertThat(error)
                .hasMessageStartingWith("line 2, column " + column + ": " + path + ": ")
                .hasMessageContaining(reason);
        assertThat(error.path()).isEqualTo(path);

        List<String> skipped = new ArrayList<>();
        var lenient = BoundPointXml.withBadRecordHandler(bad -> skipped.add(bad.getMessage()));
        assertThat(lenient.readAll(utf8(xml))).isEqualTo(BoundPointXml.readAll(utf8(gpx("<pt lat='8'/>"))));
        assertThat(skipped).containsExactly(error.getMessage());
    }

    @Test
    void validatesAlsoWhatTheBindingPassesOver() throws IOException {
        byte[] xml = utf8("""
                <!DOCTYPE gpx [<!ELEMENT gpx ANY><!ELEMENT pt (x)><!ELEMENT x EMPTY>
                <!ATTLIST gpx xmlns CDATA 'urn:gpx'><!ATTLIST pt lat CDATA #IMPLIED>]>
                <gpx><pt lat='1'>stray<x>text</x></pt></gpx>""");
        XmlOptions options = XmlOptions.defaults().withDtdValidation(true);
        List<Long> columns = new ArrayList<>();
        XmlOptions lenient = options.withValidityHandler(error -> columns.add(error.column()));
        assertThat(BoundPointXml.binder().withOptions(lenient).readAll(xml)).hasSize(1);
        assertThat(columns).containsExactly(18L, 26L);
        assertThat(catchThrowableOfType(
                        XmlValidityException.class,
                        () -> BoundPointXml.binder().withOptions(options).readAll(xml)))
                .hasMessageStartingWith("line 3, column 18");
    }

    @Test
    void aLongTextIsCutInTheMessageOnly() {
        String text = "x\n".repeat(40_000);
        XmlBindingException error = errorOf(BoundPointXml.binder(), gpx("<pt lat='1'><ele>" + text + "</ele></pt>"));
        assertThat(error.found()).hasValue(text);
        assertThat(error.getMessage())
                .startsWith("line 2, column 13")
                .hasLineCount(1)
                .hasSizeLessThan(250);
    }

    @Test
    void aConvertersExceptionIsTheCause() {
        assertThat(errorOf(BoundTypesXml.binder(), "<all><width>3</width></all>"))
                .hasMessageEndingWith("/all/width: expected a text that Length reads (it has no unit), found \"3\"")
                .hasRootCauseMessage("it has no unit");
    }

    @Test
    void aFeedsDateSaysWhichAnnotationReadsIt() {
        assertThat(errorOf(BoundTypesXml.binder(), "<all><at>Sun, 29 Dec 2019 12:00:00 GMT</at></all>"))
                .hasMessageContaining("add @Rfc822");
        assertThat(errorOf(BoundTypesXml.binder(), "<all><at>Sunday</at></all>"))
                .hasMessageEndingWith("such as 2024-05-17T09:30:00Z, found \"Sunday\"");
    }

    @Test
    void aGetterWithoutAPathSaysThatItWantsAnElement() {
        assertThat(errorOf(BoundUserXml.binder(), "<user name='a'/>"))
                .hasMessageEndingWith("the child element <name> is missing, and name() needs a value");
    }

    @Test
    void anEnumListsItsSpellings() {
        assertThat(errorOf(BoundTypesXml.binder(), "<all><kind>AREA</kind></all>"))
                .hasMessageEndingWith("expected one of \"WAY\", \"multi polygon\", found \"AREA\"");
    }

    @Test
    void aSecondNestedValueIsRefused() {
        String xml = "<osm><node><main k='a'>1</main><main k='b'>2</main></node></osm>";
        assertThat(errorOf(BoundNodeXml.binder(), xml)).hasMessageContaining("only one value for main()");
    }

    @Test
    void aDocumentThatCannotMatchIsNotEmpty() throws IOException {
        var binder = BoundPointXml.withBadRecordHandler(bad -> {});
        assertThat(errorOf(binder, "<gpx/>").reason())
                .isEqualTo("/gpx: the root is <gpx> in no namespace, but /gpx/pt needs <gpx> in the namespace urn:gpx");
        assertThat(errorOf(binder, gpx("<pt xmlns='urn:old' lat='1'/>")))
                .hasMessageContaining("line 2, column 1")
                .hasMessageContaining("no record: this is <pt> in the namespace urn:old");
        assertThat(errorOf(BoundDeviceXml.binder(), "<r xmlns='urn:d'><a><device/></a></r>")
                        .path())
                .isEqualTo("/r/a/device");
        assertThat(binder.readAll(utf8(gpx("<pt xmlns='urn:old'/><pt lat='1'/>"))))
                .hasSize(1);
        assertThat(binder.readAll(utf8(gpx("<other/>")))).isEmpty();
    }

    @Test
    void strictnessReachesStepsAndNestedBindings() {
        assertThat(errorOf(BoundSuiteXml.binder(), "<suite><x/></suite>")).hasMessageContaining("nothing binds <x>");
        assertThat(errorOf(BoundSuiteXml.binder(), "<suite><meta><x/></meta></suite>")
                        .path())
                .isEqualTo("/suite/meta/x");
        assertThat(errorOf(BoundSuiteXml.binder(), "<suite><pass ms='1'><x/></pass></suite>")
                        .path())
                .isEqualTo("/suite/pass/x");
    }

    @Test
    void readWantsExactlyOne() {
        assertThatThrownBy(() -> BoundPointXml.read(utf8(gpx("")))).hasMessageContaining("found none");
        assertThatThrownBy(() -> BoundPointXml.read(utf8(gpx("<pt lat='1'/>\n<pt lat='2'/>"))))
                .hasMessageContaining("line 3, column 1")
                .hasMessageContaining("found a second");
    }

    @Test
    void malformedXmlIsFatalEvenWhereNothingIsBound() {
        var lenient = BoundPointXml.withBadRecordHandler(bad -> {});
        assertThatThrownBy(() -> lenient.readAll(utf8(gpx("<x><y></x></y>")))).isExactlyInstanceOf(XmlException.class);
        assertThatThrownBy(() -> lenient.read(utf8(gpx("<pt lat='1'/>") + "<")))
                .isExactlyInstanceOf(XmlException.class);
    }

    @Test
    void aGoodRecordInABadOneIsKept() throws IOException {
        List<String> skipped = new ArrayList<>();
        String xml = "<device id='x'><list><device id='2'/></list></device>";
        assertThat(BoundDeviceXml.withBadRecordHandler(bad -> skipped.add(bad.path()))
                        .readAll(utf8(xml)))
                .map(Bound.Device::id)
                .containsExactly(2);
        assertThat(skipped).containsExactly("/device/@id");
    }

    @Test
    void limitsRefuseInWords() {
        assertThat(errorOf(BoundNamesXml.binder(), "<n>" + "<BoundNamesXml>".repeat(5000)))
                .hasMessageEndingWith("nested more than 256 deep");
        assertThat(errorOf(BoundExplosiveXml.binder(), "<e>".repeat(100))).hasMessageContaining("being read at once");
        var small = BoundPointXml.withOptions(XmlOptions.defaults().withLimit(XmlLimit.VALUE_LENGTH, 100));
        assertThat(errorOf(small, gpx("<pt lat='1'><name>" + "x".repeat(101) + "</name></pt>")))
                .hasMessageContaining("XmlLimit.VALUE_LENGTH");
    }
}
