package dev.lockstep.c.internal;

import static dev.lockstep.c.internal.Bindings.SHORT;
import static dev.lockstep.c.internal.Bindings.STRING;
import static dev.lockstep.c.internal.Bindings.shape;
import static dev.lockstep.c.internal.Bindings.strict;
import static dev.lockstep.compiler.internal.value.Field.Count.LIST;
import static dev.lockstep.compiler.internal.value.Field.Count.ONE;
import static dev.lockstep.compiler.internal.value.Field.Count.OPTIONAL;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.c.internal.XmlProgram.Reader;
import dev.lockstep.compiler.internal.binding.XmlBinding;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the C reader of a binding makes of good and bad documents. */
class XmlReadingTest {
    private static final Bindings B = new Bindings("", 8, 3);
    private static final Bindings.Spelled COLOUR =
            Bindings.Spelled.enumeration("acme.Colour", List.of("RED", "DARK_RED"), List.of("red", "dark red"));

    static final XmlBinding VALUES = B.of(
            "/d/r",
            shape(
                    "R",
                    B.value("id", ONE, "@id", SHORT),
                    B.value("n", OPTIONAL, "n", SHORT),
                    B.value("s", OPTIONAL, "s", STRING),
                    B.value("items", LIST, "i", SHORT),
                    B.value("words", LIST, "//w", STRING),
                    B.value("own", OPTIONAL, "o/text()", SHORT),
                    B.value("inner", OPTIONAL, "o/k", SHORT),
                    B.value("link", OPTIONAL, "l[@rel='next']/@a:href", STRING),
                    B.value("data", OPTIONAL, "b", Bindings.BASE64),
                    B.defaulted("colour", "c", COLOUR, "red")));

    static final XmlBinding SHAPES = B.of(
            "//a:r",
            strict(shape("R", B.nested("parts", LIST, 1, "x", "y"), B.nested("class", OPTIONAL, 2, "z"))),
            shape("Switch", B.value("int", ONE, "@v", SHORT)),
            strict(shape("Y", B.defaulted("register", "t", STRING, "none"))));

    private static XmlProgram program;

