package dev.lockstep.processor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DirectivesTest extends ProjectTest {
    @Test
    void includesComeFromThePackageTheIncludePathAndTheClassPath() throws Exception {
        Project library = new Project(folder.resolve("library"))
                .type("lib.Any", "interface Any {}")
                .file("classes/acme/c.inc", "%include \"d.inc\"".getBytes(UTF_8))
                .file("classes/acme/d.inc", "n = N; /d/;".getBytes(UTF_8))
                .compile();
        project.dependingOn(library)
                .type("demo.All", """
                @Grammar(value = "%include \\"a.inc\\"", includePath = "../shared", defines = "N=7")
                interface All { int n(); }
                """)
                .file("src/demo/a.inc", "/a/;\n%include \"b.inc\"".getBytes(UTF_8))
                .file("src/shared/b.inc", "/b/;\n%include \"acme/c.inc\"".getBytes(UTF_8))
                .main("var parser = new AllParser(); show(feed(parser, \"abd\"), parser.n());");
        assertThat(project.compile().run()).isEqualTo("DONE 7");
    }

    @Test
    void aCompiledSuperInterfaceKeepsItsIncludesAndDefines() throws Exception {
        Project library = new Project(folder.resolve("library"))
                .type("lib.Top", """
                @Grammar(value = "%include \\"a.inc\\"\\n%include \\"b.inc\\"", includePath = "../../extra", defines = "N=3")
                public interface Top { int n(); }
                """)
                .file("src/lib/a.inc", "%include \"b.inc\"".getBytes(UTF_8))
                .file("extra/b.inc", "macro word() { /w/; n = N; }".getBytes(UTF_8))
                .compile();
        project.dependingOn(library)
                .type(
                        "demo.Heir",
                        "@Grammar(value = \"word(); /;/;\", defines = \"N=4\") interface Heir extends lib.Top {}")
                .file("src/demo/a.inc", "not this one".getBytes(UTF_8))
                .main("var parser = new HeirParser(); show(feed(parser, \"w;\"), parser.n());");
        assertThat(project.compile().run()).isEqualTo("DONE 3");
    }

    @Test
    void modulesAreFoundAndKeptForHeirs() throws Exception {
        Project library = new Project(folder.resolve("library"))
                .type("lib.Top", """
                @Grammar(value = "%requires acme.count >= 1\\n%requires optional absent\\nmacro top() { count(n); }", includePath = "../../extra")
                public interface Top { int n(); }
                """)
                .file(
                        "extra/acme/count.lockstep",
                        "%module acme.count 1.1\nlocal int n;\npublic macro count(out x) { n = read decimal; x = [n + 1]; }"
                                .getBytes(UTF_8))
                .file("classes/stop.lockstep", "%module stop 2\npublic rule stop { /;/; }".getBytes(UTF_8))
                .compile();
        project.dependingOn(library)
                .type("demo.Heir", """
                @Grammar("%requires stop\\n%requires lockstep.std\\ntop(); blanks(); stop();")
                interface Heir extends lib.Top {}
                """)
                .main("var parser = new HeirParser(); show(feed(parser, \"41 ;\"), parser.n());");
        assertThat(project.compile().run()).isEqualTo("DONE 42");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " :: ", textBlock = """
        "%include \\"x.inc\\""                          :: Looked for demo/x.inc on the source path
        "%include \\"/x.inc\\""                         :: absolute
        value = "/\\s+/;", warnings = "error"          :: made an error
        value = "/a/;", warnings = "no-unusd"          :: 'unused'?
        value = "/a/;", defines = "A B"                :: cannot define 'A B'
        """)
    void refuses(String members, String cause) throws IOException {
        project.type("demo.Bad", "@Grammar(" + members + ") interface Bad {}").assertSays("Bad.java", 1, cause);
    }
}
