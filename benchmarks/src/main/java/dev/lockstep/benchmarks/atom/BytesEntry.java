package dev.lockstep.benchmarks.atom;

import dev.lockstep.Bytes;
import dev.lockstep.annotations.At;
import dev.lockstep.annotations.Default;
import dev.lockstep.annotations.XmlBinding;
import java.time.Instant;
import java.util.List;

/** For views, which make no strings. */
@XmlBinding(value = "/feed/entry", namespace = Entry.ATOM)
public interface BytesEntry {
    Bytes id();

    Bytes title();

    Instant updated();

    @Default("")
    Bytes summary();

    @At("link/@href")
    List<Bytes> links();

    @At("category/@term")
    List<Bytes> categories();
}
