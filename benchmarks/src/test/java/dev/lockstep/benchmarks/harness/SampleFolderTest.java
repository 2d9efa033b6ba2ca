package dev.lockstep.benchmarks.harness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.benchmarks.Workloads;
import dev.lockstep.benchmarks.xml.XmlWorkload;
import dev.lockstep.testing.Outside;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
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

        assertThat(origins(folder)).containsExactly("json `large.JSON`", "xml-small `export`", "bind-osm `export`");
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
                        "bind-osm `samples/xml/osm-berlin-tiergarten.osm`",
                        "bind-atom `samples/xml/atom-usgs.xml`");
    }

    @Test
    void aCorpusTakesEveryLargeFileInUtf8FromItsOwnFolder(@TempDir Path root) throws IOException {
        Path folder = Files.createDirectory(root.resolve("xml"));
        String large = "<a>" + "x".repeat(10_000) + "</a>";
        Files.writeString(root.resolve("outside.xml"), large);
        Files.writeString(folder.resolve("plain"), large);
        Files.writeString(folder.resolve("marked"), "\ufeff<?xml version='1.0' encoding='utf-8'?>" + large);
        Files.writeString(folder.resolve("latin"), "<?xml version='1.0' encoding='ISO-8859-1'?>" + large);
        Files.writeString(folder.resolve("wide"), large, StandardCharsets.UTF_16LE);
        Files.writeString(folder.resolve("small"), "<a/>");

        assertThat(new SampleFolder(root).findAll(new XmlWorkload(), notes::add))
                .map(sample -> sample.file().getFileName().toString())
                .containsExactly("marked", "plain");
        assertThat(notes).isEmpty();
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
