package dev.lockstep.xml.binding;

import static dev.lockstep.xml.binding.Bound.XSI;
import static dev.lockstep.xml.binding.Bound.utf8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.annotations.At;
import dev.lockstep.annotations.XmlBinding;
import dev.lockstep.xml.XmlBinder;
import dev.lockstep.xml.XmlOptions;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An entity that was not read may hold elements, or decide which ones a path matches. */
class BindingEntitiesTest {
    @XmlBinding("/d/r[@k='a']")
    interface Row {
        @At("v[@k='a']")
        Optional<String> value();
    }

    private final List<String> bad = new ArrayList<>();
    private final XmlBinder<Row> rows =
            BindingEntitiesTestRowXml.withBadRecordHandler(fault -> bad.add(fault.getMessage()));

    private static byte[] document(String content) {
        return utf8("<!DOCTYPE d SYSTEM 'd.dtd'><d " + XSI + ">" + content + "<r k='a'><v k='a'>good</v></r></d>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"&e;", "<v k='a&e;'>1</v>", "<v k='a' xmlns='&e;'>1</v>", "<v k='a' i:nil='true&e;'/>"})
    void inARecordItMakesThatBad(String content) throws IOException {
        assertThat(rows.readAll(document("<r k='a'>" + content + "</r>")))
                .extracting(Row::value)
                .containsExactly(Optional.of("good"));
        assertThat(bad).singleElement().asString().contains("&e; was not read");
    }

    @ParameterizedTest
    @ValueSource(strings = {"&e;", "<r k='a&e;'/>", "<r k='a' xmlns='&e;'/>"})
    void amongTheRecordsItIsFatal(String content) {
        assertThatThrownBy(() -> rows.readAll(document(content))).hasMessageContaining("&e; was not read");
    }

    @Test
    void whereNoPathLeadsItDoesNoHarm() throws IOException {
        assertThat(rows.readAll(document("<x k='&e;'>&e;</x><r k='a' o='&e;'><y>&e;</y></r>")))
                .hasSize(2);
        assertThat(bad).isEmpty();
    }

    @Test
    void askingForSkippedEntitiesPassesOverThoseBetweenElementsButShortensNoValue() throws IOException {
        XmlBinder<Row> skipping = rows.withOptions(XmlOptions.defaults().withSkippedEntities(true));

        assertThat(skipping.readAll(document("&e;<r k='a'>&e;</r><r k='a'><v k='a'>&e;</v></r>")))
                .hasSize(2);
        assertThat(bad).hasSize(1);
    }
}
