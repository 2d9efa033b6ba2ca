package dev.lockstep.compiler.internal.check;

import static dev.lockstep.compiler.internal.check.Grammars.errors;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.compiler.internal.Frontend;
import dev.lockstep.compiler.internal.model.Buffer;
import dev.lockstep.compiler.internal.model.Declarations;
import dev.lockstep.compiler.internal.model.Exprs;
import dev.lockstep.compiler.internal.model.Output;
import dev.lockstep.compiler.internal.model.Program;
import dev.lockstep.compiler.internal.model.Statement;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.Variable;
import dev.lockstep.compiler.internal.options.GrammarSettings;
import dev.lockstep.compiler.internal.source.Diagnostic;
import dev.lockstep.compiler.internal.source.Environment;
import dev.lockstep.compiler.internal.source.Problem;
import dev.lockstep.compiler.internal.source.Source;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InterfaceTest {
    private static final Declarations JAVA = new Declarations(
            List.of(
                    Variable.output("count", new Storage.Int(2, false)),
                    Variable.output("mode", new Storage.Choice(List.of("A", "B"))),
                    new Buffer("name", new Buffer.Text(5, true), Optional.empty())),
            List.of("first", "second"),
            List.of("F"),
            List.of(),
            List.of(),
            List.of());
    private static final GrammarSettings SETTINGS = GrammarSettings.standalone().declaredBy(JAVA);

    private static Program check(String text, GrammarSettings settings) {
        return Frontend.check(new Source("g", text), settings);
    }

    @Test
    void theTextNeedDeclareNothing() {
        assertThat(check("name += /a/; count = 1; first(); finish F;", SETTINGS).declarations())
                .isEqualTo(JAVA);
    }

    @Test
    void whatTheTextDeclaresComesFirstAndAsItIsWritten() {
        Program program = check("out raw{uint32_t} name; out enum{B, A} mode; hook second; mode = A;", SETTINGS);

        assertThat(program.declarations().outputs()).extracting(Output::name).containsExactly("name", "mode", "count");
        assertThat(program.declarations().buffers().get(0).layout()).isInstanceOf(Buffer.Raw.class);
        assertThat(program.declarations().hooks()).containsExactly("second", "first");
        assertThat(((Statement.Assign) program.body().get(0)).value()).isEqualTo(Exprs.integer(1));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = "::", textBlock = """
        out int{size 2} count;          :: interface: short count();
        out int{unsigned} count;        :: @Unsigned int count();
        out bool count;                 :: boolean count();
        out str[4] name;                :: @Capacity(3) Bytes name();
        out unterminated str[5] name;   :: @Capacity(5) Bytes name();
        out raw{own_t} name;            :: fixed-width
        out enum{A, C} mode;            :: enum Mode { A, C } Mode mode();
        out int cuont;                  :: It has 'count'.
        hook third;                     :: void third();
        yieldcode F;                    :: @YieldCodes
        """)
    void aDisagreementComesWithTheJavaToWrite(String declaration, String remedy) {
        List<Diagnostic> errors = errors(declaration + " \"a\";", SETTINGS);

        assertThat(errors).extracting(Diagnostic::problem).containsExactly(Problem.INTERFACE);
        assertThat(errors.get(0).remedy()).contains(remedy);
    }

    @Test
    void theNearestMacroWins() {
        Source far =
                new Source("far", "macro a() { \"far\"; } macro b() { \"far\"; } macro c() { \"far\"; } ignored();");
        Source near = new Source("near", "macro b() { \"near\"; } macro c() { \"near\"; }");

        assertThat(check(
                                "macro c() { \"own\"; } a(); b(); c();",
                                SETTINGS.lentBy(List.of(
                                        new GrammarSettings.Lender(far, Environment.EMPTY),
                                        new GrammarSettings.Lender(near, Environment.EMPTY))))
                        .body())
                .extracting(statement -> statement.at().source().name())
                .containsExactly("far", "near", "g");
        assertThat(Frontend.checkLibrary(far, SETTINGS)).isTrue();
        assertThat(Frontend.checkLibrary(near, SETTINGS)).isFalse();
    }
}
