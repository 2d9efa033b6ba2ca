package dev.lockstep.examples.codec;

import dev.lockstep.Bytes;
import dev.lockstep.DoubleList;
import dev.lockstep.FloatList;
import dev.lockstep.IntList;
import dev.lockstep.LongList;
import dev.lockstep.annotations.Capacity;
import dev.lockstep.annotations.MaxItems;
import dev.lockstep.annotations.Message;
import dev.lockstep.annotations.Tag;
import dev.lockstep.annotations.Unsigned;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** The messages that the tests of this package read and write. */
interface Layouts {
    /** A frame with a start, a length and a checksum. */
    @Message("""
            "fd"b;
            checksum u8 = sum { size: u8; data: bytes [size]; }
            """)
    interface Packet {
        Bytes data();
    }

    @Message("fill \"7e\"b; stuffed hdlc { id: u8; text: bytes; }")
    interface Stuffed {
        int id();

        @Capacity(100)
        String text();
    }

    @Message("ignore \"\\r\"; word: /[a-z]+/; \"\\n\";")
    record Line(String word) {}

    @Message("size: u32be; data: bytes [size];")
    interface Blob {
        Bytes data();
    }

    @Message("count: u16be; boxes: repeat [count] message;")
    interface Shelf {
        List<Box> boxes();

        @Message("data: bytes varint;")
        interface Box {
            Bytes data();
        }
    }

    @Message("in bool reply; in int width; if reply { code: u8; } pad [width & 3]; id: u8;")
    record Turn(OptionalInt code, int id) {}

    @Message("percent: u8;")
    record Share(int percent) {
        public Share {
            if (percent > 100) {
                throw new IllegalArgumentException("too much");
            }
        }
    }

    @Message("depth 8; value: u8; count: u8; children: repeat [count] message;")
    record Tree(int value, List<Tree> children) {}

    enum Mode {
        @Tag(7)
        SLOW,
        @Tag(9)
        FAST
    }

    /** Every kind of getter that a view can give without allocating. */
    @Message("""
            small: u8; odd: i24be; wide: u56le; on: u8; mode: u8; ratio: f32le;
            ints: repeat [2] i16be; longs: repeat [1] u64le; floats: repeat [1] f32be; doubles: repeat [1] f64be;
            rows: repeat [2] repeat until "ff"b u8;
            n: u8; blobs: repeat [n] bytes u8;
            flags: u8; if flags & 1 { extra: repeat [2] u8; } if flags & 2 { note: bytes u8; }
            m: u8; parts: repeat [m] choice u8;
            """)
    interface Rich {
        @Unsigned
        byte small();

        int odd();

        long wide();

        boolean on();

        Mode mode();

        float ratio();

        IntList ints();

        LongList longs();

        FloatList floats();

        DoubleList doubles();

        @MaxItems(9)
        List<IntList> rows();

        List<Bytes> blobs();

        Optional<IntList> extra();

        Optional<Bytes> note();

        List<Part> parts();

        sealed interface Part {}

        @Tag(1)
        @Message("x: u16le;")
        non-sealed interface Point extends Part {
            int x();
        }

        @Tag(2)
        @Message("\"!\";")
        non-sealed interface Mark extends Part {}
    }

    /** Records and interfaces inside each other. */
    @Message("""
            price: fixed 2; ";"; name: bytes u8; boxes: repeat [2] u16be; grid: repeat [1] repeat [2] bytes [1];
            inner: message; shape: choice u8;
            """)
    record Mixed(
            BigDecimal price, String name, List<Integer> boxes, List<List<byte[]>> grid, Inner inner, Shape shape) {
        @Message("leaf: message; arrays: repeat [1] repeat [1] bytes [2];")
        interface Inner {
            Leaf leaf();

            List<List<byte[]>> arrays();
        }

        @Message("data: bytes [2];")
        record Leaf(Bytes data) {}

        sealed interface Shape {}

        @Tag(0)
        @Message("pad 1;")
        record None() implements Shape {}

        @Tag(1)
        @Message("radius: f64le;")
        non-sealed interface Circle extends Shape {
            double radius();
        }
    }
}
