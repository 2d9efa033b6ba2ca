package dev.lockstep.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.testing.Outside;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class GeneratedClassTest extends ProjectTest {
    @Test
    void theParserIsNamedForItsInterfaceAndIsAsVisible() throws IOException {
        project.type("Top", "@Grammar(\"/a/;\") public interface Top {}")
                .type("Second", "@Grammar(\"/a/;\") interface Second {}")
                .type("demo.Gps", "public class Gps { @Grammar(\"/a/;\") public interface Nmea {} }")
                .type("demo.Quiet", "class Quiet { @Grammar(\"/a/;\") public interface Inner {} }")
                .compile();
        assertThat(project.generated("TopParser.java")).contains("\npublic final class TopParser");
        assertThat(project.generated("SecondParser.java")).contains("\nfinal class SecondParser");
        assertThat(project.generated("demo/GpsNmeaParser.java")).contains("\npublic final class GpsNmeaParser");
        assertThat(project.generated("demo/QuietInnerParser.java")).contains("\nfinal class QuietInnerParser");
    }

    @Test
    void aModuleNeedsOnlyTheCoreAndSeesNoWarnings() throws Exception {
        project.source("module-info.java", """
                module demo { requires dev.lockstep; requires static dev.lockstep.annotations; exports demo; }
                """)
                .type("demo.Old", """
                        @Grammar(file = "old.nmfu")
                        public interface Old extends java.io.Serializable { @Deprecated int n(); }
                        """)
                .file("src/demo/old.nmfu", "/a/;".getBytes(StandardCharsets.UTF_8))
                .main("show(feed(new OldParser(), \"a\"));");
        assertThat(project.compile().run()).isEqualTo("DONE");
    }

    @Test
    void javaLangIsImportedOnlyWhereThePackageHidesIt() throws IOException {
        project.type("demo.Plain", "@Grammar(\"/a/;\") interface Plain {}")
                .type("other.Override", "class Override {}")
                .type("other.Hidden", "@Grammar(\"/a/;\") interface Hidden {}")
                .compile();

        assertThat(project.generated("demo/PlainParser.java")).doesNotContain("java.lang");
        assertThat(project.generated("other/HiddenParser.java")).contains("import java.lang.Override;");
    }

    @Test
    void aStateDoesNotHideTheTypeOfTheCodes() throws Exception {
        project.type("demo.MQTT", "interface MQTT { @FinishCodes enum Code { OK } }")
                .type("demo.Hello", "@Grammar(\"/MQTT/; finish OK;\") interface Hello extends MQTT {}")
                .main("var parser = new HelloParser(); feed(parser, \"MQTT\"); show(parser.finishCode());");

        assertThat(project.compile().run()).isEqualTo("OK");
    }

    @Test
    void theOrderOfMethodsChangesNothing() throws IOException {
        String template = """
                @Grammar("a += /x/; b = 1; g(); h();") @EmitC("same")
                interface Same { %s @Hooks interface Events { %s } }
                """;
        project.type("demo.Same", template.formatted("@Capacity(2) Bytes a(); int b();", "void g(); void h();"))
                .compile();
        Project other = new Project(folder.resolve("other"))
                .type("demo.Same", template.formatted("int b(); @Capacity(2) Bytes a();", "void h(); void g();"))
                .compile();
        for (String file : List.of("demo/SameParser.java", "c/same.h", "c/same.c")) {
            assertThat(other.generated(file)).isEqualTo(project.generated(file));
        }
    }

    @Test
    void theExampleInTheManualRunsAndItsParserIsReadable() throws Exception {
        List<String> blocks = Pattern.compile("```java\n(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Outside.root().resolve("docs/annotations.md")))
                .results()
                .map(block -> block.group(1))
                .toList();
        project.type("demo.Settings", blocks.get(0)).main(blocks.get(1) + "show(values);");
        assertThat(project.compile().run()).isEqualTo("{height=24, width=80}");

        assertIsAsStored("demo/SettingsParser.java");
        assertIsAsStored("c/settings.c");
    }

    private void assertIsAsStored(String file) throws IOException {
        Path expected = Outside.root()
                .resolve("processor/javac/src/test/resources/" + Path.of(file).getFileName() + ".txt");
        String actual = project.generated(file);
        if (Boolean.getBoolean("lockstep.update")) {
            Files.writeString(expected, actual);
        }
        assertThat(actual)
                .as("if the change is meant, run this test with -Dlockstep.update=true")
                .isEqualTo(Files.readString(expected));
    }
}
