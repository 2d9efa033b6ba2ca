package dev.lockstep.benchmarks.wire;

import dev.lockstep.annotations.Message;
import java.util.List;

/** A tracker's report, as {@code track.ksy} has it: fixes, each with a list of its own. */
@Message("device: u32le; name: bytes u8; count: u8; fixes: repeat [count] message;")
public record Track(long device, String name, List<Fix> fixes) {
    @Message("time: u32le; lat: i32le; lon: i32le; speed: u16le; count: u8; sensors: repeat [count] message;")
    public record Fix(long time, int lat, int lon, int speed, List<Sensor> sensors) {}

    @Message("id: u8; level: i16le;")
    public record Sensor(int id, int level) {}
}
