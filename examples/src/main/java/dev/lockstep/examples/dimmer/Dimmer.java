package dev.lockstep.examples.dimmer;

import dev.lockstep.Bytes;
import dev.lockstep.annotations.Capacity;
import dev.lockstep.annotations.EmitC;
import dev.lockstep.annotations.MaxItems;
import dev.lockstep.annotations.Message;
import dev.lockstep.annotations.Tag;
import java.util.List;

/**
 * A request to the dimmer, or its reply. To make a request twice does no harm, so a client may repeat one that is lost.
 *
 * @param id which the client chooses, and the reply repeats
 */
@Message("""
        stuffed cobs {
            checksum u16le = crc(width 16, poly 0x1021, init 0xffff) {
                id: u16le;
                body: choice u8;
            }
        }
        """)
@EmitC(value = "dimmer", shape = EmitC.Shape.SMALL)
public record Dimmer(int id, Body body) {
    public sealed interface Body {}

    @Tag(1)
    @Message("")
    public record GetStatus() implements Body {}

    @Tag(2)
    @Message("lamp: u8; percent: u8;")
    public record SetLevel(int lamp, int percent) implements Body {}

    @Tag(3)
    @Message("name: bytes u8;")
    public record Rename(@Capacity(16) String name) implements Body {}

    /**
     * The reply to each request that succeeds.
     *
     * @param lostBytes all the damage that the dimmer has passed over
     */
    @Tag(0x80)
    @Message("name: bytes u8; lostBytes: u32le; percents: repeat u8;")
    public record Status(
            @Capacity(16) String name,
            long lostBytes,
            @MaxItems(8) List<Integer> percents) implements Body {}

    @Tag(0x81)
    @Message("reason: u8;")
    public record Refusal(Reason reason) implements Body {}

    public enum Reason {
        @Tag(1)
        UNKNOWN_REQUEST,
        @Tag(2)
        NO_SUCH_LAMP,
        @Tag(3)
        TOO_BRIGHT
    }

    /** What a newer client asks, so that the dimmer can refuse it and need not stay silent. */
    @Tag(other = true)
    @Message("code: tag; content: bytes;")
    public record Unknown(int code, @Capacity(32) Bytes content) implements Body {}
}
