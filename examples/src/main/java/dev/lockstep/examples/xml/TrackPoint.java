package dev.lockstep.examples.xml;

import dev.lockstep.annotations.AssumeZone;
import dev.lockstep.annotations.At;
import dev.lockstep.annotations.EmitC;
import dev.lockstep.annotations.XmlBinding;
import java.time.Instant;
import java.util.Optional;
import java.util.OptionalDouble;

/** A point of a recorded track. GPX 1.0 and 1.1 differ in their namespace, so this takes any. */
@XmlBinding(value = "/gpx/trk/trkseg/trkpt", namespace = "*")
@EmitC(value = "track_point", shape = EmitC.Shape.SMALL)
public interface TrackPoint {
    @At("@lat")
    double latitude();

    @At("@lon")
    double longitude();

    @At("ele")
    OptionalDouble elevation();

    /** GPX says that times are in UTC, and some devices leave the zone out. */
    @AssumeZone("UTC")
    Optional<Instant> time();
}
