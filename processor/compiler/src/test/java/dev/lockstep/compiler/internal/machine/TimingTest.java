package dev.lockstep.compiler.internal.machine;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimingTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            a closed pattern ends on its last byte ¦ "ab"; h();                        ¦ abc  ¦ h@2 done@2
            an open pattern ends at the next byte  ¦ /a+/;                             ¦ aax  ¦ done@2
            an open pattern ends with the input    ¦ /a+/;                             ¦ aa   ¦ done@2
            a final optional may be skipped        ¦ "a"; optional { "b"; }            ¦ ax   ¦ done@1
            a final wildcard is closed             ¦ "a"; /./;                         ¦ abc  ¦ done@2
            a passed match is not recovered        ¦ /a(bc)?/;                         ¦ abx  ¦ nomatch@2
            break comes with its byte   ¦ loop { /./; if $last == 'a' { break; } }     ¦ xay  ¦ done@2
            a guarded yield fires each pass ¦ loop { "a"; if n == 0 { yield Y; } }     ¦ aa   ¦ Y@1 Y@2 nomatch@2
            a yield waits for the next symbol ¦ "a"; yield Y; "b"; yield Y;            ¦ ab   ¦ Y@1 Y@2 done@2
            actions run once after an open pattern ¦ /a+/; n = [m + 1]; m = [n + 1]; "b"; ¦ aaab ¦ done@4 n=1 m=2
            and after an empty match               ¦ /a*/; n = 1; "b";                 ¦ b    ¦ done@1 n=1
            and see the pattern's last byte        ¦ /[a-c]+/; n = [$last]; "x";       ¦ abx  ¦ done@3 n=98
            and do not empty a buffer early        ¦ s += /a+/; delete s; "b";         ¦ aaaab ¦ outofspace@3 s=616161
            a hook may follow an open pattern      ¦ /a+/; h(); "b";                   ¦ aab  ¦ h@2 done@3
            only the longest label runs ¦ greedy case { "a" -> { h(); } "ab" -> { g(); } } ";"; ¦ ab; ¦ g@2 done@3
            a hook follows a skipped optional ¦ "a"; optional { "b"; } h(); "c";       ¦ ax   ¦ h@1 nomatch@1
            and one inside a clause ¦ case { "a" -> { optional { "b"; } h(); } } "e";  ¦ ae   ¦ h@1 done@2
            a clause's head is not held back ¦ case { "a" -> { s += [$last]; "b"; } }  ¦ ab   ¦ done@2 s=61
            a label may hold an optional atom ¦ case { /a?b/ -> { h(); } "c" -> {} }   ¦ ab   ¦ h@2 done@2
            a loop may end in an open pattern      ¦ loop { "a"; /b*/; }               ¦ abbax ¦ nomatch@4
            or in an optional break     ¦ loop { "a"; optional { ";"; break; } }       ¦ aa;  ¦ done@3
            a handler's overflow goes outward ¦ try { "x"; } catch { s += /a+/; "."; } ¦ aaaa ¦ outofspace@3 s=616161
            an overflow gives the byte back ¦ try { "a"; s = "xyz"; s += [1]; } catch { "a"; h(); } ¦ a ¦ h@1 done@1 s=78797a
            a handler may empty and retry ¦ loop { try { s += /./; } catch (outofspace) { h(); delete s; } } ¦ abcd ¦ h@3 nomatch@4 s=64
            wait finds a match inside a false start ¦ wait "-->";                      ¦ x--->text--> ¦ done@5
            however the pattern repeats itself     ¦ wait "]]>";                       ¦ a[0]]]> ¦ done@7
            and in a regex                         ¦ wait /\\d\\d;/;                  ¦ 123;45; ¦ done@4
            the match that ends first is the first ¦ wait /abcde|bc/;                  ¦ abcde ¦ done@3
            a found pattern goes on while it can   ¦ wait /ab+/;                       ¦ aabbc ¦ done@4
            and leaves a tail that breaks off      ¦ wait /a(bc)?/; foreach { wait "x"; } do { s += [$last]; } ¦ abx ¦ done@3 s=6278
            attempts may overlap in any number     ¦ wait /a.{20}b/;  ¦ aaaaaaaaaaaaaaaaaaaaaaaabb ¦ done@25
            a wide constant is not cut short       ¦ take [1 << 32];                   ¦ ab   ¦ nomatch@2
            nor where it is compared               ¦ if n < 1 << 40 { h(); }           ¦ a    ¦ h@0 done@0
            a fixed tail costs no states           ¦ wait /a.{40}|z/;                  ¦ aaz  ¦ done@3
            an if tests at once         ¦ n = read decimal{1}; if n > 0 { take [n]; } h(); ¦ 0x ¦ h@1 done@1
            and may test the last byte  ¦ /./; if $last == 'a' { n = [$last]; "b"; }   ¦ ab   ¦ done@2 n=97
            wait runs no handler at the end        ¦ try { wait "x"; } catch { h(); }  ¦ ab   ¦ nomatch@2
            do blocks see dropped bytes ¦ foreach { wait "x"; } do { n = [n + 1]; }    ¦ abx  ¦ done@3 n=3
            the end is a catchable mismatch        ¦ try { "ab"; } catch { finish F; } ¦ a    ¦ F@1
            nothing comes after the end            ¦ "a"; end; optional { "b"; }       ¦ a    ¦ nomatch@1
            a loop does not spin at the end ¦ loop { case { /./ -> {} else -> { h(); } } } ¦ a ¦ h@1 nomatch@1
            a parser may be only actions           ¦ h(); finish F;                    ¦ x    ¦ h@0 F@0
            a case may be only an else             ¦ case { else -> { h(); } }         ¦ x    ¦ h@0 done@0
            the empty string is skipped            ¦ "a"; ""; "b";                     ¦ ab   ¦ done@2
            a fixed-point number ends on its digit ¦ n = read fixed 1; m = [$last]; ";";   ¦ 12;  ¦ done@3 n=120 m=50
            a block of fixed length makes progress ¦ loop { within 2 { /x*/; } h(); }      ¦ xx   ¦ h@2 nomatch@2
            a checksum counts before any do block ¦ loop { foreach { checksum n = sum { "ab"; } } do { break; } } ¦ a ¦ done@1 n=97
            a byte of a string is unsigned         ¦ s += /./; n = [s[0]];             ¦ ð    ¦ done@1 n=240 s=f0
            """)
    void follows(String rule, String body, String input, String expected) {
        assertThat(Grammars.trace(body, input)).as(rule).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"39, nomatch@39", "40, done@41", "75, done@76", "100, done@101", "101, nomatch@100"})
    void aCountedRepeatHasExactBounds(int count, String expected) {
        assertThat(Grammars.trace("/a{40,100}/; \";\";", "a".repeat(count) + ";"))
                .isEqualTo(expected);
    }
}
