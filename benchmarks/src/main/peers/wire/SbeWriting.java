import dev.lockstep.benchmarks.wire.Trade;
import dev.lockstep.benchmarks.wire.TradeWire;
import dev.lockstep.benchmarks.wire.Writing;
import org.agrona.concurrent.UnsafeBuffer;
import sbe.MessageHeaderEncoder;
import sbe.TradeEncoder;

/** It takes its fields from the same objects as Lockstep does. */
public final class SbeWriting extends Writing {
    private final Trade[] trades;
    private final UnsafeBuffer out = new UnsafeBuffer(output);
    private final MessageHeaderEncoder header = new MessageHeaderEncoder();
    private final TradeEncoder encoder = new TradeEncoder();

    public SbeWriting(byte[] input) {
        super(input);
        trades = TradeWire.readAll(input).toArray(Trade[]::new);
    }

    @Override
    public long read() {
        int p = 0;
        for (Trade trade : trades) {
            p = encoder.wrapAndApplyHeader(out, p, header)
                    .time(trade.time())
                    .order(trade.order())
                    .price(trade.price())
                    .rate(trade.rate())
                    .quantity(trade.quantity())
                    .instrument(trade.instrument())
                    .account(trade.account())
                    .venue(trade.venue())
                    .side(trade.side())
                    .flags(trade.flags())
                    .limit();
        }
        return p;
    }
}
