package dev.lockstep.xml;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SkippingTest {
    private static final String DOCUMENT =
            "<r xmlns:p='u'>\n" + " <n a='1' b=\"2\"/>\n <n a=\"1\" b=\"2\"/>é&lt;".repeat(3)
                    + "<p:n a=\"1\" p:a=\"2\"/><w><n a=\"1\"/><n a=\"1\"/></w></r>";

    @Test
    void skippingRefusesJustWhatReadingDoes() throws IOException {
        Random random = new Random(7);
        XmlReader reader = new XmlReader(XmlOptions.defaults());
        int refused = 0;
        for (int round = 0; round < 5000; round++) {
            byte[] bytes = DOCUMENT.getBytes(StandardCharsets.UTF_8);
            bytes[15 + random.nextInt(bytes.length - 15)] = (byte) "abnpq:/<>\" \u0001".charAt(random.nextInt(12));
            String read = outcome(reader, bytes, false);
            assertThat(outcome(reader, bytes, true)).isEqualTo(read);
            refused += read.startsWith("line") ? 1 : 0;
        }
        assertThat(refused).isBetween(1000, 4900);
    }

    @Test
    void namesStayDistinctWhenTheTableIsEmptied() throws IOException {
        StringBuilder text = new StringBuilder("<r>");
        for (int i = 0; i < 50_000; i++) {
            text.append("<n").append(i).append("/>");
        }
        byte[] bytes =
                text.append("<r r=\"1\" y=\"2\" r=\"3\"/></r>").toString().getBytes(StandardCharsets.UTF_8);
        assertThat(outcome(new XmlReader(XmlOptions.defaults()), bytes, true)).contains("'r' is given twice");
    }

    private static String outcome(XmlReader reader, byte[] bytes, boolean skip) throws IOException {
        try {
            reader.open(XmlInput.of(bytes));
            XmlNode.Kind kind = reader.next();
            if (skip) {
                reader.skipSubtree();
            }
            while (kind != XmlNode.Kind.END_DOCUMENT) {
                kind = reader.next();
            }
            return "well-formed";
        } catch (XmlException error) {
            return error.getMessage();
        }
    }
}
