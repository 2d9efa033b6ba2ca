package dev.lockstep.xml.binding;

import static dev.lockstep.xml.binding.Bound.XSI;
import static dev.lockstep.xml.binding.Bound.utf8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.Bytes;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class BindingValuesTest {
    private static final String ALL = """
            <all><yes> 1 </yes><small>-128</small><port>65535</port><big>9223372036854775807</big><letter>é</letter>
            <ratio>0.1</ratio><nan>NaN</nan><text> a<b>&lt;</b><![CDATA[c]]><!--x--> </text><raw>€</raw>
            <kind> multi polygon </kind><price>1.50</price><huge>99999999999999999999</huge>
            <id>00000000-0000-0001-0000-000000000002</id><link> urn:x </link><at>2024-02-29T01:00:00.5+01:00</at>
            <took>PT1M</took><published>Thu, 29 Feb 2024 00:00:00 GMT</published><day>1.2.2024</day><blob>aG k=</blob>
            <key>0aFF</key><keys>01</keys><shorts>1</shorts><keys>02</keys><shorts>-2</shorts><spare>03</spare>
            <count>4</count><total>5000000000</total><share>0.25</share><note/><width>3m</width><height>4m</height>
            <times>1970-01-01T00:00:01.25Z</times><times>1970-01-01T00:00:02.75Z</times><words>a b</words></all>""";

    private static void assertAll(Bound.Types all) {
        assertThat(List.of(all.yes(), all.small(), all.port(), all.big(), all.letter(), all.ratio(), all.nan()))
                .isEqualTo(List.of(true, (byte) -128, (short) -1, Long.MAX_VALUE, 'é', 0.1f, Double.NaN));
        assertThat(List.of(all.text(), all.raw(), all.kind(), all.price(), all.huge(), all.link(), all.blob()))
                .hasToString("[ a<c , €, AREA, 1.50, 99999999999999999999, urn:x, hi]");
        assertThat(all.id()).isEqualTo(new UUID(1, 2));
        assertThat(all.at()).isEqualTo("2024-02-29T00:00:00.5Z");
        assertThat(all.published()).isEqualTo("2024-02-29T00:00:00Z");
        assertThat(all.took()).isEqualTo(Duration.ofMinutes(1));
        assertThat(all.day()).isEqualTo(LocalDate.of(2024, 2, 1));
        assertThat(all.key()).containsExactly(10, -1);
        assertThat(all.keys()).containsExactly(new byte[] {1}, new byte[] {2});
        assertThat(all.spare().orElseThrow()).containsExactly(3);
        assertThat(all.count()).hasValue(4);
        assertThat(all.total()).hasValue(5_000_000_000L);
        assertThat(all.share()).hasValue(0.25f);
        assertThat(all.note().map(Bytes::length)).hasValue(0);
        assertThat(all.shorts()).containsExactly((short) 1, (short) -2);
        assertThat(all.times()).containsExactly(Instant.ofEpochMilli(1250), Instant.ofEpochMilli(2750));
        assertThat(all.width()).isEqualTo(3);
        assertThat(all.height()).hasValue(4);
        assertThat(all.words()).isEqualTo(List.of(List.of("a", "b")));
    }

    private static Object throughSerialization(Object value) throws Exception {
        var bytes = new ByteArrayOutputStream();
        try (var out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        }
        return new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    }

    @Test
    void aViewAndAValueGiveEveryType() throws IOException {
        Bound.Types value = BoundTypesXml.read(utf8(ALL));
        List<Bound.Types> kept = new ArrayList<>();
        BoundTypesXml.forEachView(utf8(ALL), view -> {
            assertAll(view);
            assertThat(view).hasToString(value.toString());
            kept.add(BoundTypesXml.copyOf(view));
        });
        assertAll(value);
        assertThat(kept).containsExactly(value);
        assertThat(BoundTypesXml.copyOf(value)).isSameAs(value);
    }

    @Test
    void valuesAreEqualByContentAndSurviveSerialization() throws Exception {
        Bound.Types value = BoundTypesXml.read(utf8(ALL));
        Object copy = throughSerialization(value);
        assertAll((Bound.Types) copy);
        assertThat(copy).isEqualTo(value).hasSameHashCodeAs(value).hasToString(value.toString());
        assertThat(value.toString()).contains("key=0aff, keys=[01, 02]", "spare=Optional[03]");
        for (String part : List.of(">02<", ">03<", ">4<", ">€<", ">0.1<", ">NaN<")) {
            assertThat(BoundTypesXml.read(utf8(ALL.replace(part, ">11<")))).isNotEqualTo(value);
        }
    }

    @Test
    void aValueCannotBeChanged() throws IOException {
        Bound.Types value = BoundTypesXml.read(utf8(ALL));
        value.key()[0] = 0;
        value.keys().get(0)[0] = 0;
        value.spare().orElseThrow()[0] = 0;
        assertThatThrownBy(value.shorts()::clear).isInstanceOf(UnsupportedOperationException.class);
        assertAll(value);
    }

    @Test
    void nothingCarriesOverFromOneRecordToTheNext() throws IOException {
        String xml = "<gpx xmlns='urn:gpx' " + XSI + "><pt lat='1'><n>1</n><ele>2</ele><name>a</name><n>2</n>"
                + "<sats>3</sats></pt><pt lat='2'/><pt lat='3'><ele> </ele><name/><sats/></pt>"
                + "<pt lat='4'><ele i:nil='true'/><name i:nil=' 1 '/><sats i:nil='false'>5</sats></pt></gpx>";
        assertThat(BoundPointXml.readAll(utf8(xml)))
                .map(Object::toString)
                .containsExactly(
                        "Point[ele=OptionalDouble[2.0], latitude=1.0, n=[1, 2], name=Optional[a], sats=3]",
                        "Point[ele=OptionalDouble.empty, latitude=2.0, n=[], name=Optional.empty, sats=7]",
                        "Point[ele=OptionalDouble.empty, latitude=3.0, n=[], name=Optional[], sats=7]",
                        "Point[ele=OptionalDouble.empty, latitude=4.0, n=[], name=Optional.empty, sats=5]");
    }

    @Test
    void recordsInRecordsComeInnerFirst() throws IOException {
        String xml = "<r><device id='1'><list><device id='2'/><device id='3'/></list></device></r>";
        List<Bound.Device> devices = BoundDeviceXml.readAll(utf8(xml));
        assertThat(devices).map(Bound.Device::id).containsExactly(2, 3, 1);
        assertThat(devices.get(2).children()).isEqualTo(devices.subList(0, 2));
    }

    @Test
    void theDeepestValueCanBeComparedPrintedAndSerialized() throws Exception {
        Bound.Names value = BoundNamesXml.read(
                utf8("<n>" + "<BoundNamesXml>".repeat(256) + "</BoundNamesXml>".repeat(256) + "</n>"));
        assertThat(throughSerialization(value))
                .isEqualTo(value)
                .hasSameHashCodeAs(value)
                .hasToString(value.toString());
    }

    @Test
    void aChoiceKeepsDocumentOrder() throws IOException {
        String xml = "<suite><pass ms='1'/><fail>no</fail><meta><title>a<i>b</i></title></meta><pass ms='2'/></suite>";
        assertThat(BoundSuiteXml.read(utf8(xml)))
                .hasToString("Suite[outcomes=[Pass[millis=1], Fail[why=no], Pass[millis=2]], title=Optional[ab]]");
    }

    @Test
    void namesMatchByNamespaceAndConditionsByValue() throws IOException {
        String xml =
                "<feed xmlns='urn:rss' xmlns:x='urn:atom'><item x:link='no' link='1'><x:link href='2'/><link>3</link>"
                        + "<link xmlns='urn:atom' rel='self %+' href='4'/><p>5<b>6<b>7</b></b>8</p><b>9</b></item></feed>";
        assertThat(BoundItemXml.read(utf8(xml)))
                .hasToString("Item[attribute=Optional[1], bold=[67, 7, 9], link=Optional[3], links=[2, 4], "
                        + "own=Optional[58], self=Optional[4]]");
    }

    @Test
    void anyNameAndAnyDefaultWillDo() throws IOException {
        assertThat(BoundNamesXml.read(utf8("<n><source>B</source></n>")))
                .hasToString(
                        "Names[$copyOf=\"\\u000a $S */ é, BoundNamesXml=[], blank=, dev=4, hash=2, java=3, other=C, "
                                + "serialVersionUID=5, slots=A, source=Optional[B], that=1]");
    }
}
