package dev.lockstep.xml;

import static dev.lockstep.xml.Trace.utf8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.Bytes;
import dev.lockstep.generated.BadValue;
import dev.lockstep.generated.Numbers;
import dev.lockstep.xml.jaxp.CharDecoder;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The paths that work in words or look back, at every alignment, against plain readings of the same bytes. */
class FastPathsTest {
    private final Random random = new Random(8);

    private String mixed(int length, int asciiRun) {
        StringBuilder text = new StringBuilder();
        while (text.length() < length) {
            text.append(random.nextInt(asciiRun) == 0 ? List.of("é", "€", "😀").get(random.nextInt(3)) : "x");
        }
        return text.toString();
    }

    @Test
    void theEndOfACdataSectionIsRefusedInTextWhereverItIsCut() throws IOException {
        for (int padding : List.of(0, 1, 4089, 4090, 4091, 4092, 4093, 4094)) {
            byte[] bytes = utf8("<a>" + "x".repeat(padding) + "]]></a>");
            List<String> whole = Trace.pull(bytes);
            assertThat(whole.get(whole.size() - 1))
                    .contains("']]>' is not allowed")
                    .contains("1:" + (padding + 6));
            for (int size = 1; size <= 5; size++) {
                Trace.assertSame("by " + size, Trace.push(bytes, size), whole);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {">", "]>", "]] >", "]&#93;>", "]]&gt;", "<![CDATA[]]]]>>", "]]<!---->>", "<b c=']]>'/>>"})
    void otherBracketsAreText(String content) throws IOException {
        assertThat(Trace.pull(utf8("<a>" + content + "</a>"))).last().asString().endsWith("END_DOCUMENT");
    }

    @Test
    void valuesBecomeTheRightStringsInAnyOrder() throws XMLStreamException {
        List<String> values = Stream.generate(() -> mixed(random.nextInt(50), 150))
                .limit(3000)
                .toList();
        StringBuilder xml = new StringBuilder("<r>");
        for (int i = 0; i < values.size(); i += 2) {
            xml.append("<e a='%s' b='%s'/>".formatted(values.get(i), values.get(i + 1)));
        }
        byte[] bytes = utf8(xml + "</r>");
        var factory = new LockstepInputFactory();
        for (XmlInput input : List.of(XmlInput.of(bytes), XmlInput.of(Trace.trickle(bytes, 700)))) {
            XMLStreamReader reader = factory.createXMLStreamReader(input);
            reader.nextTag();
            for (int i = 0; i < values.size(); i += 2) {
                reader.nextTag();
                assertThat(reader.getAttributeValue(1)).isEqualTo(values.get(i + 1));
                assertThat(reader.getAttributeValue(0)).isEqualTo(values.get(i));
                reader.nextTag();
            }
        }
    }

    @Test
    void staxPlacesErrorsInAnXmlInput() throws XMLStreamException {
        XMLStreamReader reader = new LockstepInputFactory()
                .createXMLStreamReader(XmlInput.ofText("<a>\n</b>").withSystemId("urn:doc"));
        reader.nextTag();

        assertThatThrownBy(reader::nextTag).isInstanceOfSatisfying(XMLStreamException.class, error -> {
            assertThat(error.getLocation().getSystemId()).isEqualTo("urn:doc");
            assertThat(error.getLocation().getLineNumber()).isEqualTo(2);
        });
    }

    @Test
    void longTextIsDecoded() {
        CharDecoder chars = new CharDecoder();
        for (int round = 0; round < 2000; round++) {
            String text = mixed(random.nextInt(600), 1 + random.nextInt(300));
            int offset = round % 9;
            byte[] bytes = utf8("y".repeat(offset) + text);
            int count = chars.decode(bytes, offset, bytes.length - offset);
            assertThat(new String(chars.array(), 0, count)).isEqualTo(text);
        }
    }

    @Test
    void linesAreCounted() throws IOException {
        XmlReader reader = new XmlReader();
        for (int round = 0; round < 2000; round++) {
            List<String> units =
                    round % 2 == 0 ? List.of("x", "\n", "\t", "Ċ", "č") : List.of("x", "\n", "\r", "\r\n", "č");
            String text = random.ints(random.nextInt(40), 0, units.size())
                    .mapToObj(units::get)
                    .collect(Collectors.joining());
            reader.open(XmlInput.of(Trace.trickle(utf8("<a>" + text + "</a>"), 1 + random.nextInt(60))));
            while (reader.next() != XmlNode.Kind.END_ELEMENT) {}
            assertThat(reader.line()).isEqualTo((text + "x").lines().count());
        }
    }

    @Test
    void numbersOfEveryLengthAreRead() {
        for (int round = 0; round < 20_000; round++) {
            String digits = random.ints(1 + round % 18, 0, 10)
                    .mapToObj(Integer::toString)
                    .collect(Collectors.joining());
            String before = "9".repeat(random.nextInt(10));
            byte[] whole = utf8(before + digits);
            assertThat(Numbers.readInteger(whole, before.length(), whole.length, 8, true))
                    .isEqualTo(Long.parseLong(digits));

            String decimal = new StringBuilder(digits)
                    .insert(random.nextInt(digits.length() + 1), '.')
                    .insert(0, round % 3 == 0 ? "-" : "")
                    .toString();
            byte[] real = utf8(before + decimal);
            assertThat((Double) Numbers.readDouble(real, before.length(), real.length))
                    .isEqualTo(Double.valueOf(decimal));
            assertThat((Float) Numbers.readFloat(real, before.length(), real.length))
                    .isEqualTo(Float.valueOf(decimal));

            whole[before.length() + random.nextInt(digits.length())] = (byte) "/:\u00b0\u00ba\0".charAt(round % 5);
            assertThatThrownBy(() -> Numbers.readInteger(whole, before.length(), whole.length, 8, true))
                    .isInstanceOf(BadValue.class);
        }
    }

    @Test
    void aViewKeptPastItsTagStaysSafeToRead() throws IOException {
        byte[] bytes = utf8("<!DOCTYPE r [<!ENTITY e '<b c=\"1\"/>'>]><r a='1' long='" + "x".repeat(99) + "'>&e;</r>");
        try (XmlReader reader = new XmlReader().open(XmlInput.of(bytes))) {
            reader.next();
            reader.next();
            Bytes kept = reader.attributeValue(1);
            reader.next();
            assertThat(kept.toString()).isEmpty();
        }
    }
}
