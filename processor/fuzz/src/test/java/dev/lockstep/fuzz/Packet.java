package dev.lockstep.fuzz;

import dev.lockstep.Bytes;
import dev.lockstep.FloatList;
import dev.lockstep.IntList;
import dev.lockstep.annotations.Capacity;
import dev.lockstep.annotations.MaxItems;
import dev.lockstep.annotations.Message;
import dev.lockstep.annotations.Tag;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;

/** With {@link Datagram}, it has every construct of a message. Checksums are in few alternatives, as they stop a fuzzer. */
public interface Packet {
    String LAYOUT = """
            limit 600; depth 3; fill "7e"b; in bool reply;
            "b5"b; body: choice u8;
            if reply { status: i8; }
            """;

    Body body();

    OptionalInt status();

    sealed interface Body {}

    enum Mode {
        @Tag(0)
        SLOW,
        @Tag({1, 3})
        FAST
    }

    enum Unit {
        @Tag(text = "M")
        METRES,
        @Tag(text = {"FT", "F"})
        FEET
    }

    @Tag(1)
    @Message("""
            version: u8 = 2; mode: u8; on: u8; wide: u64le; odd: i24be; zigzag: signed varint; single: f32le;
            widened: f32be; warmth: u8 * 5 - 40; ratio: i16le / 3; price: u16be / 100;
            if mode == FAST { real: f64be; } else { pad 2; }
            check odd != 7;
            """)
    non-sealed interface Numbers extends Body {
        Mode mode();

        boolean on();

        long wide();

        int odd();

        int zigzag();

        float single();

        double widened();

        int warmth();

        double ratio();

        BigDecimal price();

        OptionalDouble real();
    }

    @Tag('$')
    @Message("""
            name: /[A-Z]+/; ","; speed: optional signed real; ","; exact: real; ","; depth: fixed 2; unit: /M|FT?/;
            codes: any "," hex{1,4}; "*"; height: signed truncated fixed 1{1,3}; optional { "\\r"; } "\\n";
            """)
    record Sentence(
            @Capacity(5) String name,
            OptionalDouble speed,
            BigDecimal exact,
            double depth,
            Unit unit,
            @MaxItems(3) IntList codes,
            int height)
            implements Body {}

    @Tag(2)
    @Message("""
            size: varint; counted: bytes [size - 1]; prefixed: bytes u8; padded: bytes [4] padded; blanks: bytes [3] padded " ";
            marked: bytes until "aab"; rows: repeat until "ff 00"b "[" repeat until "]" u8;
            """)
    non-sealed interface Strings extends Body {
        @Capacity(200)
        Bytes counted();

        @Capacity(6)
        byte[] prefixed();

        String padded();

        String blanks();

        @Capacity(8)
        String marked();

        @MaxItems(3)
        List<List<Integer>> rows();
    }

    @Tag(3)
    @Message("""
            bits { flag: u1; count: u3; cells: repeat [count] message; pad 1; if flag { far: i38; } align; }
            bits lsb { low: u3; high: i13; }
            """)
    non-sealed interface Bits extends Body {
        @MaxItems(5)
        List<Cell> cells();

        OptionalLong far();

        int low();

        int high();
    }

    @Message("bits { on: u1; level: i6; }")
    record Cell(boolean on, int level) {}

    @Tag(4)
    @Message(
            "words: u8; within [words * 2] { first: u16le; optional { second: u16le; } pad; } more: u8; if more & 1 { next: choice u8; }")
    non-sealed interface Versioned extends Body {
        int first();

        OptionalInt second();

        Optional<Body> next();
    }

    @Tag(5)
    @Message("""
            stuffed hdlc { checksum u8 = crc(width 8, poly 7) { first: bytes; } }
            stuffed cobs { second: bytes; }
            stuffed (escape 0x10, end "10 03"b) { third: repeat f32be; }
            """)
    non-sealed interface Stuffed extends Body {
        @Capacity(20)
        Bytes first();

        @Capacity(300)
        Bytes second();

        @MaxItems(2)
        FloatList third();
    }

    @Tag(6)
    @Message("checksum u8 = negated sum { size: u8; id: u8; within [size] { payload: choice [id]; } }")
    non-sealed interface Salted extends Body {
        Payload payload();
    }

    sealed interface Payload {}

    @Tag(0)
    @Message("salt 50; trimmed to 1 { custom: u32le; state: u8; }")
    record Heartbeat(long custom, int state) implements Payload {}

    @Tag(other = true)
    @Message("id: tag; extra: salt; content: bytes;")
    record Unknown(int id, int extra, @Capacity(9) Bytes content) implements Payload {}

    @Tag(range = {7, 9})
    @Message("""
            kind: tag;
            checksum [sum] = internet { head: u8; sum: u16be; pad [head & 3]; }
            checksum "*" hex{2} = xor { tail: bytes [2]; }
            """)
    record Summed(int kind, int head, Bytes tail) implements Body {}
}
