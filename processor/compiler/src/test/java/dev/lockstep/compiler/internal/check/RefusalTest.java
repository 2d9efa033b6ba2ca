package dev.lockstep.compiler.internal.check;

import static dev.lockstep.compiler.internal.check.Grammars.errors;
import static dev.lockstep.compiler.internal.check.Grammars.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.compiler.internal.options.GrammarSettings;
import dev.lockstep.compiler.internal.source.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefusalTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = "::", quoteCharacter = '`', textBlock = """
        "a" "b";                                   :: syntax :: `` :: parentheses
        "a\\q";                                    :: syntax :: \\q :: unknown escape
        "a\\x4";                                   :: syntax :: \\x :: two hex digits
        "abc                                       :: syntax :: " :: never closed
        "123"b;                                    :: value :: "123"b :: odd number
        "0x0d 0x0a"b;                              :: value :: "0x0d 0x0a"b :: no 0x
        "d a"b;                                    :: value :: "d a"b :: two digits for each byte
        n = '\\q';                                 :: syntax :: '\\q' :: unknown escape
        n = '\\1';                                 :: syntax :: '\\1' :: unknown escape
        /\\q/;                                     :: syntax :: \\q :: unknown escape
        /[\\q]/;                                   :: syntax :: \\q :: unknown escape
        small = 300;                               :: value :: 300 :: 0 to 255
        small = 256;                               :: value :: 256 :: write 0
        small = [200 + 100];                       :: value :: [200 + 100] :: write 44
        u = -1;                                    :: value :: -1 :: write 4294967295
        uwide = [-(1)];                            :: value :: [-(1)] :: 0 to 18446744073709551615
        n = 0x80000000;                            :: value :: 0x80000000 :: write -2147483648
        n = [1 << 40];                             :: value :: [1 << 40] :: 1099511627776 does not fit
        n = [(1 << 40) >> 38];                     :: value :: [(1 << 40) >> 38] :: its value: 4
        wide = [0x7fffffffffffffff + 1];           :: value :: [0x7fffffffffffffff + 1] :: does not fit
        uwide = [1 << 64];                         :: value :: [1 << 64] :: does not fit
        s += [256];                                :: value :: [256] :: a byte
        s += -1;                                   :: value :: -1 :: write 255
        out int{size 1} x = 128; "a";              :: value :: 128 :: -128 to 127
        local int{unsigned} x = -1; "a";           :: value :: -1 :: does not fit in 'x'
        macro set(expr v) { small = v; } set(300); :: value :: v :: 300 does not fit
        h(n, no_such_name);                        :: undefined :: no_such_name :: no output
        h(5);                                      :: type :: 5 :: never see
        h([n + 1]);                                :: type :: [n + 1] :: never see
        h("a");                                    :: type :: "a" :: never see
        h(LOW);                                    :: type :: LOW :: never see
        local int x; h(x);                         :: type :: x :: not local
        /* note */ "a";                            :: syntax :: /* :: no block comments
        n = 0X10;                                  :: syntax :: 0X10 :: lower-case prefix
        n = '\\x41';                               :: syntax :: '\\x :: 0x41
        n = m / 2;                                 :: syntax :: / :: in brackets
        n = [~m];                                  :: syntax :: ~ :: x ^ -1
        n = [- -m];                                :: syntax :: - :: two prefix operators
        n = [1 << 2 << 3];                         :: syntax :: << :: chained
        if 1 < n == m { h(); }                     :: syntax :: == :: chained
        if n = 1 { h(); }                          :: syntax :: = :: Compare with ==
        lop { "a"; }                               :: syntax :: lop :: Did you mean 'loop'?
        while n < 3 { "a"; }                       :: syntax :: while :: leave it with 'break'
        switch n { }                               :: syntax :: switch :: case { }
        loop { }                                   :: syntax :: { } :: needs a statement
        loop { "a";                                :: syntax :: { :: never closed
        loop { hook g; }                           :: syntax :: hook :: outside every block
        try { "a"; } catch (nomach) { }            :: syntax :: nomach :: 'nomatch'
        case { prio 1 "a" -> {} }                  :: syntax :: prio :: greedy
        parser { "a"; } parser { "b"; }            :: syntax :: parser :: only one
        parser { "a"; } "b";                       :: syntax :: "b" :: outside the parser
        out enum{A} x; "a";                        :: syntax :: {A} :: two or more
        /a|/;                                      :: syntax :: / :: empty
        /a+?/;                                     :: syntax :: ? :: nothing to repeat
        /a\\?/;                                    :: syntax :: \\? :: [?]
        /[\\.]/;                                   :: syntax :: \\. :: Leave the backslash out
        /[a-z-]/;                                  :: syntax :: - :: not between the two ends
        /[a-]/;                                    :: syntax :: a- :: hyphen
        /[\\d-z]/;                                 :: syntax :: \\d-z :: cannot bound
        /(a/;                                      :: syntax :: (a :: never closed
        /a{,2}/;                                   :: syntax :: { :: {n,m}
        /[:digit:]/;                               :: syntax :: [ :: [[:digit:]]
        b/0g/;                                     :: syntax :: 0 :: two hex digits
        /[[:digti:]]/;                             :: undefined :: [:digti:] :: 'digit'
        /[z-a]/;                                   :: value :: z-a :: backwards
        /a{3,2}/;                                  :: value :: {3,2} :: {2,3}
        /[^\\s\\S]/;                               :: value :: [^\\s\\S] :: every byte
        /[é]/;                                     :: value :: é :: branch
        n = 'é';                                   :: value :: 'é' :: string
        n = 18446744073709551616;                  :: value :: 18446744073709551616 :: 64 bits
        n = -9223372036854775809;                  :: value :: -9223372036854775809 :: 64 bits
        s = "volt";                                :: value :: "volt" :: at most 3
        s = "éé";                                  :: value :: "éé" :: 4 bytes
        out str[3] t = "abcdef"; "a";              :: value :: "abcdef" :: at most 2
        out str[0] t; "a";                         :: value :: 0 :: at least one
        out int{size 3} x; "a";                    :: value :: 3 :: 1, 2, 4 or 8
        out int{size 16} x; "a";                   :: value :: 16 :: 'size 2'
        out raw{char} x = 1; "a";                  :: type :: 1 :: no default
        out enum{A, B} x = A; "a";                 :: type :: A :: no default
        out bool x = 1; "a";                       :: type :: 1 :: true or false
        out enum{A, A} x; "a";                     :: duplicate :: A :: twice
        hook h; "a";                               :: duplicate :: h :: the first is here
        macro f(out x, expr x) { } "a";            :: duplicate :: x :: parameter
        case { else -> {} "a", else -> {} }        :: duplicate :: else :: at most one
        smal = 1;                                  :: undefined :: smal :: Did you mean 'small'?
        e = HIHG;                                  :: undefined :: HIHG :: Did you mean 'HIGH'?
        g();                                       :: undefined :: g :: hook g;
        loop outer { "a"; break outr; }            :: undefined :: outr :: 'outer'
        finish Y;                                  :: type :: Y :: a yield code, not a finish code
        n += /[0-9]+/;                             :: type :: n :: read decimal
        n += "a";                                  :: type :: n :: not a buffer
        n = m;                                     :: type :: m :: [m]
        n = "a";                                   :: type :: "a" :: single quotes
        n = [1 == 1];                              :: type :: [1 == 1] :: a boolean
        n = [e];                                   :: type :: [e] :: an enum
        n = [s];                                   :: type :: s :: s.len
        n = [b + 1];                               :: type :: b :: needs an integer
        b = 1;                                     :: type :: 1 :: cannot hold an integer
        e = 1;                                     :: type :: 1 :: LOW, HIGH
        s = "a"i;                                  :: type :: "a"i :: plain string
        r = "a";                                   :: type :: "a" :: raw
        if n & 1 == 0 { h(); }                     :: type :: 1 == 0 :: (n & 1) == 0
        if e { h(); }                              :: type :: e :: not a condition
        if e < HIGH { h(); }                       :: type :: e < HIGH :: == or !=
        if LOW == e { h(); }                       :: type :: LOW :: on the left
        if b < true { h(); }                       :: type :: b < true :: cannot compare
        "a"; break;                                :: misplaced :: break :: not inside a loop
        foreach { "a"; } do { "b"; }               :: misplaced :: "b" :: only actions
        foreach { "a"; } do { yield Y; }           :: misplaced :: yield Y :: only actions
        loop { h(); }                              :: no-progress :: loop :: only actions
        try { s += [1]; } catch { }                :: no-progress :: try :: only actions
        macro f() { } foreach { f(); } do { h(); } :: no-progress :: foreach :: only actions
        loop { "a"; } "b";                         :: no-progress :: "b" :: never reached
        loop o { loop { "a"; break o; } "b"; }     :: no-progress :: "b" :: never reached
        loop { "a"; break nowhere; } "b";          :: undefined :: nowhere :: no loop
        macro f(match p) { p; } f();               :: macro :: f() :: takes 1 argument, not 0
        macro f(match p) { p; } f([1]);            :: macro :: [1] :: needs a pattern
        macro f(expr x) { } f(/a/);                :: macro :: /a/ :: needs a value
        macro f(out x) { } f(h);                   :: type :: h :: a hook, not an output
        macro f(expr n) { n = 1; } f(2);           :: type :: n :: a value, not an output
        macro f() { g(); } macro g() { f(); } f(); :: macro :: f() :: calls itself
        macro f(macro g) { g(g); } f(f);           :: macro :: g(g) :: calls itself
        macro i() { p; } macro o(match p) { i(); } o("a"); :: undefined :: p :: in the macro called here
        macro f() { zz = 1; } f(); f();            :: undefined :: zz :: no output
        """)
    void saysWhatIsWrongAndWhere(String fragment, String tag, String marked, String says) {
        Diagnostic error = refusal(fragment);

        assertThat(error.render()).startsWith("[" + tag + "] ").contains(says);
        assertThat(error.at().text()).isEqualTo(marked);
        assertThat(error.remedy()).isNotBlank();
    }

    @Test
    void goesOnAfterAnError() {
        assertThat(errors("out int{size 3} n; parser { a = 1; loop { b(); } break; }", GrammarSettings.standalone()))
                .extracting(error -> error.at().text())
                .containsExactly("3", "a", "b", "break");
    }

    @Test
    void namesTheFlagThatIsOff() {
        GrammarSettings all = GrammarSettings.standalone();

        assertThat(errors("end;", all.withEnd(false)).get(0).remedy()).contains("-feof-support");
        assertThat(errors("yieldcode Y; \"a\";", all.withYields(false)).get(0).remedy())
                .contains("-fyield-support");
        assertThat(errors("hook h; h();", all.withHooksCallable(false)).get(0).remedy())
                .contains("-fhook-global");
    }

    @Test
    void pointsBackAtAStringThatRanOn() {
        assertThat(refusal("\"abc;\n\"def\";").notes())
                .extracting(note -> note.at().line())
                .containsExactly(4);
    }

    @Test
    void refusesATextWithNothingToRun() {
        assertThat(refusal("// nothing").message()).contains("no statements");
    }
}
