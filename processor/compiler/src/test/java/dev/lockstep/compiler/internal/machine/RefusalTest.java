package dev.lockstep.compiler.internal.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.lockstep.compiler.internal.source.Diagnostic;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Problem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RefusalTest {
    private static Diagnostic refusal(String body) {
        GrammarException refused = catchThrowableOfType(GrammarException.class, () -> Grammars.plan(body));
        assertThat(refused).as("a refusal").isNotNull();
        return refused.errors().get(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            "x"; /a+/; "a";                              ¦ /a+/   ¦ "a"    ¦ "xaa"
            /a*/; /b*/; "a";                             ¦ /a*/   ¦ "a"    ¦ "a"
            /a+/; /[^b]/;                                ¦ /a+/   ¦ /[^b]/ ¦ "aa"
            ("x" /a+/ /b?/ "a");                         ¦ /a+/   ¦ "a"    ¦ "xaa"
            loop { /a+/; }                               ¦ /a+/   ¦ /a+/   ¦ "aa"
            /a+/; if n == 0 { "a"; }                     ¦ /a+/   ¦ "a"    ¦ "aa"
            loop { /a+/; if n == 0 { break; } ";"; } "a"; ¦ /a+/  ¦ "a"    ¦ "aa"
            optional { "ab"; } "ac";                     ¦ optional ¦ "ac" ¦ "a"
            case { /a+/ -> { "a"; } }                    ¦ case   ¦ "a"    ¦ "aa"
            /a{40}b+/; "b";                              ¦ /a{40} ¦ "b"    ¦ "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaabb"
            """)
    void anAmbiguityShowsBothPlacesAndAShortestInput(String body, String first, String second, String input) {
        Diagnostic error = refusal(body);
        assertThat(error.problem()).isEqualTo(Problem.AMBIGUOUS);
        assertThat(error.at().text()).startsWith(first);
        assertThat(error.notes().get(0).at().text()).isEqualTo(second);
        assertThat(error.message()).endsWith("the input " + input);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/a+/; yield Y; \"a\";",
                "/a+/; wait \"b\";",
                "/a+/; case { \"b\" -> {} else -> { \"a\"; } }",
                "/a+/; try { \"b\"; } catch { \"a\"; }",
                "/a+/; try { s += [1]; \"b\"; } catch { \"a\"; }"
            })
    void goingOnWinsOverAYieldASkipAnElseAndAHandler(String body) {
        assertThat(Grammars.trace(body, "aaab")).containsAnyOf("done@4", "Y@3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            case { "in" -> {} "int" -> {} }                     ¦ LABELS      ¦ "in"     ¦ complete after "in"
            case { /a+/ -> {} /a+bc/ -> {} }                    ¦ LABELS      ¦ /a+/     ¦ complete after "a"
            case { "ab", /a./ -> {} }                           ¦ LABELS      ¦ /a./     ¦ two labels match "ab"
            greedy case { /[a-z]+/ -> {} "if" -> {} }           ¦ LABELS      ¦ "if"     ¦ same priority
            "x"; loop { case { "a" -> {} else -> {} } }         ¦ NO_PROGRESS ¦ loop     ¦ "xb"
            loop { try { "a"; } catch { yield Y; } }            ¦ NO_PROGRESS ¦ loop     ¦ "b"
            loop { try { s += /./; } catch (outofspace) {} }    ¦ NO_PROGRESS ¦ loop     ¦ go round
            loop { try { s += /./; } catch { s = "abc"; } }     ¦ NO_PROGRESS ¦ loop     ¦ go round
            optional { n = 1; "a"; }                            ¦ OPTIONAL    ¦ n        ¦ begins with an action
            optional { /a*/; } "b";                             ¦ OPTIONAL    ¦ optional ¦ can match nothing
            optional { if n == 0 { "a"; } } "b";                ¦ OPTIONAL    ¦ optional ¦ can match nothing
            loop { n = [$last]; "a"; }                          ¦ LAST_BYTE   ¦ n        ¦ before the first byte
            "a"; end; n = [$last];                              ¦ LAST_BYTE   ¦ n        ¦ directly after 'end'
            "x"; /(a|b)*a(a|b){20}c/;                           ¦ LIMIT       ¦ /(a|b)   ¦ 100000 states
            case { "x" -> {} /(a|b)*a(a|b){20}c/ -> {} }        ¦ LIMIT       ¦ /(a|b)   ¦ 100000 states
            "x"; wait /a.{30}b+/;                               ¦ LIMIT       ¦ /a.{30}  ¦ attempts at this pattern
            "x"; wait /a(b*c)?/;                                ¦ LABELS      ¦ wait     ¦ any number of bytes
            if $last == 1 { "a"; }                              ¦ LAST_BYTE   ¦ if       ¦ before the first byte
            "x"; /(a|b)*a(a|b){14}c/; "y";                      ¦ LIMIT       ¦ /(a|b)   ¦ 30000 states
            """)
    void refuses(String body, Problem problem, String place, String words) {
        Diagnostic error = refusal(body);
        assertThat(error.problem()).isEqualTo(problem);
        assertThat(error.at().text()).startsWith(place);
        assertThat(error.message()).contains(words);
    }
}
