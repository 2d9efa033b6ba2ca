package dev.lockstep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An option opens the files beside a document only for its own purpose. */
class XmlOtherFilesTest extends XmlFixture {
    private static final String SECRET = "hunter2";
    private static final String ANY = "<!ELEMENT a ANY>";
    private static final String INCLUDE = "<include xmlns='http://www.w3.org/2001/XInclude' href='part.xml'/>";

    private String copying;

    @BeforeEach
    void makeFiles() throws IOException {
        file("secret.txt", SECRET);
        file("secret.xml", "<?xml encoding='" + SECRET + "'?><a/>");
        file("secret.html", "<!" + SECRET + ">");
        file("general.dtd", ANY + "<!ENTITY e SYSTEM 'secret.txt'>");
        String parameter = ANY + "<!ENTITY % s SYSTEM 'secret.txt'>";
        file("value.dtd", parameter + "<!ENTITY e '%s;'>");
        file("default.dtd", parameter + "<!ENTITY % d '<!ATTLIST a b CDATA \"%s;\">'>%d;");
        file("name.dtd", parameter + "<!ATTLIST a %s; CDATA #REQUIRED>");
        file("path.dtd", parameter + "<!ENTITY % d '<!ENTITY e SYSTEM \"%s;\">'>%d;");
        file("part.xml", "<!DOCTYPE a [<!ENTITY e SYSTEM 'secret.txt'>]><a>&e;</a>");
        copying = file("copy.xsl", """
                <x:stylesheet version='1.0' xmlns:x='http://www.w3.org/1999/XSL/Transform'>
                <x:template match='/'><x:copy-of select='.'/></x:template></x:stylesheet>""");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<!DOCTYPE a [" + ANY + "<!ENTITY e SYSTEM 'secret.txt'>]><a>&e;</a>",
                "<!DOCTYPE a [" + ANY + "<!ENTITY % s SYSTEM 'secret.txt'>%s;]><a/>",
                "<!DOCTYPE a SYSTEM 'general.dtd'><a>&e;</a>",
                "<!DOCTYPE a SYSTEM 'value.dtd'><a>&e;</a>",
                "<!DOCTYPE a SYSTEM 'default.dtd'><a/>",
                "<!DOCTYPE a SYSTEM 'name.dtd'><a/>",
                "<!DOCTYPE a SYSTEM 'path.dtd'><a>&e;</a>",
                "<!DOCTYPE a SYSTEM 'secret.txt'><a/>",
                "<!DOCTYPE a SYSTEM 'secret.xml'><a/>",
                "<!DOCTYPE a SYSTEM 'secret.html'><a/>",
                "<a>" + INCLUDE + "</a>"
            })
    void noOtherFilesTextComesOutUnlessAllowed(String text) throws IOException {
        String document = file("a.xml", text);
        List<List<String>> options = List.of(
                List.of("--valid"),
                List.of("--xinclude"),
                List.of("--valid", "--xinclude"),
                List.of("--valid", "--recover"),
                List.of("--xslt", copying));
        StringBuilder allowed = new StringBuilder();
        for (List<String> option : options) {
            assertThat(everything(option, "--canonical", document))
                    .as("%s", option)
                    .doesNotContain(SECRET);
            allowed.append(everything(option, "--canonical", "--allow", folder.toString(), document));
        }
        assertThat(allowed).contains(SECRET);
    }

    private static String everything(List<String> options, String... more) {
        Outcome outcome =
                xml("", Stream.concat(options.stream(), Stream.of(more)).toArray(String[]::new));
        return outcome.out() + outcome.err();
    }

    @Test
    void validationReadsTheDtdWithItsModules() throws IOException {
        file("dtd/main.dtd", ANY + "<!ENTITY % m SYSTEM 'module.ent'>%m;");
        file("dtd/module.ent", "<!ENTITY e 'text'><!ATTLIST a b CDATA 'default'>");
        String document = file("a.xml", "<!DOCTYPE a SYSTEM 'dtd/main.dtd'><a>&e;</a>");

        assertThat(xml("", "--valid", "--canonical", document))
                .isEqualTo(new Outcome(0, "<a b=\"default\">text</a>", ""));
        assertThat(xml("", "--xinclude", "--canonical", document).err()).contains("&e; is unknown", "--allow");
    }

    @Test
    void anErrorThatOnlySpeaksOfAResolverIsLeftAsItIs() throws IOException {
        String stopping = file("stop.xsl", """
                <x:stylesheet version='1.0' xmlns:x='http://www.w3.org/1999/XSL/Transform'><x:template match='/'>
                <x:message terminate='yes'>it was not read; give a resolver a rest</x:message>
                </x:template></x:stylesheet>""");

        assertThat(xml("<!DOCTYPE a SYSTEM 'absent.dtd'><a/>", "--xslt", stopping)
                        .err())
                .contains("it was not read; give a resolver a rest");
    }

    @Test
    void adviceIsGivenOnce() {
        assertThat(xml("<!DOCTYPE a [<!ENTITY e SYSTEM 'absent.xml'>]><a>&e;</a>", "--canonical")
                        .err())
                .containsOnlyOnce("--local-files");
    }

    @Test
    void aRefusalSaysWhereAndWhatWouldAllowIt() throws IOException {
        String dtd = file("my café.dtd", ANY + "\n<!ELEMENT b (a>");
        Outcome broken = xml("", "--valid", file("a.xml", "<!DOCTYPE a SYSTEM 'my café.dtd'><a/>"));
        Outcome entity = xml("", "--valid", file("b.xml", "<!DOCTYPE a SYSTEM 'general.dtd'><a>&e;</a>"));

        assertThat(broken.err()).startsWith(dtd + ":2:15: expected ").contains("--allow");
        assertThat(entity.status()).isEqualTo(1);
        assertThat(entity.err()).contains("b.xml:1:37: ", "&e;", "--allow");
    }

    @Test
    void includingShortensNoAttribute() throws IOException {
        String doctype = "<!DOCTYPE a SYSTEM 'absent.dtd'>";
        Outcome inValue = xml(doctype + "<a><b c='caf&eacute;'/></a>", "--xinclude");

        assertThat(inValue.status()).isEqualTo(1);
        assertThat(inValue.out()).isEmpty();
        assertThat(xml(doctype + "<a>10&euro;</a>", "--xinclude").out()).endsWith("<a>10&euro;</a>\n");
    }
}
