package dev.lockstep.examples.spark;

import dev.lockstep.annotations.At;
import dev.lockstep.annotations.XmlBinding;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** A point of OpenStreetMap. */
@XmlBinding("/osm/node")
public interface MapNode {
    @At("@id")
    long id();

    @At("@lat")
    double latitude();

    @At("@lon")
    double longitude();

    @At("@timestamp")
    Optional<Instant> edited();

    @At("tag")
    List<Tag> tags();

    interface Tag {
        @At("@k")
        String key();

        @At("@v")
        String value();
    }
}
