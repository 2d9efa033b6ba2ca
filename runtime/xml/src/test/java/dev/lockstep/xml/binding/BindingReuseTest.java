package dev.lockstep.xml.binding;

import static dev.lockstep.xml.binding.Bound.utf8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.annotations.At;
import dev.lockstep.annotations.XmlBinding;
import dev.lockstep.xml.XmlBindingException;
import dev.lockstep.xml.XmlException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What a binder keeps from one tag or document to the next must never show. */
class BindingReuseTest {
    /** Keeps the last tags of a document from its end, where they would not be recalled. */
    private static final String MARGIN = " ".repeat(100);

    @XmlBinding(value = "/all/row", prefixes = "a=urn:a")
    interface Row {
        @At("@x")
        Optional<String> x();

        @At("@a:y")
        Optional<String> y();

        @At("cell[@kind='main']")
        Optional<String> main();

        @At("a:cell")
        List<String> others();
    }

    @XmlBinding("/v")
    interface Deep {
        @At("v/@x")
        int shallow();

        @At("v/v/v/v/v/v/v/v/v/v/v/v/v/v/v/v/v/v/v/v/@x")
        int deep();
    }

    private static byte[] rows(String content) {
        return utf8("<all " + Bound.XSI + ">" + content + MARGIN + "</all>");
    }

    private static List<String> read(String content) throws IOException {
        return BindingReuseTestRowXml.readAll(rows(content)).stream()
                .map(row ->
                        row.x().orElse("-") + row.y().orElse("-") + row.main().orElse("-") + row.others())
                .toList();
    }

    @Test
    void theSameMarkupIsJudgedByItsNamespacesAndValues() throws IOException {
        String row = "<row xmlns:p='%s' x='1' p:y='2'><p:cell>3</p:cell><cell kind='%s' i:nil='%s'>4</cell></row>";
        String content = row.formatted("urn:a", "main", "0")
                + row.formatted("urn:b", "main", "1")
                + row.formatted("urn:a", "side", "0")
                + "<row xmlns:p='urn:a' p:y='1' x='2'/>";

        for (int round = 0; round < 5; round++) {
            assertThat(read(content)).containsExactly("124[3]", "1--[]", "12-[3]", "21-[]");
        }
    }

    @Test
    void oneTagMayBeMetInManyStates() throws IOException {
        String starts = IntStream.range(0, 25).mapToObj("<v x='%d'>"::formatted).collect(Collectors.joining());

        for (int round = 0; round < 3; round++) {
            assertThat(BindingReuseTestDeepXml.read(utf8(starts + "</v>".repeat(25))))
                    .extracting(Deep::shallow, Deep::deep)
                    .containsExactly(1, 20);
        }
    }

    @Test
    void aDocumentThatFailsLeavesNothingToTheNext() throws IOException {
        assertThatThrownBy(() -> read("<row x='1'><cell kind='main'>left")).isInstanceOf(XmlException.class);

        assertThat(read("<row><cell kind='main'>4</cell></row><row/>")).containsExactly("--4[]", "---[]");
    }

    @Test
    void aHandlerServesOnlyItsOwnBinder() throws IOException {
        byte[] bad = rows("<row><cell kind='main'/><cell kind='main'/></row>");
        List<XmlBindingException> faults = new ArrayList<>();

        assertThat(BindingReuseTestRowXml.withBadRecordHandler(faults::add).readAll(bad))
                .isEmpty();
        assertThatThrownBy(() -> BindingReuseTestRowXml.readAll(bad)).isInstanceOf(XmlBindingException.class);
        assertThat(faults).hasSize(1);
    }

    @Test
    void aViewThatIsKeptNeverShowsALaterDocument() throws IOException {
        List<Row> kept = new ArrayList<>();
        BindingReuseTestRowXml.forEachView(rows("<row x='mine'/>"), kept::add);
        BindingReuseTestRowXml.forEachView(rows("<row x='theirs'/>"), view -> {});
        read("<row x='theirs'/>");

        assertThat(kept.get(0).x()).contains("mine");
    }
}
