package dev.lockstep.benchmarks.atom;

import dev.lockstep.annotations.At;
import dev.lockstep.annotations.Default;
import dev.lockstep.annotations.XmlBinding;
import java.time.Instant;
import java.util.List;

/** For values, which have the same strings as Jackson makes. */
@XmlBinding(value = "/feed/entry", namespace = Entry.ATOM)
public interface Entry {
    String ATOM = "http://www.w3.org/2005/Atom";

    String id();

    String title();

    Instant updated();

    @Default("")
    String summary();

    @At("link/@href")
    List<String> links();

    @At("category/@term")
    List<String> categories();
}
