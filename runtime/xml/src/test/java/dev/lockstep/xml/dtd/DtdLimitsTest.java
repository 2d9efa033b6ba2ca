package dev.lockstep.xml.dtd;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.xml.XmlLimit;
import dev.lockstep.xml.engine.Engine;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DtdLimitsTest {
    private static final String EXTERNAL = "<!DOCTYPE r SYSTEM 'r.dtd'><r/>";

    private final Documents documents = new Documents();

    @ParameterizedTest
    @ValueSource(strings = {"]><r>&e9;</r>", "]><r a='&e9;'/>", "<!ATTLIST r a CDATA '&e9;'>]><r/>"})
    void refusesABillionLaughsEvenSilentOnes(String use) {
        for (String laugh : new String[] {"lol", ""}) {
            String entities = each(9, i -> "<!ENTITY e" + i + " '" + ("&e" + (i - 1) + ";").repeat(10) + "'>");
            assertExceeds(XmlLimit.ENTITY_AMPLIFICATION, "<!DOCTYPE r [<!ENTITY e0 '" + laugh + "'>" + entities + use);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "<!---->", "&#37;undeclared;", "<!ELEMENT a (a,a,a,a,a,a)>"})
    void refusesABillionParameterEntities(String laugh) {
        String entities = each(9, i -> "<!ENTITY % e" + i + " '" + ("&#37;e" + (i - 1) + ";").repeat(10) + "'>");
        assertExceeds(
                XmlLimit.ENTITY_AMPLIFICATION, "<!DOCTYPE r [<!ENTITY % e0 '" + laugh + "'>" + entities + "%e9;]><r/>");
    }

    @Test
    void refusesABillionLaughsInEntityValues() {
        String entities = each(9, i -> "<!ENTITY % e" + i + " '" + ("%e" + (i - 1) + ";").repeat(10) + "'>");
        documents.with("r.dtd", "<!ENTITY % e0 'lol'>" + entities);
        assertExceeds(XmlLimit.ENTITY_AMPLIFICATION, EXTERNAL);
    }

    @Test
    void refusesTheQuadraticBlowUp() {
        String big = "x".repeat(30_000);
        String doctype = "<!DOCTYPE r [<!ENTITY e '" + big + "'><!ATTLIST d a CDATA '" + big + "'>]>";
        assertExceeds(XmlLimit.ENTITY_AMPLIFICATION, doctype + "<r>" + "&e;".repeat(30_000) + "</r>");
        assertExceeds(XmlLimit.ENTITY_AMPLIFICATION, doctype + "<r a='" + "&e;".repeat(30_000) + "'/>");
        assertExceeds(XmlLimit.ENTITY_AMPLIFICATION, doctype + "<r>" + "<d/>".repeat(30_000) + "</r>");
    }

    @Test
    void rereadingAFileCountsUnderAnyName() {
        documents.with("big", " ".repeat(50_000));
        String uses = each(500, i -> "<!ENTITY % e" + i + " SYSTEM 'big'>%e" + i + ";");
        assertExceeds(XmlLimit.ENTITY_AMPLIFICATION, "<!DOCTYPE r [" + uses + "]><r/>");
        String entities = each(500, i -> "<!ENTITY e" + i + " SYSTEM 'big'>");
        assertExceeds(
                XmlLimit.ENTITY_AMPLIFICATION,
                "<!DOCTYPE r [" + entities + "]><r>" + each(500, i -> "&e" + i + ";") + "</r>");
    }

    @Test
    void readsALargeHonestDocument() throws IOException {
        String entities = each(20_000, i -> "<!ENTITY e" + i + " 'word number " + i + "'>\n");
        IntFunction<String> entry = i -> "<w a='&lt;&e" + (i % 20_000 + 1) + ";'>&lt;&lt;&e7;&amp;</w>";
        String seen = documents.read("<!DOCTYPE r [" + entities + "]><r>" + each(200_000, entry) + "</r>");
        String expected = "<r>" + each(200_000, i -> "<w a=[<word number " + (i % 20_000 + 1) + "]><<word number 7&");
        assertThat(seen.equals(expected)).as("all the text is there").isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "<!DOCTYPE r [<!ENTITY lt '&#38;#60;'><!ENTITY e 'unused'>]>"})
    void predefinedEntitiesAndCharacterReferencesAreNotAmplification(String doctype) throws IOException {
        documents.with(XmlLimit.ENTITY_ALLOWANCE, 0).with(XmlLimit.ENTITY_AMPLIFICATION, 0);
        String written = "&lt;&gt;&amp;&apos;&quot;&#65;".repeat(20_000);
        String meant = "<>&'\"A".repeat(20_000);
        assertThat(documents.read(doctype + "<r a='" + written + "'>" + written + "</r>"))
                .isEqualTo("<r a=[" + meant + "]>" + meant);
        assertExceeds(XmlLimit.ENTITY_AMPLIFICATION, "<!DOCTYPE r [<!ENTITY e 'x'>]><r>&e;</r>");
    }

    @Test
    void entitiesNestToTheLimitWithoutUsingTheStack() throws IOException {
        int depth = 30_000;
        String general =
                "<!DOCTYPE r [<!ENTITY e0 'x'>" + each(depth - 1, i -> "<!ENTITY e" + i + " '&e" + (i - 1) + ";'>")
                        + "]><r a='&e" + (depth - 1) + ";'/>";
        String parameter = "<!DOCTYPE r [<!ENTITY % e0 '<!ATTLIST r a CDATA \"x\">'>"
                + each(depth - 1, i -> "<!ENTITY % e" + i + " '&#37;e" + (i - 1) + ";'>") + "%e" + (depth - 1)
                + ";]><r/>";
        for (String document : new String[] {general, parameter}) {
            assertThat(documents.with(XmlLimit.ENTITY_DEPTH, depth).read(document))
                    .isEqualTo("<r a=[x]>");
            documents.with(XmlLimit.ENTITY_DEPTH, depth - 1);
            assertExceeds(XmlLimit.ENTITY_DEPTH, document);
        }
    }

    @Test
    void groupsAndSectionsNestToTheLimitWithoutUsingTheStack() throws IOException {
        int depth = 100_000;
        String model = "(".repeat(depth) + "a" + ")".repeat(depth);
        for (String subset : new String[] {
            "<![INCLUDE[".repeat(depth) + "]]>".repeat(depth),
            "<![IGNORE[".repeat(depth) + "]]>".repeat(depth),
            "<!ELEMENT r " + model + ">"
        }) {
            documents.with("r.dtd", subset).with(XmlLimit.DEPTH, depth - 1);
            assertExceeds(XmlLimit.DEPTH, EXTERNAL);
            assertThat(documents.with(XmlLimit.DEPTH, depth).read(EXTERNAL)).isEqualTo("<r>");
        }
        assertThat(((Declaration.Element) documents.dtd.declarations().get(1))
                        .model()
                        .text())
                .isEqualTo(model);
    }

    @Test
    void namesAreLimitedInBytes() throws IOException {
        documents.with(XmlLimit.NAME_LENGTH, 4);
        assertThat(documents.read("<!DOCTYPE r [<!ELEMENT éé EMPTY>]><r/>")).isEqualTo("<r>");
        assertExceeds(XmlLimit.NAME_LENGTH, "<!DOCTYPE r [<!ELEMENT ééa EMPTY>]><r/>");
    }

    @Test
    void valuesAndTheExpandedDtdAreLimited() {
        documents.with(XmlLimit.VALUE_LENGTH, 1000).with(XmlLimit.ENTITY_ALLOWANCE, Integer.MAX_VALUE);
        String laughs = "<!DOCTYPE r [<!ENTITY e0 'lol'>"
                + each(9, i -> "<!ENTITY e" + i + " '" + ("&e" + (i - 1) + ";").repeat(10) + "'>");
        assertExceeds(XmlLimit.VALUE_LENGTH, laughs + "]><r a='&e9;'/>");
        assertExceeds(XmlLimit.VALUE_LENGTH, laughs + "<!ATTLIST other a CDATA '&e9;'>]><r/>");
        documents.with("r.dtd", " ".repeat(1001));
        assertExceeds(XmlLimit.VALUE_LENGTH, EXTERNAL);
        documents.with("r.dtd", "<!ENTITY % p '" + "x".repeat(300) + "'><!ENTITY e '%p;%p;%p;'>");
        assertExceeds(XmlLimit.VALUE_LENGTH, EXTERNAL);
    }

    @Test
    void expandingInAnAttributeAllocatesNothingOnceWarm() throws Exception {
        String document = "<!DOCTYPE r [<!ENTITY a 'é &b;&#38;#65;&lt;'><!ENTITY b 'b'>]><r>"
                + "<w v='1&a;2&b;'/>".repeat(30_000) + "</r>";
        Engine engine = documents.open(document.getBytes(StandardCharsets.UTF_8));
        // By reflection, since the module does not read jdk.management.
        Object threads = Class.forName("java.lang.management.ManagementFactory")
                .getMethod("getThreadMXBean")
                .invoke(null);
        Method allocated = Class.forName("com.sun.management.ThreadMXBean").getMethod("getCurrentThreadAllocatedBytes");
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 5; round++) {
            long before = (long) allocated.invoke(threads);
            for (int i = 0; i < 10_001; i++) {
                engine.advance();
            }
            least = Math.min(least, (long) allocated.invoke(threads) - before);
        }
        assertThat(least).as("bytes for 10,001 nodes and the reflection").isLessThan(200);
        assertThat(engine.attribute("v")).contains("1é bA<2b");
    }

    private void assertExceeds(XmlLimit limit, String document) {
        assertThat(documents.refuse(document).reason()).contains("XmlLimit." + limit);
    }

    private static String each(int last, IntFunction<String> text) {
        return IntStream.rangeClosed(1, last).mapToObj(text).collect(Collectors.joining());
    }
}
