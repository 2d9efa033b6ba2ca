package dev.lockstep.examples.whole;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.Status;
import dev.lockstep.StreamParser;
import dev.lockstep.dynamic.GrammarCompiler;
import dev.lockstep.examples.xml.HeadlineXml;
import dev.lockstep.html.HtmlParser;
import dev.lockstep.html.HtmlPushParser;
import dev.lockstep.html.HtmlTokenizer;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * One long construct, written where the template has {@code #}, is compared with 200 that are each a 200th as long.
 * Quadratic work would make it cost 200 times as much, and 20 times are allowed. The cost is this thread's own processor
 * time, which a busy machine does not add to.
 */
class OneByteFeedsTest {
    private static final String UNIT = "aé€😀";
    private static final int UNITS = 30_000;
    private static final int PARTS = 200;
    private static final int ALLOWED = 20;

    @Test
    void aGrammarsOutputAndSpan() {
        var parser = GrammarCompiler.create()
                .compile("long", "out str[400000] s; span all; span all { s += u/[^;]*/; } \";\";")
                .newParser();
        assertLinear("#;", bytes -> feed(parser, bytes));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<rss><channel><item><title>#</title></item></channel></rss>",
                "<rss><channel><item><title><![CDATA[#]]></title></item></channel></rss>",
                "<!DOCTYPE rss [<!ENTITY e '#'>]><rss><channel><item><title>&e;</title></item></channel></rss>"
            })
    void aBindingsValueComesWhole(String template) {
        List<String> titles = new ArrayList<>();
        StreamParser parser = HeadlineXml.parser(item -> titles.add(item.title().orElseThrow()));
        assertLinear(template, bytes -> feed(parser, bytes));
        assertThat(titles).hasSize(PARTS + 1).endsWith(UNIT.repeat(UNITS));
    }

    @ParameterizedTest
    @ValueSource(strings = {"<p>#", "<a href='#'>", "<a#>", "<!--#-->", "<script><!--#</script>", "<!doctype #>"})
    void html(String template) {
        assertLinear(template, bytes -> {
            HtmlTokenizer tokenizer = new HtmlTokenizer(token -> true);
            for (int at = 0; at < bytes.length; at++) {
                tokenizer.feed(bytes, at, 1);
            }
            tokenizer.end();
        });
        assertLinear(template, bytes -> {
            HtmlPushParser parser = new HtmlParser().push();
            for (int at = 0; at < bytes.length; at++) {
                parser.feed(bytes, at, 1);
            }
            assertThat(parser.end().root()).isNotNull();
        });
    }

    private static void feed(StreamParser parser, byte[] bytes) {
        parser.reset();
        for (int at = 0; at < bytes.length; at++) {
            parser.feed(bytes, at, 1);
        }
        assertThat(parser.end()).isEqualTo(Status.DONE);
    }

    private static void assertLinear(String template, Consumer<byte[]> parse) {
        long yardstick = cost(template, PARTS, parse);
        assertThat(cost(template, 1, parse)).isLessThan(ALLOWED * yardstick);
    }

    private static long cost(String template, int parts, Consumer<byte[]> parse) {
        byte[] bytes = template.replace("#", UNIT.repeat(UNITS / parts)).getBytes(UTF_8);
        long before = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        for (int part = 0; part < parts; part++) {
            parse.accept(bytes);
        }
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - before;
    }
}
