package dev.lockstep.examples.devices;

import dev.lockstep.annotations.Capacity;
import dev.lockstep.annotations.EmitC;
import dev.lockstep.annotations.Message;
import java.util.Optional;

/** One message of a device. TCP loses nothing, so it needs no checksum. */
@Message("""
        version: u8 = 1;
        device: u16be;
        sequence: u32be;
        celsius: i32be / 1000;
        flags: u8;
        if flags & 1 { alarm: bytes u8; }
        """)
@EmitC(value = "measurement", shape = EmitC.Shape.SMALL)
public interface Measurement {
    int device();

    long sequence();

    /** In whole thousandths. */
    double celsius();

    @Capacity(48)
    Optional<String> alarm();
}
