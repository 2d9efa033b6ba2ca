import dev.lockstep.benchmarks.work.Reading;
import org.agrona.concurrent.UnsafeBuffer;
import sbe.MessageHeaderDecoder;
import sbe.TradeDecoder;

public final class SbeReading implements Reading {
    private final UnsafeBuffer in;
    private final MessageHeaderDecoder header = new MessageHeaderDecoder();
    private final TradeDecoder trade = new TradeDecoder();

    public SbeReading(byte[] input) {
        in = new UnsafeBuffer(input);
    }

    @Override
    public long read() {
        long sum = 0;
        for (int p = 0; p < in.capacity(); p = trade.limit()) {
            trade.wrapAndApplyHeader(in, p, header);
            sum += trade.time()
                    + trade.order()
                    + trade.price()
                    + Double.doubleToRawLongBits(trade.rate())
                    + trade.quantity()
                    + trade.instrument()
                    + trade.account()
                    + trade.venue()
                    + trade.side()
                    + trade.flags();
        }
        return sum;
    }
}
