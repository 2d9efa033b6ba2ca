package dev.lockstep.compiler.internal.check;

import static dev.lockstep.compiler.internal.check.Grammars.accepted;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.compiler.internal.model.Buffer;
import dev.lockstep.compiler.internal.model.Exprs;
import dev.lockstep.compiler.internal.model.Output;
import dev.lockstep.compiler.internal.model.Program;
import dev.lockstep.compiler.internal.model.Statement;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.Variable;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatementsTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = "::", quoteCharacter = '`', textBlock = """
        finish;                                                        :: Finish
        macro f() { } f(); "a";                                        :: Match
        macro unused() { nothing = 1; } "a";                           :: Match
        case { else -> {} }                                            :: Case
        greedy case { prio -1 "a" -> {} prio 2 { /b/ -> {} } }         :: Case
        b = [n == 0]; if n && m { h(); }                               :: Assign If
        n = true; n = [b]; b = [b == true]; e = HIGH;                  :: Assign Assign Assign Assign
        s += "a"; s += [$last]; r += /../; delete r; s = "";           :: Match Append Match Delete Fill
        h(n, [s], e);                                                  :: Call
        macro h() { "a"; } h();                                        :: Match
        hook n; n(); n = 1;                                            :: Call Assign
        out int loop; out str[2] wait; loop = 1; wait += "a"; wait "b"; :: Assign Match Wait
        out int if; if = 1; if if { if = 2; }                          :: Assign If
        hook if; hook finish; if(); if (n) { if(n); } finish();        :: Call If Call
        out int else; if n { h(); } else = 1;                          :: If Assign
        macro f(match loop, match end) { loop; end; } f("a", "b");     :: Match Match
        out int b2; n = [n/2/m]; if (n) / 2 { h(); } b/00/;            :: Assign If Match
        macro f() { break; } loop { "a"; f(); } "b";                   :: Loop Match
        macro f() { break o; } loop o { "a"; f(); } "b";               :: Loop Match
        macro f(expr v) { e = v; if e != v { h(); } } f(LOW);          :: Assign If
        macro f(expr v) { s = v; } f("ab");                            :: Fill
        macro f(hook k, finishcode c, yieldcode y) { k(); yield y; finish c; } f(h, F, Y); :: Call Yield Finish
        macro run(macro x) { x(); } macro a() { run(z); } macro z() { "z"; } run(a); :: Match
        """)
    void accepts(String fragment, String kinds) {
        assertThat(accepted(fragment).body())
                .extracting(statement -> statement.getClass().getSimpleName())
                .containsExactly(kinds.split(" "));
    }

    @Test
    void flattensPatternsThatArePassedOn() {
        Program program = accepted("""
                macro inner(match p) { (p ("c" end)); }
                macro outer(match p) { inner(p); }
                outer(("a" /b/));
                """);

        assertThat(((Statement.Match) program.body().get(0)).pattern().parts())
                .extracting(part -> part.at().text())
                .containsExactly("\"a\"", "/b/", "\"c\"", "end");
        assertThat(program.usesEnd()).isTrue();
        assertThat(accepted("macro f(match p) { \"a\"; } f(end);").usesEnd()).isFalse();
    }

    @Test
    void anArgumentIsReadInItsCallersScope() {
        Program program = accepted("macro i(expr x) { n = [x * 2]; } macro o(expr x) { i([x + 1]); } o(3);");

        assertThat(((Statement.Assign) program.body().get(0)).value()).isEqualTo(Exprs.integer(8));
    }

    @Test
    void aLoopArgumentIsNotCapturedByALoopOfItsName() {
        Program program = accepted("macro f(loop l) { loop o { \"a\"; break l; } } loop o { f(o); }");

        Statement.Loop outer = (Statement.Loop) program.body().get(0);
        Statement.Loop inner = (Statement.Loop) outer.body().get(0);
        assertThat(((Statement.Break) inner.body().get(1)).loop())
                .isEqualTo(outer.id())
                .isNotEqualTo(inner.id());
    }

    @Test
    void anIfWaitsWhenAnyBranchNeedsAByte() {
        assertThat(accepted("if n { h(); } elif m { h(); } else { yield Y; } if $last { finish; }")
                        .body())
                .extracting(Statement::isAction)
                .containsExactly(false, true);
    }

    @Test
    void stringsStoreTheBytesWritten() {
        assertThat(accepted("s = \"\\xff\"; s = \"\\x01a\\0\"; s = \"??/\"; s = \"€\";")
                        .body())
                .extracting(statement -> ((Statement.Fill) statement).bytes())
                .containsExactly("ÿ", "\1a\0", "??/", "\342\202\254");
    }

    @Test
    void declarationsKeepTheirLayoutAndDefaults() {
        List<Output> outputs = accepted("""
                out int{size 1, unsigned} x = 255; out unterminated str[2] y = "0d 0a"b; out raw{float} z; "a";
                """).declarations().outputs();

        assertThat(outputs)
                .endsWith(
                        new Variable("x", new Storage.Int(1, false), OptionalLong.of(255), false),
                        new Buffer("y", new Buffer.Text(2, false), Optional.of("\r\n")),
                        new Buffer("z", new Buffer.Raw("float", OptionalInt.of(4)), Optional.empty()));
    }
}
