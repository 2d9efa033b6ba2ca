package dev.lockstep.examples.modbus;

import dev.lockstep.Bytes;
import dev.lockstep.annotations.Capacity;
import dev.lockstep.annotations.MaxItems;
import dev.lockstep.annotations.Message;
import dev.lockstep.annotations.Tag;
import java.util.List;

/**
 * What a client asks, tagged by its function code. An address, a count to read or a coil's value that is out of range
 * is still a request, because the server owes it a {@link Reply.Refusal}.
 */
public sealed interface Request {
    @Tag(1)
    @Message("address: u16be; count: u16be;")
    record ReadCoils(int address, int count) implements Request {}

    @Tag(2)
    @Message("address: u16be; count: u16be;")
    record ReadDiscreteInputs(int address, int count) implements Request {}

    @Tag(3)
    @Message("address: u16be; count: u16be;")
    record ReadHoldingRegisters(int address, int count) implements Request {}

    @Tag(4)
    @Message("address: u16be; count: u16be;")
    record ReadInputRegisters(int address, int count) implements Request {}

    @Tag(5)
    @Message("address: u16be; value: u16be;")
    record WriteCoil(int address, int value) implements Request {
        public static final int ON = 0xff00;
        public static final int OFF = 0;
    }

    @Tag(6)
    @Message("address: u16be; value: u16be;")
    record WriteRegister(int address, int value) implements Request {}

    @Tag(15)
    @Message("""
            address: u16be; count: u16be; size: u8;
            within [size] { bits lsb { values: repeat [count] u1; align; } }
            """)
    record WriteCoils(int address, @MaxItems(1968) List<Boolean> values) implements Request {}

    @Tag(16)
    @Message("""
            address: u16be; count: u16be; size: u8;
            within [size] { values: repeat [count] u16be; }
            """)
    record WriteRegisters(int address, @MaxItems(123) List<Integer> values) implements Request {}

    /** A serial frame has no length, so there this ends only when the parser is told that the line is idle. */
    @Tag(other = true)
    @Message("function: tag; check function >= 1 && function < 0x80; data: bytes;")
    record Other(int function, @Capacity(252) Bytes data) implements Request {}
}
