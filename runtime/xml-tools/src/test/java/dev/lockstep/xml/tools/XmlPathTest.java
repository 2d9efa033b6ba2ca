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
        assertThat(XmlPath.of("//p:a", Map.of("p", "u")).number(tree)).isEqualTo(1000);
        assertThat(XmlPath.of("//@id").integer(tree)).isEqualTo(9007199254740993L);
        assertThat(XmlPath.of("//b[1]").bool(tree)).isFalse();
        assertThat(XmlPath.of("//b/text()").strings(tree)).containsExactly("false", "xy");
        assertThat(XmlPath.of("count(//b)").string(tree)).isEqualTo("2");
        assertThat(XmlPath.of("//c").node(tree)).isEmpty();
    }

    @Test
    void neverMisreads() {
        assertThatThrownBy(() -> XmlPath.of("//b").string(tree)).hasMessageEndingWith("found 2");
        assertThatThrownBy(() -> XmlPath.of("//c").string(tree)).hasMessageEndingWith("found 0");
        assertThatThrownBy(() -> XmlPath.of("sum(//b)").number(tree)).hasMessageEndingWith("'NaN'");
        assertThatThrownBy(() -> XmlPath.of("1.5").integer(tree)).hasMessageContaining("whole number");
        assertThatThrownBy(() -> XmlPath.of("//@id + 0").integer(tree)).hasMessageContaining("exactly");
        assertThatThrownBy(() -> XmlPath.of("1").nodes(tree)).hasMessageContaining("expected nodes");
        assertThatThrownBy(() -> XmlPath.of("$v").withVariable("v", Long.MAX_VALUE))
                .hasMessageContaining("lose digits");
    }

    @Test
    void explainsABadExpression() {
        assertThatThrownBy(() -> XmlPath.of("//q:a")).hasMessageContaining("'q' is not bound");
        assertThatThrownBy(() -> XmlPath.of("//a[")).isInstanceOf(XmlPathException.class);
        assertThatThrownBy(() -> XmlPath.of("//b[. = $v]").nodes(tree)).hasMessageContaining("no variable $v");
        assertThatThrownBy(() -> XmlPath.of("p:f()", Map.of("p", "u")).evaluate(tree))
                .hasMessageContaining("no function");
    }

    @Test
    void takesNodesAsVariables() {
        List<Node> found = XmlPath.of("//b").nodes(tree);
        assertThat(XmlPath.of("$v").withVariable("v", found).nodes(tree)).isEqualTo(found);
        assertThat(XmlPath.of("$v[2]").withVariable("v", found).string(tree)).isEqualTo("xy");
        assertThat(XmlPath.of("count($v/b)")
                        .withVariable("v", tree.getDocumentElement())
                        .integer(tree))
                .isEqualTo(2);
        assertThat(XmlPath.of("count($v)").withVariable("v", List.of()).integer(tree))
                .isZero();
    }

    @Test
    void isSharedBetweenThreads() {
        XmlPath twice = XmlPath.of("$n * 2");
        assertThat(IntStream.range(0, 200)
                        .parallel()
                        .filter(n -> twice.withVariable("n", n).integer(XmlTrees.create("", "a")) != 2L * n))
                .isEmpty();
    }
}
