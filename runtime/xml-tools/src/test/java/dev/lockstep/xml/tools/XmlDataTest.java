package dev.lockstep.xml.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.xml.XmlException;
import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.XmlLimit;
import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.XmlReader;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XmlDataTest {
    private static final XmlData ORDERED = XmlData.ordered();
    private static final XmlData GROUPED = XmlData.grouped();

    @Test
    void theManualsExampleHolds() throws IOException {
        XmlData grouped = XmlData.grouped().withLists("item");
        Map<String, Object> menu = grouped.read(XmlInput.ofText("<menu day='1'><item>Fish</item></menu>"));
        String xml = grouped.toXml(menu); // menu is {menu={@day=1, item=[Fish]}}

        assertThat(menu).hasToString("{menu={@day=1, item=[Fish]}}");
        assertThat(xml).isEqualTo("<menu day=\"1\"><item>Fish</item></menu>");
    }

    @Test
    void theOrderedFormKeepsEveryNodeInItsPlace() throws IOException {
        String xml = "<?p d?><a xmlns:n=\"u:n\" n:b=\"1\">x<![CDATA[<]]>y<n:c/><!--z--></a>";
        Map<String, Object> data = ORDERED.read(XmlInput.ofText(xml));

        assertThat(data)
                .hasToString("{children=[{instruction=p, data=d}, {name=a, attributes={xmlns:n=u:n, n:b=1}, children="
                        + "[x<y, {name=n:c, attributes={}, children=[]}, {comment=z}]}]}");
        assertThat(ORDERED.toXml(data)).isEqualTo(xml.replace("<![CDATA[<]]>", "&lt;"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <a/>                                      | {a=}
            <a> x </a>                                | {a= x }
            <a b='1'> </a>                            | {a={@b=1, #text= }}
            <a> <b>1</b><c/><b>2</b><!--d--> </a>     | {a={b=[1, 2], c=}}
            <a> <![CDATA[ ]]><b/></a>                 | {a={b=}}
            <a>x<b/><b/></a>                          | {a={#text=x, b=[, ]}}
            <a>x<b/> <item/>y</a>                     | {a={#content=[x, {b=},  , {item=[]}, y]}}
            <a b='1'><b>2</b></a>                     | {a={@b=1, b=2}}
            <a xmlns:n='u'><l>1</l><n:l>2</n:l></a>   | {a={@xmlns:n=u, l=1, n:l=2}}
            <a><l xmlns='u'/><l>1</l></a>             | {a={{u}l={@xmlns=u}, l=1}}
            <a xmlns='u'><l xmlns=''/><l>1</l></a>    | {a={@xmlns=u, {}l={@xmlns=}, l=1}}
            <a><l xmlns='u'/></a>                     | {a={l={@xmlns=u}}}
            <a xmlns:n='u'><l xmlns='u'/><l/></a>     | {a={@xmlns:n=u, {u}l={@xmlns=u}, l=}}
            <a><item>1</item></a>                     | {a={item=[1]}}
            """)
    void theGroupedFormIsKeyedByName(String xml, String expected) throws IOException {
        XmlData form = GROUPED.withLists("item");
        Map<String, Object> data = form.read(XmlInput.ofText(xml));

        assertThat(data).hasToString(expected);
        assertThat(form.read(XmlInput.ofText(form.toXml(data)))).isEqualTo(data);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <p>Do <b>not</b> press</p>               | {p={#content=[Do , {b=not},  press]}}
            <p id="1"><b>Do</b> not</p>              | {p={@id=1, #content=[{b=Do},  not]}}
            <p><b>Do</b> <i>not</i></p>              | {p={#content=[{b=Do},  , {i=not}]}}
            <p>a<b>1</b><i>2</i><b>3</b></p>         | {p={#content=[a, {b=1}, {i=2}, {b=3}]}}
            <p><s><b>a</b>~<b>b</b></s>c</p>         | {p={#content=[{s={#content=[{b=a}, ~, {b=b}]}}, c]}}
            <p xml:space="preserve"><b/>~</p>        | {p={@xml:space=preserve, #content=[{b=}, ~]}}
            """)
    void theGroupedFormKeepsTextInItsPlace(String lines, String expected) throws IOException {
        String xml = lines.replace('~', '\n');
        Map<String, Object> data = GROUPED.read(XmlInput.ofText(xml));

        assertThat(data).hasToString(expected.replace('~', '\n'));
        assertThat(GROUPED.toXml(data)).isEqualTo(xml);
    }

    @Test
    void indentationIsNotText() throws IOException {
        assertThat(GROUPED.read(XmlInput.ofText("<a>\n <b>1</b>\n <p>x<i/>y</p>\n <b>2</b>\n</a>")))
                .hasToString("{a={b=[1, 2], p={#content=[x, {i=}, y]}}}");
    }

    @Test
    void anElementIsReadFromAStream() throws IOException {
        String xml = "<a xmlns='u:a' xmlns:n='u:n' xmlns:unused='u:u'><b><c n:d='1'/></b><b>2</b></a>";
        try (XmlReader reader = new XmlReader().open(XmlInput.ofText(xml))) {
            reader.nextTag();
            reader.nextTag();
            assertThat(ORDERED.toXml(ORDERED.readElement(reader)))
                    .isEqualTo("<b xmlns=\"u:a\" xmlns:n=\"u:n\"><c n:d=\"1\"/></b>");
            assertThatIllegalStateException().isThrownBy(() -> GROUPED.readElement(reader));
            reader.nextTag();
            assertThat(GROUPED.readElement(reader)).isEqualTo(Map.of("b", "2"));
        }
    }

    @Test
    void writesNumbersBooleansAndNulls() {
        Map<String, Object> root = new LinkedHashMap<>();
        root.put("b", Arrays.asList(1, true, null, new BigDecimal("1E+3")));
        root.put("@late", "<");
        root.put("@absent", null);
        root.put("none", List.of());

        assertThat(GROUPED.toXml(Map.of("a", root)))
                .isEqualTo("<a late=\"&lt;\"><b>1</b><b>true</b><b/><b>1000</b></a>");
    }

    @Test
    void anExponentCannotStandForAGigabyteOfZeros() {
        assertThat(GROUPED.toXml(Map.of("a", new BigDecimal("1E+9999")))).isEqualTo("<a>1" + "0".repeat(9999) + "</a>");

        String tooLong = "cannot write a number of more than 10000 characters";
        for (String number : List.of("1E+10000", "1E+2000000000", "1E-2000000000")) {
            refused(GROUPED, Map.of("a", new BigDecimal(number)), tooLong);
            refused(GROUPED, Map.of("a", Map.of("@n", new BigDecimal(number))), "At /a: " + tooLong);
        }
    }

    @Test
    void badDataIsRefusedWithItsPath() {
        refused(GROUPED, Map.of("a", Map.of("b", List.of("", Map.of("c d", "")))), "At /a/b[1]/c d: ");
        refused(GROUPED, Map.of("a", Map.of("b", List.of(List.of()))), "At /a/b[0]/#text: Expected a string");
        refused(GROUPED, Map.of("a", List.of("", "")), "At /a[1]: ");
        refused(GROUPED, Map.of("n:a", ""), "At /n:a: ");
        refused(GROUPED, Map.of("@a", ""), "inside an element");
        refused(GROUPED, Map.of(), "root");
        refused(GROUPED, Map.of("a", Map.of("#content", "x")), "At /a: Expected a list");
        refused(GROUPED, Map.of("a", Map.of("#content", List.of(Map.of("@b", "")))), "inside an element");
        refused(ORDERED, Map.of("a", ""), "At /: The key 'a' is not one of [children]");
        refused(ORDERED, Map.of("children", List.of(Map.of("name", "a", "kids", ""))), "At /children[0]: The key");
        refused(ORDERED, Map.of("children", List.of(Map.of("comment", "--"))), "At /children[0]: ");

        Map<String, Object> loop = new LinkedHashMap<>();
        loop.put("a", loop);
        refused(GROUPED, loop, "contains itself");
    }

    @Test
    void anUnreadEntityIsNotDropped() {
        assertThatThrownBy(() -> GROUPED.read(XmlInput.ofText("<!DOCTYPE a SYSTEM 'a.dtd'>\n<a>&e;</a>")))
                .isInstanceOf(XmlException.class)
                .hasMessageContainingAll("line 2", "&e;");
    }

    @Test
    void depthCostsNoStack() throws IOException {
        int depth = 100_000;
        String xml = "<a>".repeat(depth) + "x" + "</a>".repeat(depth);
        for (XmlData shallow : List.of(ORDERED, GROUPED)) {
            XmlData form = shallow.withOptions(XmlOptions.defaults().withLimit(XmlLimit.DEPTH, depth));
            assertThat(form.toXml(form.read(XmlInput.ofText(xml)))).isEqualTo(xml);
        }
    }

    private static void refused(XmlData form, Map<String, ?> data, String message) {
        assertThatIllegalArgumentException().isThrownBy(() -> form.toXml(data)).withMessageContaining(message);
    }
}
