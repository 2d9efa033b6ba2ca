package dev.lockstep.examples.tsip;

import dev.lockstep.Bytes;
import dev.lockstep.annotations.Capacity;
import dev.lockstep.annotations.EmitC;
import dev.lockstep.annotations.MaxItems;
import dev.lockstep.annotations.Message;
import dev.lockstep.annotations.Tag;
import java.util.List;

/** One packet from a receiver. It stands between DLE and DLE ETX, and a DLE inside it is sent twice. */
@Message("""
        "10"b;
        stuffed (escape 0x10, end "10 03"b) { report: choice u8; }
        """)
@EmitC("tsip")
public record Tsip(Report report) {
    public sealed interface Report {}

    @Tag(0x41)
    @Message("secondOfWeek: f32be; week: i16be; utcOffset: f32be;")
    public record Time(float secondOfWeek, int week, float utcOffset) implements Report {}

    @Tag(0x46)
    @Message("status: u8; errors: u8;")
    public record Health(int status, int errors) implements Report {}

    @Tag(0x4b)
    @Message("machine: u8; status: u8; features: u8;")
    public record Machine(int machine, int status, int features) implements Report {}

    /** In metres a second. */
    @Tag(0x56)
    @Message("east: f32be; north: f32be; up: f32be; clockDrift: f32be; secondOfWeek: f32be;")
    public record Velocity(float east, float north, float up, float clockDrift, float secondOfWeek) implements Report {}

    /** The satellites of the fix, and how much their geometry dilutes its precision. */
    @Tag(0x6d)
    @Message("""
            bits { count: u4; manual: u1; dimension: u3; }
            pdop: f32be; hdop: f32be; vdop: f32be; tdop: f32be;
            satellites: repeat [count] i8;
            """)
    public record Selection(
            boolean manual,
            int dimension,
            float pdop,
            float hdop,
            float vdop,
            float tdop,
            @MaxItems(15) List<Integer> satellites)
            implements Report {}

    @Tag(0x82)
    @Message("mode: u8;")
    public record Differential(int mode) implements Report {}

    /** Angles are in radians, and the rest in metres. */
    @Tag(0x84)
    @Message("latitude: f64be; longitude: f64be; altitude: f64be; clockBias: f64be; secondOfWeek: f32be;")
    public record Position(double latitude, double longitude, double altitude, double clockBias, float secondOfWeek)
            implements Report {}

    /** No packet has ETX or DLE for its number. There is no checksum, so this is what tells a start from a stray DLE. */
    @Tag(other = true)
    @Message("id: tag; check id != 0x03 && id != 0x10; data: bytes;")
    public record Other(int id, @Capacity(255) Bytes data) implements Report {}
}
