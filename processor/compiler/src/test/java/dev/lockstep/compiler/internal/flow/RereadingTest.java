package dev.lockstep.compiler.internal.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.lockstep.compiler.internal.machine.Grammars;
import dev.lockstep.compiler.internal.source.Diagnostic;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An {@code else} that keeps what it reads gets the bytes that the labels had matched. */
class RereadingTest {
    private static final String DECLARATIONS = """
            out int n; out int m; out str[9] s; hook h; yieldcode Y; span a; span b;
            rule word { s += /[A-Z]+/; }
            """;

    @ParameterizedTest(name = "{0} on {1}")
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            case { "GET" -> {} else -> { s += /[A-Z]+/; } } ";";             ¦ GEM;   ¦ done@4 s=47454d
            case { "GET" -> { h(); } else -> { s += /[A-Z]+/; } } ";";       ¦ GET;   ¦ h@3 done@4
            case { "GET" -> {} else -> { s += /[A-Z]+/; } }                  ¦ GE     ¦ done@2 s=4745
            case { "GET" -> {} else -> { word(); } } ";";                    ¦ GEM;   ¦ done@4 s=47454d
            case { "get"i -> {} else -> { s += /\\w+/; } } ";";              ¦ gEm;   ¦ done@4 s=67456d
            case { /\\d{2,5}:/ -> {} else -> { n = read decimal; } } ";";    ¦ 1234;  ¦ done@5 n=1234
            case { "-1" -> {} else -> { n = read signed decimal; } } ";";    ¦ -25;   ¦ done@4 n=-25
            case { "ab" -> {} else -> { n = read u16be; } }                  ¦ ac     ¦ done@2 n=24931
            case { "ab" -> {} else -> { checksum n = sum { take 2; } } }     ¦ ac     ¦ done@2 n=196
            case { "abc" -> {} else -> { span a { /[a-z]+/; } } } ";";       ¦ abde;  ¦ a:<a a:b a:de> done@5
            case { "abc" -> {} else -> { span a { /./; } } } s += /.+/;      ¦ abd    ¦ a:<a> done@3 s=6264
            case { "12" -> {} else -> { foreach { /\\d+/; } do { n = [n + 1]; } } } ¦ 134 ¦ done@3 n=3
            case { "ab" -> {} else -> { /./; n = [$last]; /./; } }           ¦ ac     ¦ done@2 n=97
            case { "abc" -> {} else -> { within 1 { s += /.*/; } } } "bd";   ¦ abd    ¦ done@3 s=61
            within 2 { case { "abc" -> {} else -> { s += /.*/; } } }         ¦ abc    ¦ done@2 s=6162
            greedy case { "<" -> {} "<<=" -> {} else -> { s += /.+/; } }     ¦ <<x    ¦ done@3 s=3c3c78
            greedy case { /[a-z]+/ -> {} else -> { s += /.+/; } }            ¦ 12     ¦ done@2 s=3132
            loop { case { "-->" -> { break; } else -> { s += /./; } } }      ¦ x--->y ¦ done@5 s=782d
            checksum n = sum { case { "ab" -> {} else -> { s += /../; } } }  ¦ ac     ¦ done@2 n=196 s=6163
            span b { case { "abc" -> {} else -> { s += /./; } } } "bd";      ¦ abd    ¦ b:<a> done@3 s=61
            try { case { "abc" -> {} else -> { s += "ax"; } } } catch { "bd"; } ¦ abd ¦ done@3 s=61
            case { "abc" -> {} else -> { s += /./; yield Y; "bd"; } }        ¦ abd    ¦ Y@2 done@3 s=61
            loop { case { "*/" -> { break; } else -> { s += [$last]; /./; } } } ¦ a*b*/ ¦ done@5 s=612a62
            case { "*/" -> {} else -> { /./; if $last == '*' { h(); } /./; } } ¦ *b   ¦ h@1 done@2
            case { "+++" -> {} else -> { s += /./; } }                       ¦ ++a    ¦ nomatch@2 s=2b
            case { "GET" -> {} else -> { "M;"; } }                           ¦ GEM;   ¦ done@4
            case { /a+b/ -> {} else -> { n = [$last]; wait ";"; } }          ¦ aac;   ¦ done@4 n=99
            """)
    void follows(String body, String input, String expected) {
        assertThat(new Subject(DECLARATIONS + "parser { " + body + " }").trace(input))
                .isEqualTo(expected);
    }

    @Test
    void labelsWithNoBoundAreRefused() {
        Diagnostic error = catchThrowableOfType(
                        GrammarException.class, () -> Grammars.plan("case { /a+b/ -> {} else -> { s += /.+/; } }"))
                .errors()
                .get(0);
        assertThat(error.problem()).isEqualTo(Problem.LABELS);
        assertThat(error.message()).contains("any number of bytes");
        assertThat(error.notes().get(0).at().text()).startsWith("s");
    }

    @Test
    void aFailureAmongThoseBytesSaysHowFarBackItIs() {
        assertThat(Grammars.plan("case { \"GET\" -> {} else -> { s += /[a-z]+/; } }")
                        .toString())
                .contains("'a'-'z', 2 bytes earlier");
    }

    @Test
    void labelsThatBranchAndJoinStaySmall() {
        String body = "case { u/[^=;]{1,12}=/ -> {} else -> { s += /[^;]*/; } }";
        assertThat(new Subject(DECLARATIONS + "parser { " + body + " }").trace("a\u00c3\u00a9b;"))
                .isEqualTo("done@4 s=61c3a962");
    }
}
