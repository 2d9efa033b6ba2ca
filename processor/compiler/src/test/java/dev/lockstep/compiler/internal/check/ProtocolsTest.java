package dev.lockstep.compiler.internal.check;

import static dev.lockstep.compiler.internal.check.Grammars.accepted;
import static dev.lockstep.compiler.internal.check.Grammars.errors;
import static dev.lockstep.compiler.internal.check.Grammars.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.compiler.internal.Frontend;
import dev.lockstep.compiler.internal.model.Declarations;
import dev.lockstep.compiler.internal.model.Output;
import dev.lockstep.compiler.internal.model.Program;
import dev.lockstep.compiler.internal.model.Rule;
import dev.lockstep.compiler.internal.model.Statement;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.Variable;
import dev.lockstep.compiler.internal.options.GrammarSettings;
import dev.lockstep.compiler.internal.source.Diagnostic;
import dev.lockstep.compiler.internal.source.Environment;
import dev.lockstep.compiler.internal.source.Problem;
import dev.lockstep.compiler.internal.source.Source;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The words for lengths, numbers, checksums, spans and rules. */
class ProtocolsTest {
    private static final GrammarSettings ALL = GrammarSettings.standalone();
    private static final GrammarSettings JAVA = ALL.declaredBy(new Declarations(
            List.of(Variable.output("n", new Storage.Int(4, true))),
            List.of("plain", "asks"),
            List.of(),
            List.of(),
            List.of("asks"),
            List.of("body")));

