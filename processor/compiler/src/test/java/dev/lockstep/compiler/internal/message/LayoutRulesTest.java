package dev.lockstep.compiler.internal.message;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.lockstep.compiler.internal.Frontend;
import dev.lockstep.compiler.internal.Messages;
import dev.lockstep.compiler.internal.codec.Codec;
import dev.lockstep.compiler.internal.options.GrammarSettings;
import dev.lockstep.compiler.internal.source.Diagnostic;
import dev.lockstep.compiler.internal.source.Environment;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Source;
import dev.lockstep.compiler.internal.value.Field;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the checker refuses and finds, on messages that have no Java type. */
class LayoutRulesTest {
    private static final String OTHERS = """
            message Byte { x: u8; }
            message Nothing { }
            message Salted { salt 7; }
            message Kept { id: tag; }
            message Nibble { bits { x: u4; } }
            """;

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            x: u16;                                        => syntax     => u16      => Give the byte order
            x: f32;                                        => syntax     => f32      => f32be
            x: byts;                                       => syntax     => byts     => Did you mean 'bytes'?
            x = read u8;                                   => syntax     => x        => no assignments
            /[a-z]+/;                                      => syntax     => /[a-z]+/ => keep it in a field
            x: u3;                                         => misplaced  => u3       => bits {
            bits { x: u65; }                               => value      => u65      => 1 to 64
            "ok"i;                                         => unwritable => "ok"i    => which case
            x: u8 = 256;                                   => value      => 256      => 0 to 255
            x: u8; x: u8;                                  => duplicate  => x        => appears twice
            x: bytes [n];                                  => undefined  => n        => comes before this
            a: u8; if a { n: u8; } x: bytes [n];           => misplaced  => n        => may be absent
            a: u8; b: u8; x: bytes [a / b];                => value      => a / b    => less than 1
            a: u8; b: u8; x: bytes [a + b];                => unwritable => a        => can be solved
            n: u8; pad [n]; x: bytes [n];                  => unwritable => n        => how long this padding is
            bits { f: u1; pad 7; } if f { pad 1; }         => unwritable => f        => which branch
            within [4] { a: u16be; }                       => unwritable => within   => at most 2
            a: bytes; b: bytes;                            => ambiguous  => b        => takes the rest of the block
            a: /[a-z]+/; "x";                              => ambiguous  => "x"      => 'x' could be its first byte
            a: decimal; b: u8;                             => ambiguous  => b        => '0' could be its first byte
            optional { a: u8; } optional { b: u8; }        => ambiguous  => optional => inside the earlier block
            "<"; a: optional /[a-z]*/; ">";                => ambiguous  => optional => can be empty
            n: u8; a: repeat [n] /[a-z]+/; ";";            => ambiguous  => a        => the item before
            n: u32be; a: repeat [n] message Nothing;       => limit      => a        => can be empty
            a: repeat until "00"b varint;                  => unwritable => a        => begins as the mark
            a: choice u8 { 1 -> Byte; 0 to 3 -> Kept; }    => duplicate  => Byte     => both have the tag 1
            a: choice u8 { 256 -> Byte; }                  => value      => Byte     => does not fit u8
            a: choice u8 { 1, 2 -> Byte; }                 => unwritable => Byte     => more than one tag
            a: choice /[A-Z]{2}/ { "abc" -> Byte; }        => value      => Byte     => does not fit
            a: choice u8 { 1 -> Salted; }                  => misplaced  => a        => no checksum can take
            a: message Kept;                               => misplaced  => id       => outside a choice
            bits { a: u3; } b: u8;                         => alignment  => b        => pad 5;
            n: u8; a: repeat [n] message Nibble;           => alignment  => a        => align;
            n: u8; bits { a: repeat [n * 4] u1; }          => alignment  => a        => align;
            n: u8; bits { a: repeat [n * 8 + 4] u1; }      => alignment  => a        => align;
            bits { a: u3; } bits lsb { b: u5; }            => alignment  => b        => both orders
            checksum u8 = crc(width 16, poly 5) { a: u8; } => type       => checksum => u16be
            s: u8; checksum u8 = xor { t: u8; } checksum [t] = sum { a: u8; } => unwritable => t => finished before
            trimmed { a: varint; }                         => unwritable => trimmed  => no fixed size
            stuffed cobs { stuffed slip { a: u8; } }       => misplaced  => stuffed  => another of its kind
            stuffed (escape 1, end "01"b) { a: u8; }       => value      => (escape 1, end "01"b) => could not tell this end
            fill "7e"b; a: u8;                             => ambiguous  => fill "7e"b => would pass over it
            limit 2; a: u32be;                             => value      => M        => longer than its limit
            "("; a: any message M; ")";                    => outermost  => M        => depth 16;
            depth 4; "("; a: message M;                    => no-progress => a       => without end
            optional { "x"; }                              => outermost  => M        => can be empty
            """)
    void refusesAtItsPlaceWithARemedy(String layout, String tag, String place, String words) {
        Diagnostic error = catchThrowableOfType(GrammarException.class, () -> check(layout, false))
                .errors()
                .get(0);

        assertThat(error.render()).startsWith("[" + tag + "]").contains(words);
        assertThat(error.at().text()).isEqualTo(place);
        assertThat(error.remedy()).isNotBlank();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            n: u8; x: bytes [n];                    => how many bytes 'x' can have
            n: u8; x: repeat [n] u8;                => how many items 'x' can have
            n: u32be; within [n] { x: u8; pad; }    => limit 1024;
            """)
    void cNeedsRoomThatJavaDoesNot(String layout, String words) {
        assertThat(check(layout, false).size()).isPositive();
        assertThat(catchThrowableOfType(GrammarException.class, () -> check(layout, true)))
                .hasMessageContaining(words);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            "b5 62"b; a: u16le; b: f64be;                       => 12
            n: u8; x: bytes [n * 2 - 4];                        => 507
            n: u16be; within [n] { x: repeat max 10 u32be; }    => 42
            bits { n: u3; x: repeat [n] u5; align; }            => 6
            n: u8; bits lsb { x: repeat [n * 8] u1; } y: u8;    => 257
            n: u8; bits { x: repeat [(n << 1) + 2] u4; }        => 257
            stuffed hdlc { x: bytes max 100; }                  => 201
            stuffed cobs { x: bytes max 254; }                  => 257
            n: u32be; x: bytes [n];                             => 16777216
            limit 100; n: u32be; x: bytes [n];                  => 100
            """)
    void computesTheGreatestSize(String layout, int size) {
        assertThat(check(layout, false).size()).isEqualTo(size);
    }

    @Test
    void derivesWhatGovernsUnlessItIsMarked() {
        Layout layout = check("n: u8; out m: u8; v: u8; a: bytes [n]; b: bytes [m]; if v > 2 { c: u8; }", false);

        assertThat(layout.structs().get(0).fields()).extracting(Field::name).containsExactly("a", "b", "c", "m", "v");
    }

    @Test
    void aMacroLendsStatementsToLayoutsAlone() {
        String macro =
                "%requires lockstep.std\nmacro field(out name, expr size, match end) { name: bytes [size]; end; }\n";
        Source layout =
                new Source("test", macro + "message M { field(a, 2, \",\"); field(b, [1 + 2], \";\"); crlf(); }");
        Source grammar = new Source("test", macro + "out int n; parser { field(n, 2, \",\"); }");

        assertThat(Messages.check(layout, Environment.EMPTY, true).size()).isEqualTo(9);
        assertThat(catchThrowableOfType(
                        GrammarException.class, () -> Frontend.check(grammar, GrammarSettings.standalone())))
                .hasMessageContaining("statements of a layout");
    }

    @Test
    void onlyALayoutThatScansForItsEndHasASkim() {
        assertThat(lower("n: u16be; within [n] { x: /[a-z]*/; }").skim()).isEmpty();
        assertThat(lower("x: /[a-z]*/; \";\";").skim()).isPresent();
    }

    private static Codec lower(String layout) {
        return Messages.lower(check(layout, false), Codec.Shape.FAST);
    }

    private static Layout check(String layout, boolean forC) {
        return Messages.check(new Source("test", "message M { " + layout + " }\n" + OTHERS), Environment.EMPTY, forC);
    }
}
