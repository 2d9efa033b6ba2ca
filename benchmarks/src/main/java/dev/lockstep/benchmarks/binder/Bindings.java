package dev.lockstep.benchmarks.binder;

import dev.lockstep.annotations.At;
import dev.lockstep.annotations.Capacity;
import dev.lockstep.annotations.EmitC;
import dev.lockstep.annotations.MaxItems;
import dev.lockstep.annotations.XmlBinding;
import dev.lockstep.examples.xml.TrackPoint;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** The bindings that the examples lack. Only their C is used. */
public final class Bindings {
    private Bindings() {}

    /** The example has the small shape. */
    @XmlBinding(value = "/gpx/trk/trkseg/trkpt", namespace = "*")
    @EmitC("fast_track_point")
    public interface FastTrackPoint extends TrackPoint {}

    /** A page of a MediaWiki export, with its latest revision. */
    @XmlBinding(value = "/mediawiki/page", namespace = "*")
    @EmitC("wiki_page")
    public interface WikiPage {
        long id();

        @Capacity(255)
        String title();

        @At("revision/timestamp")
        Instant edited();

        @At("revision/contributor/username")
        @Capacity(255)
        Optional<String> editor();

        @At("revision/text")
        @Capacity(2 << 20)
        String text();
    }

    /** A struct in the array that an XML-RPC call returns. */
    @XmlBinding("/methodResponse/params/param/value/array/data/value/struct")
    @EmitC("rpc_row")
    public interface RpcRow {
        @At("member/name")
        @MaxItems(64)
        @Capacity(64)
        List<String> names();

        @At("member/value/int")
        @MaxItems(64)
        List<Long> numbers();

        @At("member/value/string")
        @MaxItems(64)
        @Capacity(1024)
        List<String> strings();
    }

    /** A child of any root. */
    @XmlBinding(value = "/*/*", namespace = "*")
    @EmitC("any_child")
    public interface AnyChild {
        @At("@id")
        @Capacity(255)
        Optional<String> id();

        @At(".")
        @Capacity(1 << 16)
        String text();
    }
}
