package dev.lockstep.compiler.internal.check;

import static dev.lockstep.compiler.internal.check.Grammars.accepted;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Exprs;
import dev.lockstep.compiler.internal.model.Statement;
import dev.lockstep.compiler.internal.model.Type;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionTest {
    private static Expr value(String fragment) {
        return ((Statement.Assign) accepted(fragment).body().get(0)).value();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = "::", quoteCharacter = '`', textBlock = """
        n = 010;                           :: I32 :: 10
        n = [0b101 + +0x10 - -1];          :: I32 :: 22
        n = [5-1];                         :: I32 :: 4
        n = '\\0';                         :: I32 :: 0
        n = '\\'';                         :: I32 :: 39
        n = -2147483648;                   :: I32 :: -2147483648
        u = 0x80000000;                    :: I64 :: 2147483648
        n = [0xffffffffffffffff >> 60];    :: U64 :: 15
        n = [1 + 2 * 3 << 1 | 1 ^ 3 & 2];  :: I32 :: 15
        n = [10 - 3 - 2];                  :: I32 :: 5
        n = [-7 / 2];                      :: I32 :: -3
        n = [7 / 0];                       :: I32 :: 0
        n = [7 % 0];                       :: I32 :: 7
        u = [2147483647 + 1];              :: I32 :: -2147483648
        b = [1 << 40 == 0];                :: BOOL :: 0
        n = '\\f';                         :: I32 :: 12
        small = 255;                       :: I32 :: 255
        uwide = [1 << 63];                 :: U64 :: -9223372036854775808
        wide = [1 << 40];                  :: I64 :: 1099511627776
        wide = [-(1 << 40) / 2];           :: I64 :: -549755813888
        b = [1 << 40 == 0x10000000000];    :: BOOL :: 1
        b = [!0 && 2 || false];            :: BOOL :: 1
        """)
    void folds(String fragment, Type type, long expected) {
        assertThat(value(fragment)).isEqualTo(new Expr.Constant(type, expected));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = "::", textBlock = """
        small + small :: I32
        n + u         :: U32
        u + wide      :: I64
        wide + uwide  :: U64
        n << uwide    :: I32
        -u            :: U32
        s[0]          :: I32
        s.len         :: I32
        big.len       :: U32
        real.len      :: I32
        own.len       :: U32
        """)
    void convertsAsCDoes(String expression, Type type) {
        String declared = "out str[65536] big; out raw{double} real; out raw{own_t} own; ";

        assertThat(value(declared + "n = [" + expression + "];").type()).isEqualTo(type);
    }

    @Test
    void widensSignedArithmeticAtItsLeaves() {
        Expr.Binary shift = (Expr.Binary) value("wide = [small << n];");

        assertThat(shift.left()).isEqualTo(Exprs.convert(Type.I64, value("n = [small];")));
        assertThat(shift.right()).isEqualTo(value("n = [n];"));
    }

    @Test
    void unsignedArithmeticWrapsBeforeItIsWidened() {
        assertThat(value("wide = [u - 1];")).isEqualTo(Exprs.convert(Type.I64, value("u = [u - 1];")));
    }
}