    @BeforeAll
    static void build(@TempDir Path folder) {
        program = XmlProgram.build(
                folder,
                Map.of(
                        "values",
                        new Reader(VALUES, """
                printf("%d", r->id);
                if (r->has_n) printf(",n=%d", r->n);
                if (r->has_s) printf(",s=%s/%zu", r->s, r->s_length);
                for (size_t i = 0; i < r->items_count; i++) printf(",i=%d", r->items[i]);
                for (size_t i = 0; i < r->words_count; i++) printf(",w=%s/%zu", r->words[i], r->words_length[i]);
                if (r->has_own) printf(",o=%d", r->own);
                if (r->has_inner) printf(",k=%d", r->inner);
                if (r->has_link) printf(",l=%s", r->link);
                if (r->has_data) printf(",b=%.*s", (int)r->data_length, (const char *)r->data);
                if (r->colour == VALUES_COLOUR_DARK_RED) printf(",dark");
                """),
                        "shapes",
                        new Reader(SHAPES, """
                printf("r");
                for (size_t i = 0; i < r->parts_count; i++) {
                    if (r->parts[i].kind == SHAPES_PARTS_SWITCH) printf(",x=%d", r->parts[i].as.switch_.int_);
                    else printf(",y=%s", r->parts[i].as.y.register_);
                }
                if (r->has_class) printf(",z=%s", r->class_.register_);
                if (r->parts_count == 3) return false;
                """),
                        "any",
                        new Reader(B.of("/*", shape("Any")), "printf(\"r\");")),
                "");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <r id=' -7 '><n> 12 </n><u><n>x</n></u></r>               | -7,n=12
            <r id='1'><s>a<q>&lt;</q><![CDATA[]]]]><!--c-->&#xe9;</s></r> | 1,s=a<]]é/6
            <r id='1'><s/><n> </n><c/></r>                            | 1,s=/0
            <r id='1'><i>1</i><w>a<w>b</w></w><i>2</i></r>            | 1,i=1,i=2,w=ab/2,w=b/1
            <r id='1'><o>1<k>7</k>2</o></r>                           | 1,o=12,k=7
            <r id='1'><c> dark red </c><b>aGVs bG8=</b></r>           | 1,b=hello,dark
            <r id='1'><l p:href='yes' rel='next' xmlns:p='urn:a'/></r> | 1,l=yes
            <r id='1' xmlns:p='urn:a'><l p:href='far too long' rel='nex'/><l rel='nextt' p:href='no'/></r> | 1
            <r id='1'><l rel='next' href='no' p:href='no' xmlns:p='urn:ab'/><n xmlns='urn:a'>2</n></r> | 1
            <r id='1'><n xsi:nil='true'/><n xsi:nil='0'>3</n></r>     | 1,n=3
            <r id='1'><s>12345678</s></r>                             | 1,s=12345678/8
            <r/>                                                      | MISSING(R.id)
            <r id=''/>                                                | BAD_VALUE(R.id)
            <r id='1,5'/>                                             | BAD_VALUE(R.id)
            <r id='32768'/>                                           | OUT_OF_RANGE(R.id)
            <r id='1'><n>1</n><n>1</n></r>                            | REPEATED(R.n)
            <r id='1'><n>1<q/></n></r>                                | ELEMENT_IN_VALUE(R.n)
            <r id='1'><c>dark</c></r>                                 | BAD_VALUE(R.colour)
            <r id='1'><i xsi:nil='1'/></r>                            | NIL_IN_LIST(R.items)
            <r id='1'><n xsi:nil='yes'/></r>                          | BAD_VALUE(R.n)
            <r id='1'><s>1234567é</s></r>                             | STRING_FULL(R.s)
            <r id='1'><b>MTIzNDU2Nzg5</b></r>                         | STRING_FULL(R.data)
            <r id='1'><l rel='next' xmlns:p='urn:a' p:href='123456789'/></r> | STRING_FULL(R.link)
            <r id='1'><i>1</i><i>2</i><i>3</i><i>4</i></r>            | LIST_FULL(R.items)
            <r id='1'><s>&nbsp;</s></r>                               | SKIPPED_ENTITY(R.s)
            <r id='1&nbsp;'/>                                         | SKIPPED_ENTITY(R.id)
            <r id='1' u='&nbsp;'/><u v='&nbsp;'>&nbsp;</u>            | 1
            <r id='1'>&children;</r>                                  | SKIPPED_ENTITY()
            <r id='1'><l rel='next&e;'/></r>                          | SKIPPED_ENTITY()
            <r id='1'><n xmlns='&e;'>2</n></r>                        | SKIPPED_ENTITY()
            """)
    void readsOrSkipsARecordAndGoesOn(String record, String expected) {
        String head = "<!DOCTYPE d SYSTEM 'd.dtd'><d xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'>";
        assertThat(program.read("values", head + record + "<r id='9'/></d>")).isEqualTo(expected + " 9 OK");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <q><a:r><y/><x v='4'><any/></x><z><t>h<b>i</b></t></z></a:r></q> | r,y=none,x=4,z=hi OK
            <a:r><other/></a:r><a:r><y><other/></y></a:r>   | UNKNOWN_ELEMENT() UNKNOWN_ELEMENT() OK
            <a:r><x/></a:r><a:r><z/><z/></a:r>              | MISSING(Switch.int) REPEATED(R.class) OK
            <a:r><x v='1'><a:r/></x></a:r>                  | RECORD_IN_RECORD
            <a:r><y/><y/><y/></a:r><a:r/>                   | r,y=none,y=none,y=noneSTOPPED
            <r/>                                            | WRONG_NAMESPACE
            <r/><a:r/>                                      | r OK
            <q/>                                            | OK
            """)
    void readsNestedBindingsAndChoices(String content, String expected) {
        assertThat(unplaced(program.read("shapes", "<d xmlns:a='urn:a'>" + content + "</d>")))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <?xml version = '1.1' encoding="utf-8" standalone='no' ?><é·:𐀀 xmlns:é·='u' xml:lang='x'/> | OK
            <?xml-model a?><!-- - --><a/><?p ??>                    | OK
            <!DOCTYPE a PUBLIC '-//A//B' "é>"[<!ELEMENT a ANY><!--]>--><?p ]?>] ><a/> | OK
            <a xmlns:p='u' xmlns:q='v' p:x='' q:x='' x=''/>         | OK
            <?xml version='1.0' encoding='ISO-8859-1'?><a/>         | OK
            <?xml version='1.0' encoding='Windows-1252'?><a/>       | OK
            <?xml version='1.0' encoding='ISO-8859-15'?><a>é</a>    | OTHER_ENCODING
            <?xml version='1.0' encoding='UTF-16'?><a/>             | OTHER_ENCODING
            <?xml version='1.0' encoding='*TF-8'?><a/>              | BAD_DECLARATION
            <?xml version='1.0' encoding='UTF-80'?><a/>             | OTHER_ENCODING
            \ufeff<?xml version='1.0' encoding='latin1'?><a/>        | BAD_DECLARATION
            <?xml version='1.0' encoding='US-ASCII'?><a>é</a>       | BAD_CHARACTER
            <?xml encoding='UTF-8' version='1.0'?><a/>              | BAD_DECLARATION
            <?xml version='1.0'standalone='no'?><a/>                | BAD_DECLARATION
            <?xml version='2.0'?><a/>                               | BAD_DECLARATION
            <?XML version='1.0'?><a/>                               | BAD_DECLARATION
            <a><?xml version='1.0'?></a>                            | BAD_DECLARATION
            <!DOCTYPE a [<!ENTITY e 'x'>]><a/>                      | DOCTYPE_DECLARES
            <!DOCTYPE a [<!ATTLIST a b CDATA 'x'>]><a/>             | DOCTYPE_DECLARES
            <!DOCTYPE a [%e;]><a/>                                  | DOCTYPE_DECLARES
            <!DOCTYPE><a/>                                          | BAD_DOCTYPE
            <!DOCTYPE a PUBLIC 'x'><a/>                             | BAD_DOCTYPE
            <!DOCTYPE a><!DOCTYPE a><a/>                            | BAD_DOCTYPE
            <a><!DOCTYPE a></a>                                     | BAD_DOCTYPE
            <a><b></a></b>                                          | WRONG_END_TAG
            </a>                                                    | WRONG_END_TAG
            <a/><a/>                                                | OUTSIDE_ROOT
            <a/>x                                                   | OUTSIDE_ROOT
            &#32;<a/>                                               | OUTSIDE_ROOT
            <![CDATA[]]><a/>                                        | OUTSIDE_ROOT
            <a>]]></a>                                              | BAD_SYNTAX
            <a b=c/>                                                | BAD_SYNTAX
            <a>&#0;</a>                                             | BAD_SYNTAX
            <a>&e;</a>                                              | UNDECLARED_ENTITY
            <?xml version='1.0' standalone='yes'?><!DOCTYPE a SYSTEM 's'><a>&e;</a> | UNDECLARED_ENTITY
            <a×/>                                                   | BAD_NAME
            <·a/>                                                   | BAD_NAME
            <a:1 xmlns:a='u'/>                                      | BAD_NAME
            <a:b:c/>                                                | BAD_NAME
            <a b:=''/>                                              | BAD_NAME
            <?a:b?><a/>                                             | BAD_NAME
            <a b='' c='' b=''/>                                     | TWIN_ATTRIBUTES
            <a xmlns='u' xmlns='u'/>                                | TWIN_ATTRIBUTES
            <a p:x='' q:x='' xmlns:p='u' xmlns:q='u'/>              | POSSIBLE_TWINS
            <a><b xmlns:p='u'/><p:c/></a>                           | UNDECLARED_PREFIX
            <a p:b=''/>                                             | UNDECLARED_PREFIX
            <a xmlns:p=''/>                                         | BAD_NAMESPACE
            <a xmlns:xml='u'/>                                      | BAD_NAMESPACE
            <a xmlns='http://www.w3.org/2000/xmlns/'/>              | BAD_NAMESPACE
            <a>                                                     | TRUNCATED
            <a/><                                                   | TRUNCATED
            <a/><?p                                                 | TRUNCATED
            <a/><!--                                                | TRUNCATED
            ``                                                      | TRUNCATED
            """)
    void checksThatTheDocumentIsWellFormed(String document, String code) {
        assertThat(unplaced(program.read("any", document)).replace("r ", "")).isEqualTo(code);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            ELEMENT a EMPTY                            ; OK
            ELEMENT  p:é  ( b , (c|é+)* , ((d?)) )+    ; OK
            ELEMENT a (EMPTY|PCDATA)                   ; OK
            ELEMENT a (#PCDATA)                        ; OK
            ELEMENT a ( #PCDATA )*                     ; OK
            ELEMENT a (#PCDATA | b|c)*                 ; OK
            NOTATION n SYSTEM '<[]>'                   ; OK
            NOTATION n PUBLIC "p"                      ; OK
            NOTATION n PUBLIC 'p' 's'                  ; OK
            ELEMENT a ((( bad                          ; BAD_DOCTYPE
            ELEMENT a                                  ; BAD_DOCTYPE
            ELEMENT a b                                ; BAD_DOCTYPE
            ELEMENT a ANY*                             ; BAD_DOCTYPE
            ELEMENT a ANY ANY                          ; BAD_DOCTYPE
            ELEMENT a ()                               ; BAD_DOCTYPE
            ELEMENT a (b|)                             ; BAD_DOCTYPE
            ELEMENT a (b c)                            ; BAD_DOCTYPE
            ELEMENT a (b|c,d)                          ; BAD_DOCTYPE
            ELEMENT a (b,(c|d)|e)                      ; BAD_DOCTYPE
            ELEMENT a (b *)                            ; BAD_DOCTYPE
            ELEMENT a (b)**                            ; BAD_DOCTYPE
            ELEMENT a (b))                             ; BAD_DOCTYPE
            ELEMENT a (b),(c)                          ; BAD_DOCTYPE
            ELEMENT a (#PCDATA|b)                      ; BAD_DOCTYPE
            ELEMENT a (#PCDATA)+                       ; BAD_DOCTYPE
            ELEMENT a (#PCDATA,b)*                     ; BAD_DOCTYPE
            ELEMENT a (#PCDATA|b?)*                    ; BAD_DOCTYPE
            ELEMENT a (#PCDATA|(b))*                   ; BAD_DOCTYPE
            ELEMENT a (b|#PCDATA)*                     ; BAD_DOCTYPE
            ELEMENT a ((#PCDATA))                      ; BAD_DOCTYPE
            ELEMENT a (#CDATA)                         ; BAD_DOCTYPE
            ELEMENT a (1b)                             ; BAD_NAME
            ELEMENT a(b)                               ; BAD_NAME
            NOTATION n                                 ; BAD_DOCTYPE
            NOTATION n SYSTEM                          ; BAD_DOCTYPE
            NOTATION n PUBLIC '{'                      ; BAD_DOCTYPE
            NOTATION n SYSTEM 's' 't'                  ; BAD_DOCTYPE
            NOTATION p:n SYSTEM 's'                    ; BAD_NAME
            """)
    void checksTheDeclarationsOfTheInternalSubset(String declaration, String code) {
        assertThat(unplaced(program.read("any", "<!DOCTYPE a [<!" + declaration + ">]><a/>")))
                .isEqualTo(code.equals("OK") ? "r OK" : code);
    }

    @Test
    void aNotationIsNoExternalSubset() {
        assertThat(program.read("any", "<!DOCTYPE a [<!NOTATION n SYSTEM 's'>]><a>&e;</a>"))
                .startsWith("UNDECLARED_ENTITY");
    }

    @Test
    void readsLatin1() {
        String document = "<?xml version='1.0' encoding='iso-8859-1'?><d é='ÿ'><r id='1'><s>Ã©ÿ</s></r><é/><r/></d>";
        assertThat(program.read("values", document.getBytes(StandardCharsets.ISO_8859_1)))
                .isEqualTo("1,s=Ã©ÿ/6 MISSING@1:84<r>R.id");
    }

    @Test
    void theFastShapeHasRoomForSoapAndOfficeDocuments(@TempDir Path folder) {
        Reader reader = new Reader(B.of("//r", shape("R", B.value("id", ONE, "@id", SHORT))), "printf(\"%d\", r->id);");
        XmlProgram defaults = XmlProgram.build(folder, Map.of("p", reader), XmlProgram.DEFAULT_CAPACITIES);
        String root = "<d" + attributes(" xmlns:prefix%1$d='urn:%1$d'") + attributes(" attribute%d='1'") + ">";
        String name = "prefix7:AlternateContent";
        assertThat(defaults.readFast(
                        "p",
                        root + ("<" + name + ">").repeat(60) + "<r id='1'/>" + ("</" + name + ">").repeat(60) + "</d>"))
                .isEqualTo("1 OK");
        assertThat(defaults.readFast("p", "<d>".repeat(129))).startsWith("TOO_DEEP@1:387");
    }

    @ParameterizedTest
    @CsvSource({"&records;", "<r id='1' xmlns='&e;'/>"})
    void aSkippedEntityThatMayHideRecordsIsFatal(String content) {
        assertThat(unplaced(program.read("values", "<!DOCTYPE d SYSTEM 'd.dtd'><d>" + content + "<r id='9'/></d>")))
                .isEqualTo("SKIPPED_ENTITY");
    }

    @ParameterizedTest
    @CsvSource({"c0af", "e080af", "f08080af", "eda080", "f4908080", "efbfbe", "80", "c328", "01", "ff"})
    void refusesWhatIsNotACharacter(String hex) {
        assertThat(program.read("any", HexFormat.of().parseHex("3c613e" + hex + "3c2f613e")))
                .isEqualTo("BAD_CHARACTER@1:4<a>");
    }

    @Test
    void takesFilesAsPeopleSaveThem() {
        String document = "<?xml\r\nversion='1.0'?>\r<d>\r\n<r id='1'><s>a\r\nb\rc</s></r>\n<r id='x'/></d>";
        assertThat(program.read("values", ("\ufeff" + document).getBytes(StandardCharsets.UTF_8)))
                .isEqualTo("1,s=a\nb\nc/5 BAD_VALUE@7:11<r>R.id");
        for (var charset : List.of(StandardCharsets.UTF_16, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
            assertThat(program.read("values", document.getBytes(charset))).startsWith("OTHER_ENCODING");
        }
    }

    @Test
    void namesTheRootThatItFound() {
        assertThat(program.read("values", "<html/>")).isEqualTo("WRONG_ROOT@1:7<html>");
        assertThat(program.read("values", "<d xmlns='u'/>")).isEqualTo("WRONG_NAMESPACE@1:14<d>");
    }

    @Test
    void whatIsNotBoundNeedsNoRoom() {
        String text = "x".repeat(5000);
        String blanks = " ".repeat(5000);
        assertThat(program.read(
                        "values",
                        "<d xmlns:p='" + text + "' id='" + text + "'><r u='" + text + "' id='1'>" + text + "<n>"
                                + blanks + "5" + blanks + "</n></r></d>"))
                .isEqualTo("1,n=5 OK");
    }

    @Test
    void attributesThatDifferentBindingsTakeFromOneTagAllHaveRoom(@TempDir Path folder) {
        Bindings wide = new Bindings("", 500, 0);
        XmlBinding binding = wide.of(
                "/d",
                shape("D", wide.value("a", ONE, "n/e/@a", STRING), wide.nested("n", ONE, 1, "n")),
                shape("N", wide.value("b", ONE, "e/@b", STRING)));
        Reader reader = new Reader(binding, "printf(\"%zu\", r->a_length + r->n.b_length);");
        String value = "'" + "x".repeat(500) + "'";
        assertThat(XmlProgram.build(folder, Map.of("p", reader), "")
                        .read("p", "<d><n><e a=" + value + " b=" + value + "/></n></d>"))
                .isEqualTo("1000 OK");
    }

    @Test
    void eachSharedCapacityHasItsCodeAndCanBeRaised(@TempDir Path folder) {
        Map<String, String> documents = Map.of(
                "TOO_DEEP", "<d>".repeat(33) + "</d>".repeat(33),
                "NAMES_FULL", "<d><" + "n".repeat(200) + "/></d>",
                "NAMESPACES_FULL", "<d" + attributes(" xmlns:p%d='u'") + "/>",
                "ATTRIBUTES_FULL", "<d" + attributes(" attribute%d=''") + "/>",
                "VALUE_FULL(R.id)", "<d><r id='" + "0".repeat(99) + "'/></d>",
                "VALUE_FULL(R.n)", "<d><r id='1'><n>" + "0".repeat(99) + "</n></r></d>");
        XmlProgram roomy = XmlProgram.build(
                folder,
                Map.of("values", new Reader(VALUES, "")),
                "-DLOCKSTEP_XML_DEPTH=33 -DLOCKSTEP_XML_NAME_BYTES=300 -DLOCKSTEP_XML_NAMESPACE_BYTES=600"
                        + " -DLOCKSTEP_XML_ATTRIBUTE_BYTES=900 -DLOCKSTEP_XML_VALUE_BYTES=99");
        documents.forEach((code, document) -> {
            assertThat(program.read("values", document)).startsWith(code);
            assertThat(roomy.read("values", document).strip()).isEqualTo("OK");
        });
    }

    private static String attributes(String format) {
        return IntStream.range(0, 50).mapToObj(format::formatted).collect(Collectors.joining());
    }

    private static String unplaced(String output) {
        return output.replaceAll("@.*", "");
    }
}
