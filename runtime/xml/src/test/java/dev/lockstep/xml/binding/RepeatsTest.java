package dev.lockstep.xml.binding;

import static dev.lockstep.xml.binding.Bound.utf8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.sun.management.ThreadMXBean;
import dev.lockstep.Status;
import dev.lockstep.annotations.At;
import dev.lockstep.annotations.XmlBinding;
import dev.lockstep.xml.XmlBinder;
import dev.lockstep.xml.XmlException;
import dev.lockstep.xml.XmlLimit;
import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.XmlRecordParser;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Records and values inside one another, which each get a copy of what they share. */
class RepeatsTest {
    private static final String LEVEL = "<d>" + "x".repeat(100);
    private static final XmlOptions TIGHT = XmlOptions.defaults().withLimit(XmlLimit.REPEAT_ALLOWANCE, 10_000);

    @XmlBinding("//d")
    interface Whole {
        @At(".")
        String text();
    }

    @XmlBinding("/d")
    interface Texts {
        @At(".//d")
        List<String> all();
    }

    @XmlBinding("/d")
    interface OwnTexts {
        @At(".//d/text()")
        List<String> all();
    }

    @XmlBinding("//d")
    interface Below {
        @At(".//x/@n")
        List<String> names();

        @At(".//y")
        List<Leaf> leaves();

        @At(".//z")
        List<String> texts();
    }

    interface Leaf {
        @At("@n")
        OptionalInt number();
    }

    private static String nest(String start, int depth, String middle) {
        return start.repeat(depth) + middle + "</d>".repeat(depth);
    }

    static Stream<Arguments> blowUps() {
        XmlBinder<?> whole = RepeatsTestWholeXml.binder();
        XmlBinder<?> below = RepeatsTestBelowXml.binder();
        String name = "n".repeat(200);
        return Stream.of(
                arguments("records", whole, nest(LEVEL, 9000, "")),
                arguments("one long text", whole, nest("<d>", 1000, "x".repeat(1 << 20))),
                arguments("many nests", whole, "<r>" + nest(LEVEL, 900, "").repeat(10) + "</r>"),
                arguments("after padding", whole, "<r>" + " ".repeat(20 << 20) + nest(LEVEL, 2000, "") + "</r>"),
                arguments("a list", RepeatsTestTextsXml.binder(), nest(LEVEL, 9000, "")),
                arguments("searches", below, nest("<d>", 9000, "")),
                arguments("searches past siblings", below, nest("<d>", 1000, "<a/>".repeat(200_000))),
                arguments("attributes", below, nest("<d>", 1000, "<x n='" + "x".repeat(1 << 20) + "'/>")),
                arguments("interfaces", below, nest("<d>", 100, "<y/>".repeat(200_000))),
                arguments("empty texts", below, nest("<d>", 100, "<z/>".repeat(200_000))),
                arguments(
                        "recursion",
                        BoundExplosiveXml.binder(),
                        "<e>".repeat(10) + "<e/>".repeat(200_000) + "</e>".repeat(10)),
                arguments(
                        "paths of bad records",
                        BoundDeviceXml.binder(),
                        ("<device id='x'><" + name + ">").repeat(4000) + ("</" + name + "></device>").repeat(4000)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("blowUps")
    void aBlowUpIsRefusedEarlyWhateverTheHandler(String kind, XmlBinder<?> binder, String xml) {
        var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        byte[] bytes = utf8(xml);
        long before = threads.getCurrentThreadAllocatedBytes();
        assertThatThrownBy(() -> binder.withBadRecordHandler(bad -> {}).readAll(bytes))
                .isExactlyInstanceOf(XmlException.class)
                .hasMessageContainingAll("line 1, column ", "33,554,432", "XmlLimit.REPEAT_ALLOWANCE");
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(300L << 20);
    }

    @Test
    void aPageOfDeepSectionsIsRead() throws IOException {
        List<Whole> all = RepeatsTestWholeXml.readAll(utf8(nest("<d>", 45, "x".repeat(1 << 20))));
        assertThat(all).hasSize(45).allMatch(each -> each.text().length() == 1 << 20);
    }

    @Test
    void whatIsReadOnceIsNeverRefused() throws IOException {
        XmlOptions none = TIGHT.withLimit(XmlLimit.REPEAT_ALLOWANCE, 0);
        assertThat(RepeatsTestOwnTextsXml.withOptions(none)
                        .read(utf8(nest(LEVEL, 9000, "")))
                        .all())
                .hasSize(8999)
                .containsOnly("x".repeat(100));
        assertThat(RepeatsTestBelowXml.withOptions(none)
                        .read(utf8(nest("<d>", 1, "<y n='1'/><x n='a'/><z>b</z>".repeat(1000))))
                        .leaves())
                .hasSize(1000);
    }

    @Test
    void aLongDocumentEarnsItsRepeats() throws IOException {
        byte[] xml = utf8("<r>" + nest(LEVEL, 10, "").repeat(1000) + "</r>");
        assertThat(RepeatsTestWholeXml.withOptions(TIGHT).readAll(xml)).hasSize(10_000);
        assertThatThrownBy(() -> RepeatsTestWholeXml.withOptions(TIGHT.withLimit(XmlLimit.REPEAT_AMPLIFICATION, 1))
                        .readAll(xml))
                .hasMessageContaining("more than 10,000 bytes, beyond 1 for each byte");
    }

    @Test
    void aPushParserFailsAndStartsAfreshAfterAReset() {
        List<Whole> seen = new ArrayList<>();
        XmlRecordParser parser = RepeatsTestWholeXml.withOptions(TIGHT).parser(seen::add);
        assertThat(parser.feed(utf8(nest(LEVEL, 100, "")))).isEqualTo(Status.FAILED);
        assertThat(parser.failure().message()).contains("XmlLimit.REPEAT_ALLOWANCE");
        parser.reset();
        parser.feed(utf8(nest(LEVEL, 10, "")));
        assertThat(parser.end()).isEqualTo(Status.DONE);
        assertThat(seen).hasSize(10);
    }
}
