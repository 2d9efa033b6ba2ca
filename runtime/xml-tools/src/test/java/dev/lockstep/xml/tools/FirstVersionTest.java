package dev.lockstep.xml.tools;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.xml.XmlInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import javax.xml.xpath.XPathNodes;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.Node;

/** Saxon is made for later versions. Through us it must give the answers of XPath 1.0 and XSLT 1.0. */
class FirstVersionTest {
    private static final String XML =
            "<r xml:lang='en-GB' xmlns:n='u'><a k='1' xml:id='i'>2000000<b>3</b>x<b k='2'/></a>"
                    + "<!--c--><a k='10'><a><b>4</b></a>5<![CDATA[6]]></a><?p d?><n:c>x😀y</n:c><b> 7 </b></r>";

    private static final String ANSWERS = """
            1000 * 2000 -> 2000000
            30 * 24 * 60 * 60 * 1000 -> 2592000000
            count(//*) * 1000000 * 1000000 * 1000000 * 1000 -> 9000000000000000000000
            1 div 10000000 -> 0.0000001
            0.1 + 0.2 -> 0.30000000000000004
            concat(1 div 0, -1 div 0, 0 div 0, -0, round(-0.4), 1.50) -> Infinity-InfinityNaN001.5
            string(//a/text() + 0) -> 2000000
            string-length(1000 * 2000) -> 7
            substring(1000 * 2000, 1, 3) -> 200
            count(//a[contains(., 1000 * 2000)]) -> 1
            string-length('x😀y') -> 3
            substring(/r/*[3], 2, 1) -> 😀
            substring('x😀y', 3) -> y
            translate('x😀y', '😀y', 'a😁') -> xa😁
            substring('12345', 1.5, 2.6) -> 234
            substring('12345', -42, 1 div 0) -> 12345
            substring('12345', 0 div 0, 3) ->\s
            substring('12345', //nothing) ->\s
            sum(//b) -> NaN
            sum(//@k) + sum(//nothing) -> 13
            concat(number('1e3'), number('+1'), number('INF'), number(' -.5 '), '1e3' + 0) -> NaNNaNNaN-0.5NaN
            concat(floor(//nothing), round(2.5), round(-2.5), ceiling('1.2'), -5 mod 2, 5 mod 0) -> NaN3-22-1NaN
            concat(floor('1e3'), substring('abc', '1e0'), number(true()), count(//b[number() > 3])) -> NaN12
            (//text()/../text()[1])[3] -> 4
            3 > 2 > 1 -> false
            1 = 2 = false() -> true
            0 = 1 > 2 or 0 and 1 -> true
            '10' > '9' and //@k > '9' -> true
            true() > 0.5 -> true
            2 > true() -> true
            //nothing < true() -> true
            true() + 1 -> 2
            concat(id('z i')/@k, name(//*[lang('en')]), count(/*/namespace::*), /*/namespace::n) -> 1r2u
            """;

    private final Document tree = XmlTreesTest.load(XML);

    FirstVersionTest() throws IOException {}

    private static String transform(String templates) throws IOException {
        return XmlStylesheet.compile(
                        XmlInput.ofText("<x:stylesheet version='1.0' xmlns:x='http://www.w3.org/1999/XSL/Transform'>"
                                + "<x:output omit-xml-declaration='yes'/>" + templates + "</x:stylesheet>"))
                .transform(XmlInput.ofText(XML));
    }

    @Test
    void givesTheAnswersOfTheSpecification() throws IOException {
        List<String[]> cases =
                ANSWERS.lines().map(line -> line.split(" -> ", -1)).toList();
        StringBuilder body = new StringBuilder();
        cases.forEach(one -> body.append("<x:value-of select=\"" + one[0].replace("<", "&lt;") + "\"/>|"));
        String[] transformed =
                transform("<x:template match='/'>" + body + "</x:template>").split("\\|", -1);

        SoftAssertions.assertSoftly(softly -> {
            for (int i = 0; i < cases.size(); i++) {
                String[] one = cases.get(i);
                softly.assertThat(XmlPath.compile(one[0]).string(tree))
                        .as("XPath %s", one[0])
                        .isEqualTo(one[1]);
                softly.assertThat(transformed[i]).as("XSLT %s", one[0]).isEqualTo(one[1]);
            }
        });
    }

    @Test
    void spellsANumberWhereverItBecomesText() throws IOException {
        assertThat(transform("""
                <x:key name='by' match='a' use='text()'/>
                <x:variable name='n' select='1000 * 2000'/>
                <x:template match='/'><o v='{$n}'><x:copy-of select='$n'/>,<x:number value='$n'/>,\
                <x:value-of select='key("by", $n)/@k'/>,<x:apply-templates select='r/a[1]'/>,\
                <x:value-of select='format-number($n, "#,###.00")'/></o></x:template>
                <x:template match='a[starts-with(., 1000 * 2000)]'>matched</x:template>
                """)).isEqualTo("<o v=\"2000000\">2000000,2000000,1,matched,2,000,000.00</o>");
    }

    @Test
    void writesHtml4() throws IOException {
        for (String output : List.of("", "method='html' version='1.0'")) {
            assertThat(transform("<x:output indent='no' " + output + "/>"
                            + "<x:template match='/'><html>&#146;😀<br/></html></x:template>"))
                    .isEqualTo("<html>&#x92;😀<br></html>");
        }
    }

    @Test
    void sortsAsADictionaryDoes() throws IOException {
        assertThat(transform("""
                <x:variable name='v'><w>b</w><w>C</w><w>a</w></x:variable>
                <x:template match='/' xmlns:j='http://xml.apache.org/xalan'><x:for-each select='j:nodeset($v)/w'>\
                <x:sort/><x:value-of select='.'/></x:for-each></x:template>
                """)).isEqualTo("abC");
    }

    @Test
    void findsTheNodesThatTheJdkFinds() throws XPathExpressionException {
        XPath peer = XPathFactory.newDefaultInstance().newXPath();
        Random random = new Random(21);
        List<Node> contexts = XmlPath.compile("//*").nodes(tree);
        for (int i = 0; i < 500; i++) {
            String path = path(random) + (random.nextBoolean() ? "" : " | " + path(random) + "/@k");
            Node context = contexts.get(random.nextInt(contexts.size()));
            List<Node> expected = new ArrayList<>();
            peer.evaluateExpression(path, context, XPathNodes.class).forEach(expected::add);

            assertThat(XmlPath.compile(path).nodes(context)).as(path).isEqualTo(expected);
        }
    }

    private static String path(Random random) {
        StringBuilder path = new StringBuilder(pick(random, "self::* /r //a //b //text()"));
        for (int steps = 1 + random.nextInt(3); steps > 0; steps--) {
            path.append('/')
                    .append(pick(
                            random,
                            "child descendant parent ancestor following-sibling preceding-sibling following preceding"
                                    + " ancestor-or-self"))
                    .append("::")
                    .append(pick(random, "* a b node() text() comment()"))
                    .append(random.nextBoolean() ? "" : pick(random, "[1] [2] [last()] [@k] [.>3] [b=4]"));
        }
        return path.toString();
    }

    private static String pick(Random random, String words) {
        String[] all = words.split(" ");
        return all[random.nextInt(all.length)];
    }
}
