package dev.lockstep.benchmarks.wire;

import dev.lockstep.MessageCodec;
import dev.lockstep.StreamParser;
import dev.lockstep.benchmarks.work.Contestant;
import dev.lockstep.benchmarks.work.Goal;
import dev.lockstep.benchmarks.work.Input;
import dev.lockstep.benchmarks.work.Reading;
import dev.lockstep.benchmarks.work.Workload;
import dev.lockstep.dynamic.DynamicMessage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;

/** A small frame with a CRC, beside code by hand. The answer sums the fields that were read, or the CRCs that were written. */
final class Frames {
    static final Workload READ = new WireWorkload(
            "frame",
            Frames::generate,
            Frames::plainReading,
            List.of(
                    new Contestant.InJava("lockstep", input -> reading(input, FrameWire::viewParser)),
                    new Contestant.InJava(
                            "lockstep-bytecode", input -> reading(input, DynamicMessage.of(Frame.class)::viewParser)),
                    new Contestant.InJava("lockstep-grammar", Frames::grammar),
                    new Contestant.InJava("by-hand", input -> () -> HandFrames.read(input.bytes())),
                    new Contestant.InC("lockstep-c", tools -> tools.lockstep("wire/lockstep_read.c")),
                    new Contestant.InC("by-hand-c", tools -> List.of(tools.source("wire/hand_read.c")))),
            List.of(
                    new Goal.Times("lockstep", 0.9, "by-hand"),
                    new Goal.NoAllocation("lockstep"),
                    new Goal.Times("lockstep-bytecode", 0.9, "lockstep"),
                    new Goal.Aim("lockstep-grammar", "by-hand"),
                    new Goal.Times("lockstep-c", 0.9, "by-hand-c")),
            List.of("lockstep", "lockstep-c"));

    static final Workload WRITE = new WireWorkload(
            "frame-write",
            Frames::generate,
            Frames::sumOfCrcs,
            List.of(
                    new Contestant.InJava("lockstep", input -> writing(input, FrameWire.codec())),
                    new Contestant.InJava("lockstep-bytecode", input -> writing(input, DynamicMessage.of(Frame.class))),
                    new Contestant.InJava("by-hand", Frames::writingByHand),
                    new Contestant.InC("lockstep-c", tools -> tools.lockstep("wire/lockstep_write.c")),
                    new Contestant.InC("by-hand-c", tools -> tools.lockstep("wire/hand_write.c"))),
            List.of(
                    new Goal.Times("lockstep", 0.9, "by-hand"),
                    new Goal.NoAllocation("lockstep"),
                    new Goal.Times("lockstep-bytecode", 0.9, "lockstep"),
                    new Goal.Times("lockstep-c", 0.9, "by-hand-c")),
            List.of());

    private Frames() {}

    /** CRC-16/MCRF4XX after one more byte, a bit at a time. */
    static int crc(int before, int next) {
        int crc = before ^ (next & 0xff);
        for (int bit = 0; bit < Byte.SIZE; bit++) {
            crc = (crc >>> 1) ^ ((crc & 1) * 0x8408);
        }
        return crc;
    }

    static int crc(byte[] bytes, int from, int to) {
        int crc = 0xffff;
        for (int i = from; i < to; i++) {
            crc = crc(crc, bytes[i]);
        }
        return crc;
    }

    static ByteBuffer littleEndian(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static byte[] generate(int size) {
        byte[] bytes = new byte[size - size % HandFrames.SIZE];
        new Random(1).nextBytes(bytes);
        for (int p = 0; p < bytes.length; p += HandFrames.SIZE) {
            littleEndian(bytes).put(p, (byte) 0xfd).put(p + 1, (byte) 28).putShort(p + 30, (short)
                    crc(bytes, p + 1, p + 30));
        }
        return bytes;
    }

    private static long plainReading(byte[] bytes) {
        long sum = 0;
        for (ByteBuffer in = littleEndian(bytes); in.hasRemaining(); in.getShort()) {
            in.getShort();
            sum += Integer.toUnsignedLong(in.getInt()) + in.getInt() + in.getInt() + in.getInt() + in.getInt();
            sum += in.getShort() + in.getShort() + in.getShort() + in.getChar();
        }
        return sum;
    }

    private static long sumOfCrcs(byte[] bytes) {
        long sum = 0;
        for (int p = HandFrames.SIZE - 2; p < bytes.length; p += HandFrames.SIZE) {
            sum += (bytes[p] & 0xff) | ((bytes[p + 1] & 0xff) << 8);
        }
        return sum;
    }

    private static long sum(Position at) {
        return at.time() + at.lat() + at.lon() + at.alt() + at.rel() + at.vx() + at.vy() + at.vz() + at.hdg();
    }

    private static Reading reading(Input input, Function<Consumer<Frame>, StreamParser> parsers) {
        Total total = new Total();
        StreamParser parser = parsers.apply(frame -> total.sum += sum(frame));
        return () -> total.after(input, parser);
    }

    /** Its loop has no end, so the input's end is not fed. */
    private static Reading grammar(Input input) {
        Total total = new Total();
        StreamParser parser = new FrameGrammarParser(frame -> total.sum += sum(frame));
        return () -> {
            total.sum = 0;
            parser.reset();
            parser.feed(input.bytes());
            return total.sum;
        };
    }

    private static Reading writing(Input input, MessageCodec<Frame> codec) {
        Frame[] frames = FrameWire.readAll(input.bytes()).toArray(Frame[]::new);
        ByteBuffer out = ByteBuffer.allocate(input.bytes().length);
        return () -> {
            out.clear();
            for (Frame frame : frames) {
                codec.write(frame, out);
            }
            return sumOfCrcs(out.array());
        };
    }

    private static Reading writingByHand(Input input) {
        Frame[] frames = FrameWire.readAll(input.bytes()).toArray(Frame[]::new);
        byte[] out = new byte[input.bytes().length];
        return () -> {
            for (int i = 0; i < frames.length; i++) {
                HandFrames.write(frames[i], out, i * HandFrames.SIZE);
            }
            return sumOfCrcs(out);
        };
    }
}