    private static Program check(String text, GrammarSettings settings) {
        return Frontend.check(new Source("g", text), settings);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            n = read u16;                     ¦ SYNTAX    ¦ 'u16be'
            n = read uint16_le;               ¦ SYNTAX    ¦ Did you mean 'u16le'?
            n = read u8be;                    ¦ SYNTAX    ¦ Did you mean 'u8'?
            n = read u12be;                   ¦ SYNTAX    ¦ 8, 16, 24
            n = read decimals;                ¦ SYNTAX    ¦ Did you mean 'decimal'?
            n = read hexadecimal;             ¦ SYNTAX    ¦ Did you mean 'hex'?
            n = read signed hex;              ¦ SYNTAX    ¦ sign separately
            n = read signed u8;               ¦ SYNTAX    ¦ i8
            n = read truncated decimal;       ¦ SYNTAX    ¦ Remove 'truncated'
            n = read fixed;                   ¦ SYNTAX    ¦ 0 to 19
            n = read decimal{0};              ¦ VALUE     ¦ from 1
            n = read decimal{3,2};            ¦ VALUE     ¦ from 3
            n = read varint{0};               ¦ VALUE     ¦ 1 to 10
            n = read varint{6};               ¦ VALUE     ¦ wider
            n = read u32be;                   ¦ TYPE      ¦ @Unsigned int n();
            u = read i8;                      ¦ TYPE      ¦ int{size 1}
            u = read signed decimal;          ¦ TYPE      ¦ int{size 4}
            u = read signed varint;           ¦ TYPE      ¦ int{size 4}
            n = read fixed 10;                ¦ TYPE      ¦ fewer places
            wide = read fixed 19;             ¦ TYPE      ¦ fewer places
            e = read u8;                      ¦ TYPE      ¦ Name an integer
            s += read u8;                     ¦ SYNTAX    ¦ '='
            read u8;                          ¦ SYNTAX    ¦ n = read u8;
            s = take 2;                       ¦ SYNTAX    ¦ '+='
            n += take 2;                      ¦ TYPE      ¦ string or raw
            take n;                           ¦ TYPE      ¦ [n]
            take n + 1;                       ¦ SYNTAX    ¦ brackets
            within [e] { }                    ¦ TYPE      ¦ 'if'
            withn 2 { }                       ¦ SYNTAX    ¦ Did you mean 'within'?
            raise stopped;                    ¦ SYNTAX    ¦ nomatch, outofspace, overflow, toodeep
            checksum n = crc16 { }            ¦ SYNTAX    ¦ crc(width 16
            checksum n = adler32 { }          ¦ SYNTAX    ¦ modulus 65521
            checksum n = crc(width 8) { }     ¦ SYNTAX    ¦ poly
            checksum n = crc(width 65, poly 1) { }    ¦ VALUE ¦ 1 to 64
            checksum n = crc(width 8, poly 0x107) { } ¦ VALUE ¦ highest term: 0x7
            checksum n = crc(width 8, poly 7, init -1) { }      ¦ VALUE     ¦ 0 to 0xff
            checksum n = crc(width 8, poly 7, refin = true) { } ¦ SYNTAX    ¦ alone
            checksum n = crc(width 8, poly 7, poly 7) { }       ¦ DUPLICATE ¦ Keep one
            checksum n = fletcher(modulus 1) { }      ¦ VALUE ¦ 2 to 65536
            checksum n = fletcher(init 255) { }       ¦ VALUE ¦ 0 to 254
            checksum small = fletcher { }             ¦ TYPE  ¦ size 2
            checksum n = xor { n = read u8; }         ¦ MISPLACED ¦ another output
            rule q { n = 1; } rule p { q(); } checksum n = sum { p(); } ¦ MISPLACED ¦ another output
            span h { "a"; }                   ¦ TYPE      ¦ h();
            span p; p();                      ¦ TYPE      ¦ span p { }
            span p { "a"; }                   ¦ UNDEFINED ¦ span p;
            span h; "a";                      ¦ DUPLICATE ¦ Rename
            pausable span p; "a";             ¦ SYNTAX    ¦ Only a hook
            rule p { } macro p() { } "a";     ¦ DUPLICATE ¦ Rename
            rule p() { } "a";                 ¦ SYNTAX    ¦ no parameters
            rule p { "a"; } p(1);             ¦ MACRO     ¦ p()
            rule p { break; } loop { p(); }   ¦ MISPLACED ¦ leaves a rule
            rule p { "a"; q(); } rule q { p(); } p();       ¦ UNDEFINED ¦ stack 32;
            rule p { n = 1; } foreach { "a"; } do { p(); }  ¦ MISPLACED ¦ first block
            stack 0; "a";                     ¦ VALUE     ¦ 1 to 65535
            stack 65536; "a";                 ¦ VALUE     ¦ 1 to 65535
            stack 1; stack 2; "a";            ¦ DUPLICATE ¦ remove
            parser { local int x; }           ¦ SYNTAX    ¦ outside every block
            n = read f32le;                   ¦ TYPE      ¦ float n();
            out float f; f = read f64be;      ¦ TYPE      ¦ double f();
            out float f; f = read u8;         ¦ TYPE      ¦ f32le or f32be
            out float f; f = read f32;        ¦ SYNTAX    ¦ 'f32be'
            out float f; f = read float_le;   ¦ SYNTAX    ¦ Did you mean 'f32le'?
            out float f; f = read double;     ¦ SYNTAX    ¦ 'f64be'
            out float f; f = read f16le;      ¦ SYNTAX    ¦ 32 or 64 bits
            out float f; if f > 0 { "a"; }    ¦ TYPE      ¦ in a hook
            out float f; out double d; f = [d]; ¦ TYPE    ¦ in a hook
            out float f; f = [n];             ¦ TYPE      ¦ in an integer
            out float f; f = 16777217;        ¦ VALUE     ¦ 2^24
            out double d = true; "a";         ¦ TYPE      ¦ whole number
            out float f; checksum f = xor { } ¦ TYPE      ¦ Name an integer
            rule p { "a"; local int x; } p();                  ¦ SYNTAX    ¦ before its first statement
            rule p { local int x; local bool x; "a"; } p();    ¦ DUPLICATE ¦ Rename
            rule p { local int x; "a"; } p(); x = 1;           ¦ UNDEFINED ¦ outside the rule
            macro q() { x = 1; } rule p { local int x; q(); } p(); ¦ UNDEFINED ¦ as an argument
            rule p { local int x; "a"; h(x); } p();            ¦ TYPE      ¦ not local
            rule p { local raw{own_t} x; x += "a"; } p();      ¦ TYPE      ¦ fixed-width
            stack 2; rule p { local str[66] x; x += "a"; p(); } p(); ¦ LIMIT ¦ outside the rule
            in int most; most = 1;                             ¦ TYPE      ¦ n = [most];
            in int most; most = read u8;                       ¦ TYPE      ¦ n = [most];
            in int most; checksum most = xor { }               ¦ TYPE      ¦ n = [most];
            in int most; macro p(out x) { x = 1; } p(most);    ¦ TYPE      ¦ n = [most];
            in str[4] key; "a";                                ¦ TYPE      ¦ pausable hook
            in int n; "a";                                     ¦ DUPLICATE ¦ Rename
            parser { in int x; }                               ¦ SYNTAX    ¦ outside every block
            """)
    void refuses(String fragment, Problem problem, String remedy) {
        Diagnostic error = refusal(fragment);
        assertThat(error.problem()).isEqualTo(problem);
        assertThat(error.remedy()).contains(remedy);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "take",
                "read",
                "within",
                "span",
                "checksum",
                "raise",
                "rule",
                "stack",
                "local",
                "pausable",
                "in",
                "float",
                "double"
            })
    void theWordsRemainFreeAsNames(String word) {
        String text = """
                out int W; hook W; macro p(match W) { W; s += W; wait W; } macro q(expr W) { n = W; s += W; }
                W = [W + 1]; W(); W(W); p("a"); q(1); loop W { "b"; break W; }
                """;

        assertThat(accepted(text.replace("W", word)).body()).hasSize(9);
    }

    @Test
    void macrosTakeSpansCountsAndRules() {
        Program program = accepted(
                "span p; rule q { \"a\"; } macro f(span to, expr k, macro go) { span to { take k; go(); } } f(p, 2, q);");

        assertThat(program.body()).singleElement().isInstanceOfSatisfying(Statement.Span.class, span -> {
            assertThat(span.name()).isEqualTo("p");
            assertThat(span.body()).hasExactlyElementsOfTypes(Statement.Take.class, Statement.Invoke.class);
        });
    }

    @Test
    void rulesAreCheckedOnceIfReachableAndSizeTheStack() {
        Program program = accepted("""
                rule unused { nonsense(); unused(); }
                rule leaf { loop { "a"; break; } } rule middle { leaf(); } rule top { leaf(); middle(); }
                leaf(); top(); loop { "b"; }
                """);

        assertThat(program.rules()).extracting(Rule::name).containsExactly("leaf", "top", "middle");
        assertThat(program.stack()).isEqualTo(3);
        assertThat(((Statement.Loop) program.rules().get(0).body().get(0)).id())
                .isNotEqualTo(((Statement.Loop) program.body().get(2)).id());
        assertThat(accepted("stack 9; rule p { \"a\"; } p();").stack()).isEqualTo(9);
    }

    @Test
    void onlyARuleThatLeadsBackToItselfSavesItsLocals() {
        Program program = accepted("""
                stack 4;
                rule top { local str[200] n; local int idle; n += "t"; ping(); }
                rule ping { local int k; k = read u8; pong(); }
                rule pong { optional { "("; ping(); ")"; } }
                top();
                """);

        assertThat(program.rules())
                .filteredOn(Rule::saves)
                .extracting(Rule::name)
                .containsExactly("ping");
        assertThat(program.declarations().locals()).containsExactly("top_n", "k");
        assertThat(program.warnings())
                .extracting(Diagnostic::message)
                .containsExactly("the local 'idle' is never used");
    }

    @Test
    void theEndOfABlockNeedsNoEndOfInput() {
        String text = "macro m(match p) { within 2 { wait p; } } rule r { end; } m(end); within 0 { r(); }";

        assertThat(check(text, ALL.withEnd(false)).usesEnd()).isFalse();
        assertThat(check(text + " end;", ALL).usesEnd()).isTrue();
    }

    @Test
    void namesTheFlagThatIsOff() {
        assertThat(errors("pausable hook h; \"a\";", ALL.withYields(false))
                        .get(0)
                        .remedy())
                .contains("-fyield-support");
        assertThat(errors("span p; span p { }", ALL.withHooksCallable(false))
                        .get(0)
                        .remedy())
                .contains("-fhook-global");
    }

    @Test
    void anInterfaceDeclaresSpansAndPausesButNotLocals() {
        Declarations declarations =
                check("local int k; span body { k = read u8; } asks();", JAVA).declarations();

        assertThat(declarations.outputs()).extracting(Output::name).containsExactly("k", "n");
        assertThat(declarations.pausable()).containsExactly("asks");
        assertThat(declarations.spans()).containsExactly("body");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            local int n;         ¦ remove the getter
            local raw{T} k;      ¦ fixed-width
            hook asks;           ¦ 'pausable hook asks;'
            pausable hook plain; ¦ Verdict plain();
            hook body;           ¦ 'span body;'
            span other;          ¦ void other(Piece piece);
            """)
    void theTextMustAgreeWithTheInterface(String declaration, String remedy) {
        assertThat(errors(declaration + " \"a\";", JAVA)).singleElement().satisfies(error -> {
            assertThat(error.problem()).isEqualTo(Problem.INTERFACE);
            assertThat(error.remedy()).contains(remedy);
        });
    }

    @Test
    void aLentRuleBringsItsStackAndTheLocalsThatItUses() {
        GrammarSettings settings = JAVA.lentBy(List.of(new GrammarSettings.Lender(
                new Source(
                        "library", "stack 5; local int k; local int spare; rule r { k = read u8; optional { r(); } }"),
                Environment.EMPTY)));

        assertThat(check("r();", settings).declarations().outputs())
                .extracting(Output::name)
                .containsExactly("n", "k");
        assertThat(check("r();", settings).stack()).isEqualTo(5);
        assertThat(check("stack 2; r();", settings).stack()).isEqualTo(2);
    }
}
