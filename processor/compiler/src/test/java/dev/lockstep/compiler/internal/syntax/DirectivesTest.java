package dev.lockstep.compiler.internal.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.lockstep.compiler.internal.Frontend;
import dev.lockstep.compiler.internal.options.GrammarSettings;
import dev.lockstep.compiler.internal.source.Environment;
import dev.lockstep.compiler.internal.source.FolderIncludes;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Source;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the texts, ~ stands for a line end. */
class DirectivesTest {
    @TempDir
    Path folder;

    private void file(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text.replace('~', '\n'));
    }

    private Environment environment(List<String> defines, String... warnings) {
        return Environment.of(
                new FolderIncludes(folder, Path.of("g"), List.of(Path.of("lib"))), defines, List.of(warnings));
    }

    private static Source source(String text) {
        return new Source("g", text.replace('~', '\n'));
    }

    private String tokens(String text, String... defines) {
        return Frontend.tokens(source(text), environment(List.of(defines)))
                .lines()
                .map(line -> line.split(" ", 3)[2])
                .collect(Collectors.joining(" "));
    }

    private List<String> warnings(String text, String... options) {
        GrammarSettings settings =
                GrammarSettings.standalone().inJavaString(true).withEnvironment(environment(List.of(), options));
        return Frontend.check(Source.ofJavaString("g", text.replace('~', '\n')), settings).warnings().stream()
                .map(warning -> warning.problem().tag() + " " + warning.at().line())
                .toList();
    }

    private String refusal(String text, String... defines) {
        GrammarSettings settings = GrammarSettings.standalone().withEnvironment(environment(List.of(defines)));
        return catchThrowableOfType(GrammarException.class, () -> Frontend.check(source(text), settings))
                .getMessage();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " :: ", quoteCharacter = '`', textBlock = """
        %define A "x" // why~(A "A" /A/ AA);                      :: ( "x" "A" /A/ AA ) ;
        %define A B~%define B /b/~A;                              :: /b/ ;
        %define H n / 2~n = [H];                                  :: n = [ n / 2 ] ;
        %define NONE~NONE "a" NONE;NONE                           :: "a" ;
        %define L loop~L { "a"; }                                 :: loop { "a" ; }
        A;~%define A "a"~%define A  "a"~A;                        :: A ; "a" ;
        %ifdef A~"a";~%else~"b";~%endif                           :: "b" ;
        %define A~  %ifdef A // yes~"a";~%else~"b";~%endif~"c";   :: "a" ; "c" ;
        %ifdef A~%ifndef B~"a";~%else~"b";~%endif~%endif~"c";     :: "c" ;
        %ifdef A~%define B~%include "none"~%endif~B;              :: B ;
        %ifdef A~"~%endif~"; /"~%else~/;~%endif~"c";              :: "c" ;
        %ifdef A~n = [n / 2]; if n / 2 { }~%endif~/c/;            :: /c/ ;
        %ifdef A~it's no grammar @~%endif~"c";                    :: "c" ;
        n = [1~%ifdef A~/ 2~%else~% 3~%endif~/ 4];                :: n = [ 1 % 3 / 4 ] ;
        n~%ifndef A~=~%endif~1;                                   :: n = 1 ;
        n = [n~%define~%else~%endif~%include + 1~%size];          :: n = [ n % define % else % endif % include + 1 % size ] ;
        if n~%ifdef~{ "a"; }                                      :: if n % ifdef { "a" ; }
        "~%define A~";                                            :: "\\x0a%define A\\x0a" ;
        """)
    void leavesTheseTokens(String text, String expected) {
        assertThat(tokens(text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " :: ", quoteCharacter = '`', textBlock = """
        "a";~%ifdef A~"b";                     :: g:2:1 :: never closed
        "a";~%ifndef A~"b";                    :: g:2:1 :: never closed
        "a";~%endif                            :: g:2:1 :: has no %ifdef
        %else~"a";                             :: g:1:1 :: has no %ifdef
        %ifdef A~%else~%else~%endif            :: g:3:1 :: second %else
        %ifndef A~%else~%else~%endif           :: g:3:1 :: second %else
        %ifdef A~%elif B~%endif                :: g:2:1 :: no directive %elif
        %inclde "a"                            :: g:1:1 :: '%include'?
        %include <a>                           :: g:1:1 :: malformed
        %ifdef A B                             :: g:1:1 :: malformed
        %define F(x) x                         :: g:1:1 :: use a macro
        "a"; %define A                         :: g:1:6 :: line of its own
        %define A 1~%define A 2                :: g:2:9 :: already defined
        %define A B~%define B A~A;             :: g:3:1 :: in terms of itself
        %define A "a~A";                       :: g:1:11 :: not closed on the line
        %warning unusd off                     :: g:1:10 :: 'unused'?
        %warning unused of                     :: g:1:1 :: off, on or error
        """)
    void refuses(String text, String place, String cause) {
        assertThat(refusal(text)).contains(place, cause);
    }

    @Test
    void definesCanComeFromOutside() {
        assertThat(tokens("%ifndef N~%define N 2~%endif~n = [N + M E];", "N=7", "N=8", "M", "E="))
                .isEqualTo("n = [ 8 + 1 ] ;");
        assertThat(refusal("N;", "N=missing")).contains("<defines>:1:3", "g:1:1: in 'N', used here");
    }

    @Test
    void definesCannotExplode() {
        String doubling = IntStream.range(0, 60)
                .mapToObj(i -> "%define D" + i + " D" + (i + 1) + " D" + (i + 1) + "~")
                .collect(Collectors.joining());
        String chain = IntStream.range(0, 200)
                .mapToObj(i -> "%define D" + i + " D" + (i + 1) + "~")
                .collect(Collectors.joining());

        assertThat(refusal(doubling.replace("D60 D60", "") + "D0"))
                .startsWith("[limit]")
                .hasSizeLessThan(3_000);
        assertThat(refusal(chain + "D0")).contains("more than 100 defines");
    }

    @Test
    void includesLookBesideTheIncluderAndThenOnThePath() throws IOException {
        file("sub/a", "%include \"b\"~%include \"c\"");
        file("sub/b", "near;");
        file("b", "wrong;");
        file("lib/b", "wrong;");
        Files.writeString(folder.resolve("lib/c"), "%define X far\r\nX;", StandardCharsets.UTF_16);

        assertThat(tokens("%include \"sub/a\"~X;")).isEqualTo("near ; far ; far ;");
        assertThat(refusal("%include \"d\""))
                .contains("[include] cannot find 'd'", "Looked for d\n", "Looked for " + Path.of("lib", "d"));
        assertThat(refusal("%include \"sub\"")).contains("not an ordinary file");
    }

    @Test
    void aFileIsReadOnceAtTheTopAndEachTimeInABlock() throws IOException {
        file("a", "%include \"lib/../c\"");
        file("lib/b", "%include \"../c\"");
        file("c", "c;");

        assertThat(tokens("%include \"a\"~%include \"b\"~loop {~%include \"c\"~%include \"c\"~}"))
                .isEqualTo("c ; loop { c ; c ; }");
    }

    @Test
    void includesCannotCycleOrExplode() throws IOException {
        file("g", "%include \"a\"");
        file("a", "%include \"b\"");
        file("b", "~%include \"g\"");
        for (int i = 0; i <= 30; i++) {
            file("f" + i, i == 30 ? "" : ("%include \"f" + (i + 1) + "\"~").repeat(2));
        }

        assertThat(refusal("%include \"a\"")).contains("cycle: g -> a -> b -> g", "b:2:11");
        assertThat(refusal("loop {~%include \"f0\"~}")).contains("more than 1,000 files");
    }

    @Test
    void aMessageShowsHowItsTextWasBroughtIn() throws IOException {
        file("a", "%define BAD missing~%include \"b\"");
        file("b", "~\"x\"; (\"y\" BAD);");
        file("open", "%ifndef A");

        assertThat(refusal("~~%include \"a\""))
                .containsSubsequence(
                        "[undefined]",
                        "a:1:13",
                        "b:2:11: in 'BAD', used here",
                        "a:2:1: included here",
                        "g:3:1: included here");
        assertThat(refusal("%include \"open\"~%endif")).contains("never closed", "open:1:1");
        assertThat(refusal("out int n;~%define S \"y\")~n = (\"x\" S;")).contains("g:3:5");
    }

    @Test
    void noFileCanBeReadByDefault() throws IOException {
        file("a", "\"a\";");

        assertThatThrownBy(() -> Frontend.check(
                        source("%include \"" + folder.resolve("a") + "\""), GrammarSettings.standalone()))
                .hasMessageContaining("no access to files");
    }

    @Test
    void aWarningsLevelHoldsFromItsLineToTheEndOfItsFile() throws IOException {
        file("quiet", "%warning backslash off~macro spare() { / +/; }");

        assertThat(warnings("/a +/;~%warning backslash off~/b +/;~%warning backslash on~/c +/;"))
                .containsExactly("backslash 1", "backslash 5");
        assertThat(warnings("%include \"quiet\"~/a +/;", "all")).containsExactly("backslash 2");
        assertThat(warnings("%include \"quiet\"~%warning backslash error~spare();"))
                .isEmpty();
        assertThatThrownBy(() -> warnings("%warning backslash error~/a +/;", "no-backslash"))
                .hasMessageContaining("made an error");
    }

    @Test
    void onlyTheGrammarsOwnRulesAndLocalsAreUnused() throws IOException {
        file("library", "rule lent { /a/; } local int spare;");
        String text = "%include \"library\"~out int n;~local int x;~local int y;~";

        assertThat(warnings(text + "rule a { /a/; y = 1; }~rule b { /b/; b(); }~a();"))
                .containsExactly("unused 3", "unused 6");
    }

    @Test
    void optionsSetTheLevels() {
        String text = "macro m() {}~/a +/;";

        assertThat(warnings(text, "no-backslash", "error")).isEmpty();
        assertThat(warnings(text, "unused-macro")).containsExactly("backslash 2", "unused-macro 1");
        assertThatThrownBy(() -> warnings(text, "error")).hasMessageStartingWith("[backslash]");
        assertThatThrownBy(() -> warnings(text, "error=unused-macro")).hasMessageStartingWith("[unused-macro]");
        assertThatThrownBy(() -> warnings(text, "no-backslsh")).hasMessageContaining("'backslash'?");
    }

    @Test
    void theCallersStackDoesNotMatter() throws InterruptedException {
        List<String> said = new ArrayList<>();
        Thread small = new Thread(null, () -> said.add(refusal("(".repeat(10_000))), "small", 160 << 10);
        small.start();
        small.join();

        assertThat(said).singleElement().asString().startsWith("[limit]");
    }
}
