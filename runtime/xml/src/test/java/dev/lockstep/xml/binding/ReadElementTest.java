package dev.lockstep.xml.binding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.annotations.At;
import dev.lockstep.annotations.XmlBinding;
import dev.lockstep.xml.XmlBindingException;
import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.XmlNode;
import dev.lockstep.xml.XmlReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

/** Bindings at the cursor of a reader. */
class ReadElementTest {
    @XmlBinding("/shop/item")
    record Item(@At("@id") int id, Optional<String> name, OptionalInt price) {}

    @XmlBinding("//item[name]")
    interface Named {
        String name();
    }

    @XmlBinding("/shop/item")
    record Placed(@At("../@city") Optional<String> city) {}

    @XmlBinding("/shop")
    record Shop(@At("item") List<Placed> items) {}

    @XmlBinding("/stream/*")
    sealed interface Stanza {
        @At("..")
        record Header(@At("@id") int id) implements Stanza {}

        record Ping() implements Stanza {}
    }

    private static XmlReader at(String name, String xml) throws IOException {
        XmlReader reader = new XmlReader().open(XmlInput.ofText(xml));
        advance(reader, name);
        return reader;
    }

    private static void advance(XmlReader reader, String name) throws IOException {
        XmlNode.Kind kind;
        do {
            kind = reader.next();
        } while (kind != XmlNode.Kind.START_ELEMENT || !reader.name().equals(name));
    }

    private static String place(XmlReader reader) {
        return reader.kind() + " " + reader.name();
    }

    @Test
    void itReadsFromTheStartTagToTheEndTagWhereverThatIs() throws IOException {
        String item = "<item id='1'><item id='9'><x/></item><name>a<b>c</b></name></item><item id='2'/>";
        try (XmlReader reader = at("item", "<a><b>" + item.repeat(50) + "<item id='3'/></b></a>")) {
            for (int i = 0; i < 50; i++) {
                assertThat(ReadElementTestItemXml.readElement(reader))
                        .isEqualTo(new Item(1, Optional.of("ac"), OptionalInt.empty()));
                assertThat(place(reader)).isEqualTo("END_ELEMENT item");
                reader.next();
                assertThat(ReadElementTestItemXml.readElement(reader).id()).isEqualTo(2);
                reader.next();
            }
            assertThat(reader.attribute("id")).contains("3");
        }
    }

    @Test
    void aBadElementIsReadToItsEndSoThatTheNextCanBe() throws IOException {
        try (XmlReader reader = at("item", "<a><item id='x'><y/></item><other><item/></other><item id='2'/></a>")) {
            assertThatThrownBy(() -> ReadElementTestItemXml.readElement(reader))
                    .isInstanceOf(XmlBindingException.class)
                    .hasMessageContaining("/a/item/@id: expected a whole number");
            assertThat(place(reader)).isEqualTo("END_ELEMENT item");
            reader.next();
            assertThatThrownBy(() -> ReadElementTestItemXml.readElement(reader))
                    .hasMessageContaining("/shop/item has no record that binds <other>");
            assertThat(place(reader)).isEqualTo("END_ELEMENT other");
            assertThatThrownBy(() -> ReadElementTestItemXml.readElement(reader))
                    .isInstanceOf(IllegalStateException.class);
            reader.next();
            assertThat(ReadElementTestItemXml.readElement(reader).id()).isEqualTo(2);
        }
    }

    @Test
    void theTestsOfTheLastStepApplyAndValuesLast() throws IOException {
        try (XmlReader reader = at("item", "<a><item><name>a</name></item><item/><item><name>b</name></item></a>")) {
            Named first = ReadElementTestNamedXml.readElement(reader);
            reader.next();
            assertThatThrownBy(() -> ReadElementTestNamedXml.readElement(reader))
                    .hasMessageContaining("does not pass the tests in //item[name]");
            reader.next();
            assertThat(ReadElementTestNamedXml.readElement(reader).name()).isEqualTo("b");
            assertThat(first.name()).isEqualTo("a");
        }
    }

    @Test
    void aBadValueCanBeDropped() throws IOException {
        List<XmlBindingException> dropped = new ArrayList<>();
        try (XmlReader reader = at("item", "<item id='1'><price>x</price></item>")) {
            assertThat(ReadElementTestItemXml.withBadValueHandler(dropped::add)
                            .readElement(reader)
                            .price())
                    .isEmpty();
        }
        assertThat(dropped).hasSize(1);
    }

    @Test
    void aPathCanGoUpOnlyInsideTheElement() throws IOException {
        String xml = "<shop city='Oslo'><item/></shop>";
        try (XmlReader shop = at("shop", xml);
                XmlReader item = at("item", xml)) {
            assertThat(ReadElementTestShopXml.readElement(shop).items())
                    .containsExactly(new Placed(Optional.of("Oslo")));
            assertThatThrownBy(() -> ReadElementTestPlacedXml.readElement(item))
                    .hasMessageContaining("../@city leaves the element at the cursor");
        }
    }

    @Test
    void aStartTagLeavesItsElementOpen() throws IOException {
        try (XmlReader reader = at("stream", "<stream id='7'><ping/></stream>")) {
            assertThat(ReadElementTestStanzaXml.readElement(reader)).isEqualTo(new Stanza.Header(7));
            reader.next();
            assertThat(ReadElementTestStanzaXml.readElement(reader)).isEqualTo(new Stanza.Ping());
        }
    }
}
