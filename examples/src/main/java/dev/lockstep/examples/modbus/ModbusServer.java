package dev.lockstep.examples.modbus;

import dev.lockstep.MessageException;
import dev.lockstep.MessageParser;
import dev.lockstep.Status;
import dev.lockstep.examples.modbus.Modbus.RtuReply;
import dev.lockstep.examples.modbus.Modbus.RtuRequest;
import dev.lockstep.examples.modbus.Modbus.TcpReply;
import dev.lockstep.examples.modbus.Modbus.TcpRequest;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;

/** Answers requests for a device until the input ends. */
public final class ModbusServer {
    private static final int BROADCAST = 0;

    private ModbusServer() {}

    /** TCP loses nothing, so a bad frame is the client's fault, and ends the service with a {@link MessageException}. */
    public static void serveTcp(Device device, InputStream in, OutputStream out) throws IOException {
        Iterator<TcpRequest> requests = ModbusTcpRequestWire.stream(in).iterator();
        while (requests.hasNext()) {
            TcpRequest request = requests.next();
            ModbusTcpReplyWire.write(
                    new TcpReply(request.transaction(), request.unit(), device.answer(request.pdu())), out);
            out.flush();
        }
    }

    /**
     * A serial line has noise and other devices, so this goes on after damage.
     *
     * @param in throws an {@link InterruptedIOException} when the line is quiet, as a socket with a time-out does
     */
    public static void serveRtu(
            Device device, int unit, InputStream in, OutputStream out, Consumer<MessageException> onDamage)
            throws IOException {
        List<RtuRequest> requests = new ArrayList<>();
        MessageParser parser =
                ModbusRtuRequestWire.withBadRecordHandler(onDamage).parser(requests::add);
        byte[] chunk = new byte[ModbusRtuRequestWire.maxSize()];
        while (parser.lastStatus() != Status.DONE) {
            try {
                int count = in.read(chunk);
                if (count < 0) {
                    parser.end();
                } else {
                    parser.feed(chunk, 0, count);
                }
            } catch (InterruptedIOException quiet) {
                parser.idle();
            }
            for (RtuRequest request : requests) {
                if (request.unit() == unit) {
                    ModbusRtuReplyWire.write(new RtuReply(unit, device.answer(request.pdu())), out);
                    out.flush();
                } else if (request.unit() == BROADCAST) {
                    device.answer(request.pdu());
                }
            }
            requests.clear();
        }
    }
}
