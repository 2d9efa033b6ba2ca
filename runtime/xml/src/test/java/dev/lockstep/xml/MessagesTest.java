package dev.lockstep.xml;

import static dev.lockstep.xml.Trace.outcome;
import static dev.lockstep.xml.Trace.utf8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Errors name their cause and their place, and limits say how to raise them. */
class MessagesTest {
    static Stream<Arguments> mistakes() {
        return Stream.of(
                arguments("<a>\n<b>\n</a>", "3:1@8", "</a> does not match <b>, which was opened on line 2"),
                arguments("\n<?xml version='1.0'?><a/>", "2:1@1", "the very first thing, with no blank line"),
                arguments("<a/><?xml version='1.0'?>", "1:5@4", "were two documents joined?"),
                arguments("<a>R & D</a>", "1:7@6", "for an ampersand itself, write &amp;"),
                arguments("<a b='?x=1&y=2'/>", "1:13@12", "for an ampersand itself, write &amp;"),
                arguments("<a>é&nbsp;</a>", "1:5@5", "HTML"),
                arguments("<a b='&eacute;'/>", "1:7@6", "HTML"),
                arguments("<a>1 < 2</a>", "1:7@6", "write &lt;"),
                arguments("<a b=c/>", "1:6@5", "must be in quotes"),
                arguments("<a b='1' b='2'/>", "1:1@0", "'b' is given twice"),
                arguments("<p:a/>", "1:1@0", "add xmlns:p="),
                arguments("<a>\u001b</a>", "1:4@3", "control character"),
                arguments("<a>\n<b>", "2:4@7", "ends before the end tag of <b>, which was opened on line 2"),
                arguments("<a><!--\n", "2:1@8", "ends inside a comment that began on line 1"),
                arguments("<a/><b/>", "1:5@4", "a second root element"),
                arguments("{\"a\":1}", "1:1@0", "is this XML at all?"),
                arguments("", "1:1@0", "the document is empty"));
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void aMistakeIsNamed(String xml, String place, String cause) throws IOException {
        assertThat(outcome(utf8(xml))).startsWith(place + " ERROR").contains(cause);
    }

    @Test
    void windows1252IsSuspectedWhereverItStands() throws IOException {
        assertThat(outcome("<?xml version='1.0' encoding='UTF-8'?>\n<a>café au lait</a>".getBytes("windows-1252")))
                .startsWith("2:7@45 ERROR the byte 0xE9 is not UTF-8");
        for (String xml : new String[] {
            "<a>“q”</a>",
            "<a b='é'/>",
            "<café/>",
            "<a><!--é--></a>",
            "<a><![CDATA[é]]></a>",
            "<!DOCTYPE a [<!--é-->]><a/>"
        }) {
            assertThat(outcome(xml.getBytes("windows-1252"))).as(xml).contains("is not UTF-8", "Windows-1252");
        }
    }

    static String repeat(int count, IntFunction<String> each) {
        return IntStream.range(0, count).mapToObj(each).collect(Collectors.joining());
    }

    private static Arguments sized(XmlLimit limit, IntFunction<String> document) {
        return arguments(limit, document);
    }

    static Stream<Arguments> limits() {
        return Stream.of(
                sized(XmlLimit.DEPTH, n -> "<a>".repeat(n) + "</a>".repeat(n)),
                sized(XmlLimit.NAME_LENGTH, n -> "<" + "a".repeat(n) + "/>"),
                sized(XmlLimit.NAME_LENGTH, n -> "<a " + "b".repeat(n) + "='1'/>"),
                sized(XmlLimit.NAME_LENGTH, n -> "<?" + "b".repeat(n) + "?><a/>"),
                sized(XmlLimit.VALUE_LENGTH, n -> "<a b='1' c='" + "x".repeat(n - 1) + "'/>"),
                sized(XmlLimit.VALUE_LENGTH, n -> "<a><!--" + "x".repeat(n) + "--></a>"),
                sized(XmlLimit.VALUE_LENGTH, n -> "<a><?p " + "x".repeat(n) + "?></a>"),
                sized(XmlLimit.VALUE_LENGTH, n -> "<!DOCTYPE a" + " ".repeat(n - 12) + "><a/>"),
                sized(XmlLimit.VALUE_LENGTH, n -> "<!DOCTYPE a SYSTEM 'x'><a b='&c;&" + "d".repeat(n - 5) + ";'/>"),
                sized(XmlLimit.ATTRIBUTES, n -> "<a" + repeat(n, i -> " b" + i + "='1'") + "/>"),
                sized(
                        XmlLimit.ENTITY_DEPTH,
                        n -> "<!DOCTYPE a [" + repeat(n - 1, i -> "<!ENTITY e" + i + " '&e" + (i + 1) + ";'>")
                                + "<!ENTITY e" + (n - 1) + " 'x'>]><a>&e0;</a>"));
    }

    @ParameterizedTest
    @MethodSource("limits")
    void aLimitIsExact(XmlLimit limit, IntFunction<String> document) throws IOException {
        XmlOptions options = XmlOptions.defaults().withLimit(limit, 40).withSkippedEntities(true);

        assertThat(outcome(options, utf8(document.apply(40)))).endsWith("END_DOCUMENT");
        assertThat(outcome(options, utf8(document.apply(41))))
                .contains("more than 40 " + limit.description(), "raise the limit XmlLimit." + limit);
    }

    @Test
    void amplificationIsRefusedUnlessEitherLimitIsRaised() throws IOException {
        byte[] xml = utf8("<!DOCTYPE a [<!ENTITY e '" + "x".repeat(1000) + "'>]><a>" + "&e;".repeat(500) + "</a>");
        XmlOptions low = XmlOptions.defaults().withLimit(XmlLimit.ENTITY_ALLOWANCE, 10_000);

        assertThat(outcome(low, xml)).contains("more than 100 bytes", "XmlLimit.ENTITY_AMPLIFICATION");
        assertThat(outcome(low.withLimit(XmlLimit.ENTITY_AMPLIFICATION, 1000), xml))
                .endsWith("END_DOCUMENT");
        assertThat(outcome(xml)).endsWith("END_DOCUMENT");
    }

    @Test
    void theDefaultsRefuseABillionLaughs() throws IOException {
        String dtd = "<!DOCTYPE a [<!ENTITY e0 'ha'>"
                + repeat(9, i -> "<!ENTITY e" + (i + 1) + " '" + ("&e" + i + ";").repeat(10) + "'>") + "]>";

        assertThat(outcome(utf8(dtd + "<a>&e9;</a>"))).contains("XmlLimit.ENTITY_AMPLIFICATION");
        assertThat(outcome(utf8(dtd + "<a b='&e9;'/>"))).contains("XmlLimit.ENTITY_AMPLIFICATION");
    }
}
