package dev.lockstep.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** In these sources, three backticks open or close a text block, and javac is to point just after each ^. */
class CaretTest extends ProjectTest {
    private final List<String> marks = new ArrayList<>();

    private void add(String name, String marked) {
        String source = "import dev.lockstep.annotations.*;\n" + marked.replace("`", "\"");
        List<String> lines = source.lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            int column = lines.get(i).indexOf('^') + 1;
            if (column > 0) {
                marks.add(name + ".java:" + (i + 1) + ":" + column);
            }
        }
        project.source(name + ".java", source.replace("^", ""));
    }

    private void assertPointsAtEachMark() throws IOException {
        assertThat(project.messages())
                .map(message -> message.file() + ":" + message.line() + ":" + message.column())
                .containsExactlyInAnyOrderElementsOf(marks);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void eachErrorOfATextBlockHasItsOwnPlace(String lineEnd) throws IOException {
        project.options("-Xlint:-text-blocks"); // One line ends in blanks, which javac strips.
        add("A", """
                @Grammar(```
                    /\\\\d+\\t\\101/; `\\u00e9`; ^one = 1;  \s

                      `a`; \\
                    `b`; ^two = 2;
                    ```)
                interface A {}
                """.replace("\n", lineEnd));
        assertPointsAtEachMark();
    }

    @Test
    void followsJoinedLiteralsAndConstants() throws IOException {
        add("Parts", "class Parts { static final String TAIL = `/c/; ` + `^three = 3;`; static final int N = 12; }");
        add("A", """
                @Grammar(warnings = `unused`, value = `/a{` + Parts.N + `}/; ` // not `this`
                        + `\\`b\\`; ` /* nor `this` */ + `^one = 1;`
                        + (' ' + Parts.TAIL))
                interface A {}
                """);
        assertPointsAtEachMark();
    }

    @Test
    void pointsIntoTheMessageThatHasTheFault() throws IOException {
        add("A", """
                @Message(`inner: message;`)
                interface A {
                    Inner inner();

                    @Message(```
                        a: u8;
                        b: ^u7x;
                        ```)
                    interface Inner { int a(); int b(); }
                }
                """);
        assertPointsAtEachMark();
    }

    @Test
    void textFromElsewhereIsShownWhereItComesIn(@TempDir Path folder) throws IOException {
        project.dependingOn(new Project(folder).source("Lent.java", """
                        @dev.lockstep.annotations.Grammar("macro lent() { /a/; missing = 1; }")
                        public interface Lent { String TEXT = "/b/; absent = 1;"; }
                        """).compile());
        project.file("src/part.lockstep", "/a/; unknown = 1;".getBytes(StandardCharsets.UTF_8));
        add("A", "@Grammar(`/x/; ^lent();`) interface A extends Lent {}");
        add("B", "@Grammar(`/x/; ` + ^Lent.TEXT) interface B {}");
        add("C", "@Grammar(`/x/;\\n^%include \\`part.lockstep\\``) interface C {}");
        add("D", "@Grammar(file = ^`part.lockstep`) interface D {}");
        assertPointsAtEachMark();
    }

    @Test
    void onlyASpaceThatWasAnEscapeDrawsTheWarning() throws IOException {
        add("A", """
                @Grammar(```
                    /[ =\\\\]`]/; /[ ,]/; /a +b/;
                    /[ ^\\s\\\\]]/;
                    /one^\\stwo/;
                    ```)
                interface A {}
                """);
        assertPointsAtEachMark();
    }
}
