package dev.lockstep.benchmarks.osm;

import dev.lockstep.Bytes;
import dev.lockstep.annotations.At;
import dev.lockstep.annotations.Capacity;
import dev.lockstep.annotations.EmitC;
import dev.lockstep.annotations.MaxItems;
import dev.lockstep.annotations.XmlBinding;
import java.util.List;

/** For views, which allocate nothing for these types, and for C, with room for the nodes of real maps. */
@XmlBinding("/osm/node")
@EmitC("map_node")
public interface BytesNode {
    @At("@id")
    long id();

    @At("@lat")
    double latitude();

    @At("@lon")
    double longitude();

    @At("tag")
    @MaxItems(512)
    List<Tag> tags();

    interface Tag {
        @At("@k")
        @Capacity(255)
        Bytes key();

        @At("@v")
        @Capacity(1020)
        Bytes value();
    }
}
