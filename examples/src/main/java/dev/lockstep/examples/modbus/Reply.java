package dev.lockstep.examples.modbus;

import dev.lockstep.annotations.MaxItems;
import dev.lockstep.annotations.Message;
import dev.lockstep.annotations.Tag;
import java.util.List;

/** What a server answers, tagged by the function code of the request. */
public sealed interface Reply {
    /** The reply does not say how many were asked for, so the list is filled to a whole byte with {@code false}. */
    @Tag(1)
    @Message("size: u8; bits lsb { values: repeat [size * 8] u1; }")
    record Coils(@MaxItems(2000) List<Boolean> values) implements Reply {}

    /** Filled as {@link Coils} are. */
    @Tag(2)
    @Message("size: u8; bits lsb { values: repeat [size * 8] u1; }")
    record DiscreteInputs(@MaxItems(2000) List<Boolean> values) implements Reply {}

    @Tag(3)
    @Message("size: u8; within [size] { values: repeat u16be; }")
    record HoldingRegisters(@MaxItems(125) List<Integer> values) implements Reply {}

    @Tag(4)
    @Message("size: u8; within [size] { values: repeat u16be; }")
    record InputRegisters(@MaxItems(125) List<Integer> values) implements Reply {}

    @Tag(5)
    @Message("address: u16be; value: u16be;")
    record CoilWritten(int address, int value) implements Reply {}

    @Tag(6)
    @Message("address: u16be; value: u16be;")
    record RegisterWritten(int address, int value) implements Reply {}

    @Tag(15)
    @Message("address: u16be; count: u16be;")
    record CoilsWritten(int address, int count) implements Reply {}

    @Tag(16)
    @Message("address: u16be; count: u16be;")
    record RegistersWritten(int address, int count) implements Reply {}

    /** What Modbus calls an exception. Its function is that of the request, plus 0x80. */
    @Tag(range = {0x81, 0xff})
    @Message("function: tag; reason: u8;")
    record Refusal(int function, Reason reason) implements Reply {}

    enum Reason {
        @Tag(1)
        ILLEGAL_FUNCTION,
        @Tag(2)
        ILLEGAL_ADDRESS,
        @Tag(3)
        ILLEGAL_VALUE,
        @Tag(4)
        DEVICE_FAILURE,
        @Tag(5)
        ACKNOWLEDGE,
        @Tag(6)
        DEVICE_BUSY,
        @Tag(7)
        NEGATIVE_ACKNOWLEDGE,
        @Tag(8)
        MEMORY_PARITY_ERROR,
        @Tag(10)
        GATEWAY_PATH_UNAVAILABLE,
        @Tag(11)
        GATEWAY_TARGET_SILENT
    }
}
