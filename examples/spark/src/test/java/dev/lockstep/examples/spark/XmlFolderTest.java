package dev.lockstep.examples.spark;

import static dev.lockstep.examples.spark.WatchedFileSystem.BYTES;
import static dev.lockstep.examples.spark.WatchedFileSystem.CLOSED;
import static dev.lockstep.examples.spark.WatchedFileSystem.OPENED;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.github.luben.zstd.ZstdOutputStream;
import dev.lockstep.testing.Outside;
import dev.lockstep.xml.XmlException;
import java.io.ByteArrayOutputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.spark.SparkException;
import org.apache.spark.TaskContext;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class XmlFolderTest {
    private static final String CAFE = "<node id='7' lat='1' lon='2'><tag k='name' v=' Café '/></node>";

    private static SparkSession spark;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() {
        spark = Sessions.local("local[2]");
        // Without the cache, a task finds this file system only if the session's settings have reached it.
        spark.conf().set("fs.watched.impl", WatchedFileSystem.class.getName());
        spark.conf().set("fs.watched.impl.disable.cache", true);
    }

    @AfterAll
    static void stop() {
        spark.stop();
    }

    @BeforeEach
    void forget() {
        WatchedFileSystem.reset();
    }

    /** A failed job returns before its other tasks have ended. */
    @AfterEach
    void everyStreamIsClosed() throws InterruptedException {
        awaitClosing();
        assertThat(CLOSED).hasValue(OPENED.get());
    }

    @Test
    void givesWhatOneMachineReads() throws IOException {
        Files.createDirectory(folder.resolve("inner"));
        List<Path> files = List.of(
                map("a.osm", 1, 200_000),
                map("b.osm.gz", 2, 300_000),
                map("inner/100% [sic] #1.osm", 3, 5_000),
                map("no nodes.osm", 4, 0),
                Files.move(map("c.gz", 5, 5_000), folder.resolve("gzip in disguise.osm")),
                Files.writeString(folder.resolve("utf-16.osm"), "<osm>\r\n" + CAFE + "</osm>", UTF_16));
        Files.createFile(folder.resolve("_SUCCESS"));

        assertThat(rows(maps())).hasSizeGreaterThan(2_000).isEqualTo(onOneMachine(files));
        assertThat(OPENED).hasValue(files.size());
    }

    @Test
    void readsARealMapAsOneMachineAndSparksReaderDo() throws IOException {
        Path berlin = Outside.data("samples/xml/osm-berlin-tiergarten.osm");
        List<String> expected = onOneMachine(List.of(berlin));

        assertThat(rows(XmlFolder.of(spark, berlin.toString(), MapNodeXml::binder)))
                .isNotEmpty()
                .isEqualTo(expected);
        assertThat(Race.race(spark, Race.CONTESTANTS, berlin.toString(), expected.size(), Duration.ZERO))
                .hasSize(3);
    }

    @Test
    void aLocationIsAFolderAFileOrAGlob() throws IOException {
        for (String name : List.of(
                "a.xml",
                "b.txt",
                "in/c.xml",
                "[1]/d.xml",
                "_SUCCESS",
                ".e.xml",
                "_temporary/f.xml",
                "g.xml._COPYING_",
                "_day=1/h.xml")) {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.createFile(folder.resolve(name));
        }
        assertThat(names(folder + "")).containsExactlyInAnyOrder("a.xml", "b.txt", "c.xml", "d.xml", "h.xml");
        assertThat(names(folder + "/*")).isEqualTo(names(folder + ""));
        assertThat(names(folder + "/*.xml")).containsExactly("a.xml");
        assertThat(names(folder + "/{in,in/c.xml}")).containsExactly("c.xml");
        assertThat(names(folder + "/[1]")).containsExactly("d.xml");
        assertThat(names(folder + "/.e.xml")).containsExactly(".e.xml");
        for (String nothing : List.of(folder + "/absent", folder + "/*.gpx")) {
            assertThatThrownBy(() -> names(nothing))
                    .isInstanceOf(FileNotFoundException.class)
                    .hasMessage(nothing + ": no such file or folder");
        }
    }

    @Test
    void readsWhatHadoopsCodecsWroteAndCallsTheirDamageCorrupt() throws IOException {
        Path plain = map("_plain.osm", 1, 20_000);
        List<String> damaged = new ArrayList<>();
        for (String suffix : List.of(".bz2", ".deflate", ".zst")) {
            Path file = folder.resolve("good" + suffix);
            var codec = new CompressionCodecFactory(new Configuration())
                    .getCodec(new org.apache.hadoop.fs.Path(file.toUri()));
            try (OutputStream stored = Files.newOutputStream(file);
                    OutputStream packed =
                            suffix.equals(".zst") ? new ZstdOutputStream(stored) : codec.createOutputStream(stored)) {
                Files.copy(plain, packed);
            }
            damaged.add("watched:" + halved(Files.copy(file, folder.resolve("cut" + suffix))));
            damaged.add("watched:" + Files.writeString(folder.resolve("text" + suffix), "not packed"));
        }

        XmlFolder.Checked<MapNode> checked = maps().check();

        assertThat(checked.bad()).extracting(BadFile::name).containsExactlyInAnyOrderElementsOf(damaged);
        assertThat(rows(checked.good())).isEqualTo(onOneMachine(List.of(plain, plain, plain)));
    }

    @Test
    void anEmptyFolderHasNoRows() throws IOException {
        assertThat(rows(maps())).isEmpty();
    }

    @Test
    void aCorruptFileFailsTheJobByName() throws IOException {
        map("good.osm", 1, 5_000);
        Path bad = Files.writeString(folder.resolve("bad one.osm"), "<osm>\n" + CAFE + "\n  </way>");

        Throwable failure = catchThrowable(() -> rows(maps()));

        assertThat(failure).isInstanceOf(SparkException.class).hasMessageContaining("bad one.osm: line 3, column 3");
        assertThat(BadFile.behind(failure)).contains(faultOnOneMachine(bad));
    }

    @Test
    void aCheckListsBadFilesAndKeepsNothingOfThem() throws IOException {
        List<Path> good = List.of(map("good.osm", 1, 20_000), map("good.osm.gz", 2, 20_000));
        Path checksum = map("1-checksum.osm.gz", 3, 200_000);
        byte[] packed = Files.readAllBytes(checksum);
        packed[packed.length - 6] ^= 1;
        List<Path> bad = List.of(
                Files.write(checksum, packed),
                halved(map("2-cut.osm", 4, 200_000)),
                halved(map("3-cut.osm.gz", 5, 200_000)),
                Files.createFile(folder.resolve("4-empty.osm")),
                Files.writeString(
                        folder.resolve("5-misfit.osm"), "<osm>" + CAFE + "<node id='x' lat='1' lon='2'/></osm>"),
                Files.writeString(folder.resolve("6-other.osm"), "<gpx/>"));

        XmlFolder.Checked<MapNode> checked = maps().check();

        assertThat(checked.bad())
                .isEqualTo(bad.stream().map(XmlFolderTest::faultOnOneMachine).toList());
        assertThat(rows(checked.good())).isEqualTo(onOneMachine(good));
    }

    @Test
    void aFileThatGoesBadAfterTheCheckFailsTheJob() throws IOException {
        Path file = map("a.osm", 1, 20_000);
        XmlFolder<MapNode> good = maps().check().good();
        halved(file);

        assertThat(BadFile.behind(catchThrowable(() -> rows(good)))).contains(faultOnOneMachine(file));
    }

    @Test
    void aFailureOfTheFileSystemIsNotACorruptFile() throws IOException {
        WatchedFileSystem.trap = () -> {
            throw new IOException("the disk is gone");
        };
        for (Path file : List.of(map("a.osm", 1, 500_000), map("b.osm.gz", 2, 2_000_000))) {
            XmlFolder<MapNode> one = XmlFolder.of(spark, "watched:" + file, MapNodeXml::binder);
            String message = "Cannot read watched:" + file + ": the disk is gone";

            assertThatThrownBy(one::check).hasMessageContaining(message);
            assertThatThrownBy(() -> rows(one)).hasMessageContaining(message);
        }
    }

    @Test
    void aLimitReadsOnlyTheStartOfAFileAndClosesIt() throws IOException {
        for (Path file : List.of(map("a.osm", 1, 2_000_000), map("b.osm.gz", 1, 4_000_000))) {
            WatchedFileSystem.reset();
            XmlFolder<MapNode> one = XmlFolder.of(spark, "watched:" + file, MapNodeXml::binder);

            assertThat(one.read(MapNode::id, Encoders.LONG()).takeAsList(2))
                    .containsExactly(1_000_000_000L, 1_000_000_001L);
            assertThat(BYTES.get()).isBetween(1L, Files.size(file) / 4);
            assertThat(OPENED).hasValue(1);
            assertThat(CLOSED).hasValue(1);
        }
    }

    @Test
    void aCancelledJobStopsWithinItsFile() throws Exception {
        Path file = map("a.osm", 1, 2_000_000);
        WatchedFileSystem.trap = () -> {
            spark.sparkContext().cancelAllJobs();
            while (!TaskContext.get().isInterrupted()) {
                Thread.yield();
            }
        };

        assertThatThrownBy(() -> maps().check()).hasMessageContaining("cancelled");
        awaitClosing();
        assertThat(BYTES.get()).isBetween(1L, Files.size(file) / 4);
    }

    @Test
    void theJobReportsBadFilesInALine() throws Exception {
        Files.writeString(folder.resolve("good.osm"), "<osm>" + CAFE + CAFE + "</osm>");
        BadFile bad = faultOnOneMachine(Files.writeString(folder.resolve("bad.osm"), "<osm>" + CAFE));

        assertThat(summary("watched:" + folder, false)).containsExactly(bad.toString(), "status 1");
        assertThat(summary("watched:" + folder, true)).containsExactly("Left out " + bad, "2\tname", "status 0");
        assertThat(summary(folder + "/absent", false))
                .containsExactly(folder + "/absent: no such file or folder", "status 1");
    }

    @Test
    void theRaceRefusesADifferentAnswer() throws IOException {
        long nodes = SampleMap.write(folder.resolve("a.xml.gz"), 1, 5_000);
        Race.Contestant peer = Race.CONTESTANTS.get(0);
        Race.Contestant careless = new Race.Contestant(
                "careless",
                (session, location) -> peer.reader()
                        .nodes(session, location)
                        .selectExpr("id", "latitude", "longitude", "edited", "slice(tags, 1, 1) AS tags"));
        List<Race.Contestant> field = List.of(peer, Race.CONTESTANTS.get(1), careless);

        assertThatThrownBy(() -> Race.race(spark, field, folder.toString(), nodes, Duration.ZERO))
                .hasMessageStartingWith("careless gave");
    }

    private static List<String> names(String location) throws IOException {
        return Listing.files(spark, new org.apache.hadoop.fs.Path(location), new Configuration()).stream()
                .map(file -> file.getPath().getName())
                .toList();
    }

    private XmlFolder<MapNode> maps() throws IOException {
        return XmlFolder.of(spark, "watched:" + folder, MapNodeXml::binder);
    }

    private Path map(String name, int seed, int bytes) throws IOException {
        SampleMap.write(folder.resolve(name), seed, bytes);
        return folder.resolve(name);
    }

    private static Path halved(Path file) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        return Files.write(file, Arrays.copyOf(bytes, bytes.length / 2));
    }

    private static List<String> rows(XmlFolder<MapNode> maps) {
        return NodeRows.of(maps).collectAsList().stream()
                .map(row -> describe(
                        row.get(0),
                        row.get(1),
                        row.get(2),
                        row.isNullAt(3) ? null : row.getTimestamp(3).toInstant(),
                        row.<Row>getList(4).stream()
                                .map(tag -> tag.get(0) + "=" + tag.get(1))
                                .toList()))
                .sorted()
                .toList();
    }

    private static List<String> onOneMachine(List<Path> files) throws IOException {
        List<String> nodes = new ArrayList<>();
        for (Path file : files) {
            MapNodeXml.forEach(
                    file,
                    node -> nodes.add(describe(
                            node.id(),
                            node.latitude(),
                            node.longitude(),
                            node.edited().orElse(null),
                            node.tags().stream()
                                    .map(tag -> tag.key() + "=" + tag.value())
                                    .toList())));
        }
        return nodes.stream().sorted().toList();
    }

    private static String describe(Object... columns) {
        return Arrays.toString(columns);
    }

    private static BadFile faultOnOneMachine(Path file) {
        XmlException fault = catchThrowableOfType(XmlException.class, () -> MapNodeXml.readAll(file));
        return new BadFile("watched:" + file, fault.line(), fault.column(), fault.reason());
    }

    private static List<String> summary(String location, boolean skip) throws SparkException {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        PrintStream out = new PrintStream(text, true, UTF_8);
        out.println("status " + MapSummary.run(spark, location, skip, out, out));
        return text.toString(UTF_8).lines().toList();
    }

    private static void awaitClosing() throws InterruptedException {
        for (int tries = 0; tries < 1_000 && (CLOSED.get() < OPENED.get() || runningTasks() > 0); tries++) {
            Thread.sleep(10);
        }
    }

    private static int runningTasks() {
        return Arrays.stream(spark.sparkContext().statusTracker().getExecutorInfos())
                .mapToInt(executor -> executor.numRunningTasks())
                .sum();
    }
}
