package dev.lockstep.compiler.internal.syntax;

import static dev.lockstep.compiler.internal.check.Grammars.accepted;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.lockstep.compiler.internal.Frontend;
import dev.lockstep.compiler.internal.model.Program;
import dev.lockstep.compiler.internal.model.Regex;
import dev.lockstep.compiler.internal.model.Statement;
import dev.lockstep.compiler.internal.model.Symbols;
import dev.lockstep.compiler.internal.options.GrammarSettings;
import dev.lockstep.compiler.internal.source.Diagnostic;
import dev.lockstep.compiler.internal.source.Environment;
import dev.lockstep.compiler.internal.source.Problem;
import dev.lockstep.compiler.internal.source.Source;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PatternSyntaxTest {
    private static Regex regex(String pattern) {
        return first(accepted(pattern + ";"));
    }

    private static Regex first(Program program) {
        return ((Statement.Match) program.body().get(0))
                .pattern()
                .parts()
                .get(0)
                .regex();
    }

    private static Program inJava(String text) {
        return Frontend.check(
                Source.ofJavaString("g", text), GrammarSettings.standalone().inJavaString(true));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = " :: ", quoteCharacter = '`', textBlock = """
        "é€"              :: b/c3a9 e2 82 ac/
        /é+/              :: b/(c3 a9)+/
        "0d:0A"b          :: "\\r\\n"
        "a1\\xe9"i        :: b/[41 61] 31 e9/
        /a+ b/            :: b/61+ 20 62/
        /[ a]/            :: b/[20 61]/
        /^$-"/            :: "^$-\\""
        /\\/\\ \\.\\t/    :: "/ .\\t"
        /[\\-\\]\\\\.[]/  :: b/[2d 5d 5c 2e 5b]/
        /[^[:space:],]/   :: b/[^09-0d 20 2c]/
        /\\D\\w\\S/       :: /[^0-9][[:word:]][^[:space:]]/
        /./               :: b/[00-ff]/
        /a*b+c?d{10}/     :: b/61{0,} 62{1,} 63{0,1} 64{10,10}/
        """)
    void twoSpellingsAgree(String one, String other) {
        assertThat(regex(one)).isEqualTo(regex(other));
    }

    @Test
    void suffixesBindTighterThanSequencesAndThoseThanBranches() {
        Regex a = new Regex.OneOf(Symbols.of('a'));

        assertThat(regex("/aa{2,3}|a/"))
                .isEqualTo(new Regex.Alternatives(
                        List.of(new Regex.Sequence(List.of(a, new Regex.Repeat(a, 2, 3))), a)));
        assertThat(regex("\"\"")).isEqualTo(new Regex.Sequence(List.of()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Alnum", "Alpha", "ASCII", "Blank", "Cntrl", "Digit", "Graph", "Lower", "Print", "Punct", "Space",
                "Upper", "XDigit"
            })
    void namedClassesAreThoseOfTheJdk(String name) {
        Regex.OneOf set = (Regex.OneOf) regex("/[[:" + name.toLowerCase(Locale.ROOT) + ":]]/");

        assertThat(set.symbols().stream().toArray())
                .containsExactly(IntStream.range(0, 256)
                        .filter(b -> Character.toString(b).matches("\\p{" + name + "}"))
                        .toArray());
    }

    @Test
    void controlCharactersThatJavaMadeMatchThemselves() {
        assertThat(first(inJava("\"\r\n\t\";"))).isEqualTo(regex("\"0d0a09\"b"));
        assertThat(first(inJava("/[^\r\n]\r/;"))).isEqualTo(regex("b/[^0d 0a] 0d/"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"/\s+/;", "/key\s*=/;", "/\\d+\s\\w+/;", "u/a\s*/;", "/[\s,]/;", "/\bword/;"})
    void warnsOfALostBackslash(String text) {
        assertThat(inJava(text).warnings()).extracting(Diagnostic::problem).containsExactly(Problem.BACKSLASH);
        assertThat(accepted(text).warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/\\s+\\ +/;",
                "/GET [a-z]+/;",
                "/[ \t]+/;",
                "/[ -~]/;",
                "/[ ]+/;",
                "/[^ ]+/;",
                "/[^ =\\]\"]+/;",
                "/[ ,\\/]/;",
                "/[[:alpha:] ]/;",
                "b/00 01/;",
                "\" \";"
            })
    void leavesSpacesThatAreMeantAlone(String text) {
        assertThat(inJava(text).warnings()).isEmpty();
    }

    @Test
    void doesNotWarnOfAMacroLentByAFile() {
        Source file = new Source("file", "macro gap() { / +/; }");
        GrammarSettings settings = GrammarSettings.standalone()
                .inJavaString(true)
                .lentBy(List.of(new GrammarSettings.Lender(file, Environment.EMPTY)));

        assertThat(Frontend.check(Source.ofJavaString("g", "gap();"), settings).warnings())
                .isEmpty();
    }

    @Test
    void anErrorInAJavaStringMentionsDoubling() {
        assertThat(catchThrowable(() -> inJava("/[^\"\\]/;"))).hasMessageContaining("backslashes twice");
    }

    @Test
    void dumps() {
        Source source = new Source("g", "loop {\n  /a/; n = [b/2]; }");

        assertThat(Frontend.tokens(source, Environment.EMPTY))
                .startsWith("1:1 name loop\n1:6 symbol {\n2:3 regex /a/\n")
                .contains("2:14 symbol /\n");
        assertThat(Frontend.syntaxTree(source, Environment.EMPTY)).isEqualTo("""
                Tree
                  body:
                    Loop at 1:1
                      body:
                        Match at 2:3
                          pattern: /a/
                        Assign at 2:8
                          target: n
                          value: Bracketed
                            expression: Infix
                              operator: /
                              left: b
                              right: 2
                """);
    }
}
