package dev.lockstep.examples.xml;

import dev.lockstep.Bytes;
import dev.lockstep.annotations.At;
import dev.lockstep.annotations.Capacity;
import dev.lockstep.annotations.MaxItems;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** What the nodes, ways and relations of OpenStreetMap have in common. */
public interface OsmElement {
    @At("@id")
    long id();

    @At("@timestamp")
    Optional<Instant> edited();

    @At("tag")
    @MaxItems(64)
    List<Tag> tags();

    /** With {@code Bytes} in place of strings, {@code forEachView} reads tags without allocating. */
    interface Tag {
        @At("@k")
        @Capacity(64)
        Bytes key();

        @At("@v")
        @Capacity(255)
        Bytes value();
    }
}
