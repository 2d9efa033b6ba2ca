package dev.lockstep.processor;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where a layout and its Java type disagree. The layout is on line 1, and the members are on line 2. */
class MessageTypesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            a: u8;                     => int a(); int b();                 => 2 => leaves out b()
            a: u8; cuont: u8;          => int a(); int count();             => 1 => Did you mean 'count'?
            a: u8; b: f32le;           => int a();                          => 1 => no getter named 'b'
            a: u32be;                  => int a();                          => 1 => Make it a long
            a: u8;                     => byte a();                         => 1 => too narrow for u8
            a: u16be * 100000;         => int a();                          => 1 => too narrow
            a: i8;                     => @Unsigned int a();                => 1 => remove @Unsigned
            a: f64be;                  => float a();                        => 1 => Make it a double
            a: decimal{2};             => double a();                       => 1 => write 'real'
            a: u8 / 3;                 => java.math.BigDecimal a();         => 1 => no exact decimal
            a: u8;                     => String a();                       => 1 => cannot hold this number
            a: u8;                     => java.util.List<Integer> a();      => 1 => repeat [count]
            a: u8;                     => java.util.OptionalInt a();        => 1 => always on the wire
            a: u8; if a { b: u8; }     => int a(); int b();                 => 1 => may be absent
            a: bytes [4];              => @Capacity(3) Bytes a();           => 2 => room for 3 bytes
            a: u8;                     => Object a();                       => 2 => cannot hold Object
            a: u8;                     => E a(); enum E { @Tag(1) X, Y }    => 2 => Y has no tag
            a: u8;                     => E a(); enum E { @Tag(1) X, @Tag(1) Y } => 2 => X and Y both have the tag 1
            h: u8; a: bytes [h & 7]; if h & 8 { b: u8; } => Bytes a(); java.util.OptionalInt b(); => 1 => the bits of 'h'
            bits { a: u3; }            => int a();                          => 1 => pad 5;
            a: u8; b: any message;     => int a(); java.util.List<M> b();   => 1 => depth 16;
            """)
    void aMistakeIsToldOnceAtItsPlace(String layout, String members, int line, String words) throws IOException {
        new Project(folder)
                .type("demo.M", "@Message(\"" + layout + "\") interface M {\n" + members + " }")
                .assertSays("M.java", line, words);
    }

    @Test
    void twoAlternativesWithOneTagAreToldAtTheSecond() throws IOException {
        new Project(folder)
                .type("demo.M", """
                        @Message("a: choice u8;") record M(Body a) {
                            sealed interface Body {}
                            @Tag(3) @Message("x: u8;") record One(int x) implements Body {}
                            @Tag(3) @Message("x: u8;") record Two(int x) implements Body {}
                        }""")
                .assertSays("M.java", 4, "One and Two both have the tag 3", "a tag of its own");
    }

    @Test
    void aTypeThatEndsInMidByteIsFineInsideAnother() throws IOException {
        new Project(folder)
                .type("demo.Half", "@Message(\"bits { x: u4; }\") record Half(int x) {}")
                .type("demo.M", "@Message(\"a: message; b: message;\") record M(Half a, Half b) {}")
                .compile()
                .generated("demo/MWire.java");
    }
}
