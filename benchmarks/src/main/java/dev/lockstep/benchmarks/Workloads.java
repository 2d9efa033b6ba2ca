package dev.lockstep.benchmarks;

import dev.lockstep.benchmarks.atom.AtomWorkload;
import dev.lockstep.benchmarks.atom.SmallAtomWorkload;
import dev.lockstep.benchmarks.binder.BinderWorkload;
import dev.lockstep.benchmarks.head.HeadWorkload;
import dev.lockstep.benchmarks.html.HtmlWorkload;
import dev.lockstep.benchmarks.html.SelectWorkload;
import dev.lockstep.benchmarks.json.JsonWorkload;
import dev.lockstep.benchmarks.lexer.LexerWorkload;
import dev.lockstep.benchmarks.nmea.NmeaWorkload;
import dev.lockstep.benchmarks.osm.OsmWorkload;
import dev.lockstep.benchmarks.wire.WireWorkload;
import dev.lockstep.benchmarks.work.Workload;
import dev.lockstep.benchmarks.xml.SmallXmlWorkload;
import dev.lockstep.benchmarks.xml.XmlWorkload;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every workload, in the order of the tables. */
public final class Workloads {
    public static final List<Workload> ALL = Stream.concat(
                    WireWorkload.ALL.stream(),
                    Stream.of(
                            new HeadWorkload(),
                            new NmeaWorkload(),
                            new LexerWorkload(),
                            new JsonWorkload(),
                            new XmlWorkload(),
                            new SmallXmlWorkload(),
                            new OsmWorkload(),
                            new AtomWorkload(),
                            new SmallAtomWorkload(),
                            new BinderWorkload(),
                            new HtmlWorkload(),
                            new SelectWorkload()))
            .toList();

    private Workloads() {}

    public static Workload named(String name) {
        return ALL.stream()
                .filter(workload -> workload.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no workload named " + name + ". Choose from "
                        + ALL.stream().map(Workload::name).collect(Collectors.joining(", ")) + "."));
    }
}
