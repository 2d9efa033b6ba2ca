package dev.lockstep.benchmarks.wire;

import dev.lockstep.StreamParser;
import dev.lockstep.benchmarks.work.Contestant;
import dev.lockstep.benchmarks.work.Goal;
import dev.lockstep.benchmarks.work.Input;
import dev.lockstep.benchmarks.work.Reading;
import dev.lockstep.benchmarks.work.Workload;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Random;

/** A fixed layout with no checksum, beside SBE's flyweights. The answer sums every field. */
final class Trades {
    static final Workload READ = new WireWorkload(
            "fixed",
            Trades::generate,
            Trades::plainReading,
            List.of(
                    new Contestant.InJava("lockstep", Trades::reading),
                    new Contestant.GeneratedJava("sbe", tools -> tools.sbe("wire/trade.xml", "wire/SbeReading.java"))),
            List.of(new Goal.Times("lockstep", 0.7, "sbe"), new Goal.NoAllocation("lockstep")),
            List.of("lockstep"));

    static final Workload WRITE = new WireWorkload(
            "fixed-write",
            Trades::generate,
            Writing::answerFor,
            List.of(
                    new Contestant.InJava("lockstep", Trades::writing),
                    new Contestant.GeneratedJava("sbe", tools -> tools.sbe("wire/trade.xml", "wire/SbeWriting.java"))),
            List.of(new Goal.Times("lockstep", 0.7, "sbe"), new Goal.NoAllocation("lockstep")),
            List.of());

    private static final int SIZE = 56;

    private Trades() {}

    private static byte[] generate(int size) {
        Random random = new Random(2);
        byte[] log = new byte[size - size % SIZE];
        ByteBuffer out = Frames.littleEndian(log);
        while (out.hasRemaining()) {
            out.putChar((char) 48).putChar((char) 1).putChar((char) 7).putChar((char) 0);
            out.putLong(random.nextLong()).putLong(random.nextLong()).putLong(random.nextInt());
            out.putDouble(random.nextDouble());
            out.putInt(random.nextInt(10_000)).putInt(random.nextInt()).putInt(random.nextInt());
            out.putChar((char) random.nextInt(300))
                    .put((byte) random.nextInt(2))
                    .put((byte) random.nextInt(255));
        }
        return log;
    }

    private static long plainReading(byte[] bytes) {
        long sum = 0;
        for (ByteBuffer in = Frames.littleEndian(bytes); in.hasRemaining(); ) {
            in.getLong();
            sum += in.getLong() + in.getLong() + in.getLong() + in.getLong() + in.getInt() + in.getInt() + in.getInt();
            sum += in.getChar() + (in.get() & 0xff) + (in.get() & 0xff);
        }
        return sum;
    }

    private static Reading reading(Input input) {
        Total total = new Total();
        StreamParser parser = TradeWire.viewParser(trade -> total.sum += trade.time()
                + trade.order()
                + trade.price()
                + Double.doubleToRawLongBits(trade.rate())
                + trade.quantity()
                + trade.instrument()
                + trade.account()
                + trade.venue()
                + trade.side()
                + trade.flags());
        return () -> total.after(input, parser);
    }

    private static Reading writing(Input input) {
        Trade[] trades = TradeWire.readAll(input.bytes()).toArray(Trade[]::new);
        return new Writing(input.bytes()) {
            @Override
            public long read() {
                buffer.clear();
                for (Trade trade : trades) {
                    TradeWire.write(trade, buffer);
                }
                return buffer.position();
            }
        };
    }
}
