package dev.lockstep.benchmarks.osm;

import dev.lockstep.annotations.At;
import dev.lockstep.annotations.XmlBinding;
import java.util.List;

/** For {@code forEach} and {@code readAll}, which make the same strings as the peers do. */
@XmlBinding("/osm/node")
public interface Node {
    @At("@id")
    long id();

    @At("@lat")
    double latitude();

    @At("@lon")
    double longitude();

    @At("tag")
    List<Tag> tags();

    interface Tag {
        @At("@k")
        String key();

        @At("@v")
        String value();
    }
}
