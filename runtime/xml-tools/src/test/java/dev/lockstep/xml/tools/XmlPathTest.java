package dev.lockstep.xml.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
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
    void isSharedBetweenThreads() {
        XmlPath twice = XmlPath.compile("$n * 2");
        assertThat(IntStream.range(0, 200)
                        .parallel()
                        .filter(n -> twice.withVariable("n", n).integer(XmlTrees.create("", "a")) != 2L * n))
                .isEmpty();
    }
}
