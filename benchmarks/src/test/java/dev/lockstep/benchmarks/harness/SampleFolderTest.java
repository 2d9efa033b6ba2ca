package dev.lockstep.benchmarks.harness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.benchmarks.Workloads;
import dev.lockstep.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SampleFolderTest {
    private final List<String> notes = new ArrayList<>();

    @Test
    void aFlatFolderGivesTheLargestReadableFileOfEachKind(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("small.json"), "[]");
        Files.writeString(folder.resolve("large.JSON"), "[1, 2]");
        Files.writeString(folder.resolve("broken.json"), "[1, 2, oops]");
        Files.writeString(folder.resolve("export"), "\ufeff<?xml version='1.0'?>\n<!-- a map -->\n<osm></osm>");
        Files.writeString(folder.resolve("other.xml"), "<feed><osm></osm><mediawiki></mediawiki></feed>");

        assertThat(origins(folder)).containsExactly("json `large.JSON`", "xml-osm `export`", "bind-osm `export`");
        assertThat(notes)
                .singleElement()
                .asString()
                .startsWith("json passes over broken.json: Unrecognized token 'oops'");
    }

    @Test
    void theOutsideSamplesAreFound() throws IOException {
        assertThat(origins(Outside.data("bench").resolve("..")))
                .contains(
                        "head `bench/http-request.bin`",
                        "nmea `samples/gnss/bandg-zeus2.nmea`",
                        "xml-osm `samples/xml/osm-berlin-tiergarten.osm`",
                        "xml-wiki `samples/xml/mediawiki-enwiki.xml`");
    }

    private List<String> origins(Path root) throws IOException {
        SampleFolder folder = new SampleFolder(root);
        return Workloads.ALL.stream()
                .flatMap(workload ->
                        folder
                                .find(workload, notes::add)
                                .map(sample -> workload.name() + " " + sample.origin())
                                .stream())
                .toList();
    }
}
