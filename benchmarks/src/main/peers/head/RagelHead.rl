/** One buffer, so each field is marked and then copied in one go. The copy checks its bounds. */
public final class RagelHead implements dev.lockstep.benchmarks.work.Reading {
    %%{
        machine head;
        alphtype byte;

        action mark { mark = p; }
        action method { System.arraycopy(data, mark, method, 0, p - mark); }
        action url { System.arraycopy(data, mark, url, 0, p - mark); }
        action name { System.arraycopy(data, mark, name, 0, p - mark); }
        action value { System.arraycopy(data, mark, value, 0, p - mark); total += p - mark; }

        include "head.rl";
        write data;
    }%%

    private final byte[] method = new byte[15];
    private final byte[] url = new byte[511];
    private final byte[] name = new byte[63];
    private final byte[] value = new byte[511];
    private final byte[] request;

    public RagelHead(byte[] request) {
        this.request = request;
    }

    @Override
    public long read() {
        byte[] data = request;
        int p = 0, pe = data.length, mark = 0, total = 0, cs;
        %% write init;
        %% write exec;
        if (cs < head_first_final) {
            throw new IllegalArgumentException("not a request head, at offset " + p);
        }
        return total;
    }
}
