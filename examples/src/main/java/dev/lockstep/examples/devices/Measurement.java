package dev.lockstep.examples.devices;

import dev.lockstep.annotations.At;
import dev.lockstep.annotations.Capacity;
import dev.lockstep.annotations.EmitC;
import dev.lockstep.annotations.XmlBinding;
import java.util.Optional;

/** One message of a device. A connection carries one document, which grows by a record for each message. */
@XmlBinding("/telemetry/measurement")
@EmitC(value = "measurement", shape = EmitC.Shape.SMALL)
public interface Measurement {
    @At("@device")
    int device();

    @At("@sequence")
    int sequence();

    double celsius();

    @Capacity(48)
    Optional<String> alarm();
}
