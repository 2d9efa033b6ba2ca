package dev.lockstep.examples.modbus;

import dev.lockstep.examples.modbus.Modbus.RtuReply;
import dev.lockstep.examples.modbus.Modbus.RtuRequest;
import dev.lockstep.examples.modbus.Modbus.TcpReply;
import dev.lockstep.examples.modbus.Modbus.TcpRequest;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.ProtocolException;
import java.util.Iterator;
import java.util.concurrent.atomic.AtomicInteger;

/** Asks one unit, a request at a time. Give the input a time-out, and make a new client after any exception. */
public interface ModbusClient {
    /**
     * Sends the request and waits for its reply, which may be a {@link Reply.Refusal}.
     *
     * @throws dev.lockstep.MessageException if the reply is damaged
     */
    Reply ask(Request request) throws IOException;

    static ModbusClient tcp(int unit, InputStream in, OutputStream out) {
        Iterator<TcpReply> replies = ModbusTcpReplyWire.stream(in).iterator();
        AtomicInteger transactions = new AtomicInteger();
        return request -> {
            int transaction = transactions.incrementAndGet() & 0xffff;
            ModbusTcpRequestWire.write(new TcpRequest(transaction, unit, request), out);
            out.flush();
            TcpReply reply = next(replies);
            if (reply.transaction() != transaction) {
                throw new ProtocolException(
                        "The reply is to transaction " + reply.transaction() + ", not " + transaction);
            }
            return reply.pdu();
        };
    }

    static ModbusClient rtu(int unit, InputStream in, OutputStream out) {
        Iterator<RtuReply> replies = ModbusRtuReplyWire.stream(in).iterator();
        return request -> {
            ModbusRtuRequestWire.write(new RtuRequest(unit, request), out);
            out.flush();
            RtuReply reply = next(replies);
            if (reply.unit() != unit) {
                throw new ProtocolException("The reply is from unit " + reply.unit() + ", not " + unit);
            }
            return reply.pdu();
        };
    }

    private static <T> T next(Iterator<T> replies) throws IOException {
        try {
            if (!replies.hasNext()) {
                throw new EOFException("The link closed before the reply");
            }
            return replies.next();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }
}
