package dev.lockstep.xml.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

class XmlPathTest {
    private final Document tree = XmlTreesTest.load(
            "<r xmlns:n='u'><n:a id='9007199254740993'>1e3</n:a><b>false</b><b>x<![CDATA[y]]></b></r>");

    XmlPathTest() throws IOException {}

    @Test
    void givesTypedResults() {
        assertThat(XmlPath.compile("//p:a", Map.of("p", "u")).number(tree)).isEqualTo(1000);
        assertThat(XmlPath.compile("//@id").integer(tree)).isEqualTo(9007199254740993L);
        assertThat(XmlPath.compile("//b[1]").bool(tree)).isFalse();
        assertThat(XmlPath.compile("//b/text()").strings(tree)).containsExactly("false", "xy");
        assertThat(XmlPath.compile("count(//b)").string(tree)).isEqualTo("2");
        assertThat(XmlPath.compile("//c").node(tree)).isEmpty();
    }

    @Test
    void neverMisreads() {
        assertThatThrownBy(() -> XmlPath.compile("//b").string(tree)).hasMessageEndingWith("found 2");
        assertThatThrownBy(() -> XmlPath.compile("//c").string(tree)).hasMessageEndingWith("found 0");
        assertThatThrownBy(() -> XmlPath.compile("sum(//b)").number(tree)).hasMessageEndingWith("'NaN'");
        assertThatThrownBy(() -> XmlPath.compile("1.5").integer(tree)).hasMessageContaining("whole number");
        assertThatThrownBy(() -> XmlPath.compile("//@id + 0").integer(tree)).hasMessageContaining("exactly");
        assertThatThrownBy(() -> XmlPath.compile("1").nodes(tree)).hasMessageContaining("expected nodes");
        assertThatThrownBy(() -> XmlPath.compile("$v").withVariable("v", Long.MAX_VALUE))
                .hasMessageContaining("lose digits");
    }

    @Test
    void explainsABadExpression() {
        assertThatThrownBy(() -> XmlPath.compile("//q:a")).hasMessageContaining("'q' is not bound");
        assertThatThrownBy(() -> XmlPath.compile("//a[")).isInstanceOf(XmlPathException.class);
        assertThatThrownBy(() -> XmlPath.compile("//b[. = $v]").nodes(tree)).hasMessageContaining("no variable $v");
        assertThatThrownBy(() -> XmlPath.compile("p:f()", Map.of("p", "u")).evaluate(tree))
                .hasMessageContaining("no function");
    }

    @Test
    void takesNodesAsVariables() {
        List<Node> found = XmlPath.compile("//b").nodes(tree);
        assertThat(XmlPath.compile("$v").withVariable("v", found).nodes(tree)).isEqualTo(found);
        assertThat(XmlPath.compile("$v[2]").withVariable("v", found).string(tree))
                .isEqualTo("xy");
        assertThat(XmlPath.compile("count($v/b)")
                        .withVariable("v", tree.getDocumentElement())
                        .integer(tree))
                .isEqualTo(2);
        assertThat(XmlPath.compile("count($v)").withVariable("v", List.of()).integer(tree))
                .isZero();
    }

    @Test
    void takesLongExpressions() {
        assertThat(XmlPath.compile("(".repeat(500) + "1" + " + 1)".repeat(500)).integer(tree))
                .isEqualTo(501);
    }

    @Test
    void refusesLaterVersions() {
        for (String later : List.of("1 to 9", "(1, 2)", "for $x in * return $x", "doc('a.xml')", "//b/string()")) {
            assertThatThrownBy(() -> XmlPath.compile(later).evaluate(tree), later)
                    .isInstanceOf(XmlPathException.class);
        }
    }

    /** In quadratic time this would take minutes. */
    @Test
    void queriesEachRecordOfALargeTree() throws IOException {
        int count = 30_000;
        Document large = XmlTreesTest.load("<r><t>1</t>" + "<a k='1'><b>1</b><c>1</c></a>".repeat(count) + "</r>");
        XmlPath each = XmlPath.compile("sum(c | b | @k | /r/t[1]) + count(preceding-sibling::*[1])");

        assertThat(XmlPath.compile("//b/..").nodes(large).stream()
                        .mapToLong(each::integer)
                        .sum())
                .isEqualTo(5L * count);
        assertThat(XmlPath.compile("//c | //b").nodes(large)).hasSize(2 * count);
    }

    @Test
    void seesATreeAsItIsNow() {
        Element loose = tree.createElement("loose");
        loose.appendChild(tree.createElement("b")).setTextContent("1");
        XmlPath sum = XmlPath.compile("sum(//b)");
        assertThat(sum.integer(loose)).isEqualTo(1);

        loose.appendChild(tree.createElement("b")).setTextContent("2");
        assertThat(sum.integer(loose)).isEqualTo(3);
    }

    @Test
    void isSharedBetweenThreads() {
        XmlPath twice = XmlPath.compile("$n * 2");
        assertThat(IntStream.range(0, 200)
                        .parallel()
                        .filter(n -> twice.withVariable("n", n).integer(XmlTrees.create("", "a")) != 2L * n))
                .isEmpty();
    }
}
