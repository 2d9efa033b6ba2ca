package dev.lockstep.examples.modbus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.Bytes;
import dev.lockstep.MessageException;
import dev.lockstep.MessageParser;
import dev.lockstep.examples.modbus.Modbus.RtuReply;
import dev.lockstep.examples.modbus.Modbus.RtuRequest;
import dev.lockstep.examples.modbus.Modbus.TcpReply;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.net.ProtocolException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What libmodbus does not send. */
class ModbusTest {
    private static final Request READ = new Request.ReadHoldingRegisters(0, 1);

    @Test
    void aSerialServerPassesOverDamageAndOtherUnitsAndObeysABroadcastSilently() throws IOException {
        byte[] damaged = rtu(Script.UNIT, new Request.WriteRegister(0, 1));
        damaged[5] = 0;
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        line.writeBytes(rtu(0, new Request.WriteRegister(0, 42)));
        line.writeBytes(rtu(Script.UNIT + 1, new Request.WriteRegister(0, 2)));
        line.writeBytes(damaged);
        line.writeBytes(rtu(Script.UNIT, READ));
        ByteArrayOutputStream replies = new ByteArrayOutputStream();
        List<MessageException> damage = new ArrayList<>();

        ModbusServer.serveRtu(
                Script.device(), Script.UNIT, new ByteArrayInputStream(line.toByteArray()), replies, damage::add);

        assertThat(ModbusRtuReplyWire.readAll(replies.toByteArray()))
                .containsExactly(new RtuReply(Script.UNIT, new Reply.HoldingRegisters(List.of(42))));
        assertThat(damage).extracting(MessageException::kind).containsExactly(MessageException.Kind.CHECKSUM);
    }

    @Test
    void onlyAnUnknownFunctionWaitsForSilence() {
        Request unknown = new Request.Other(65, Bytes.copyOf("abc"));
        List<Request> requests = new ArrayList<>();
        MessageParser parser = ModbusRtuRequestWire.parser(frame -> requests.add(frame.pdu()));

        parser.feed(rtu(1, READ));
        assertThat(requests).containsExactly(READ);
        parser.feed(rtu(1, unknown));
        assertThat(requests).containsExactly(READ);
        parser.idle();
        assertThat(requests).containsExactly(READ, unknown);
    }

    @Test
    void aValueOutOfRangeIsRefused() {
        assertThat(Script.device().answer(new Request.WriteCoil(0, 1)))
                .isEqualTo(new Reply.Refusal(0x85, Reply.Reason.ILLEGAL_VALUE));
        assertThat(Script.device().answer(new Request.ReadInputRegisters(0, 126)))
                .isEqualTo(new Reply.Refusal(0x84, Reply.Reason.ILLEGAL_VALUE));
    }

    @Test
    void aByteCountMustAgreeWithTheCountOfRegisters() {
        byte[] frame = HexFormat.of().parseHex("000100000009" + "1110" + "00000002" + "02" + "0007");

        assertThatThrownBy(() -> ModbusTcpRequestWire.read(frame)).isInstanceOf(MessageException.class);
    }

    @Test
    void coilsThatDoNotFillAByteAreNotWritten() {
        RtuReply reply = new RtuReply(1, new Reply.Coils(List.of(true, false, true)));

        assertThatThrownBy(() -> ModbusRtuReplyWire.toBytes(reply))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("pdu.");
    }

    @Test
    void aClientTakesOnlyTheReplyToItsRequest() {
        byte[] stale = ModbusTcpReplyWire.toBytes(new TcpReply(9, 1, new Reply.HoldingRegisters(List.of(0))));
        ModbusClient client = ModbusClient.tcp(1, new ByteArrayInputStream(stale), OutputStream.nullOutputStream());

        assertThatThrownBy(() -> client.ask(READ)).isInstanceOf(ProtocolException.class);
        assertThatThrownBy(() -> client.ask(READ)).isInstanceOf(EOFException.class);
    }

    private static byte[] rtu(int unit, Request request) {
        return ModbusRtuRequestWire.toBytes(new RtuRequest(unit, request));
    }
}
