package dev.lockstep.examples.modbus;

import dev.lockstep.annotations.EmitC;
import dev.lockstep.annotations.Message;

/** The frames of Modbus. Nothing on the wire tells a request from a reply, so each direction has its own. */
public final class Modbus {
    private static final String TCP = "transaction: u16be; protocol: u16be = 0; size: u16be;";
    private static final String CRC = "checksum u16le = crc(width 16, poly 0x8005, init 0xffff, refin, refout)";

    private Modbus() {}

    @Message("limit 260;" + TCP + "within [size] { unit: u8; pdu: choice u8; }")
    @EmitC("modbus_tcp_request")
    public record TcpRequest(int transaction, int unit, Request pdu) {}

    @Message("limit 260;" + TCP + "within [size] { unit: u8; pdu: choice u8; }")
    @EmitC("modbus_tcp_reply")
    public record TcpReply(int transaction, int unit, Reply pdu) {}

    /** Unit 0 is every device on the line, and none replies. */
    @Message("limit 256;" + CRC + "{ unit: u8; pdu: choice u8; }")
    @EmitC("modbus_rtu_request")
    public record RtuRequest(int unit, Request pdu) {}

    @Message("limit 256;" + CRC + "{ unit: u8; pdu: choice u8; }")
    @EmitC("modbus_rtu_reply")
    public record RtuReply(int unit, Reply pdu) {}
}
