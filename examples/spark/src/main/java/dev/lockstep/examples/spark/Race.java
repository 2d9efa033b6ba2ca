package dev.lockstep.examples.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.hadoop.fs.FileUtil;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Times the binding beside Spark's own XML reader, in alternating turns of one session, and prints a Markdown table. */
public final class Race {
    private static final int FILES = 8;
    private static final int MIN_ROUNDS = 2;

    @FunctionalInterface
    interface Reader {
        Dataset<Row> nodes(SparkSession spark, String folder) throws IOException;
    }

    record Contestant(String name, Reader reader) {}

    /** The hash takes in every column, so that Spark can prune none. */
    record Answer(long nodes, String hash) {
        static Answer of(Dataset<Row> nodes) {
            Row row = nodes.selectExpr(
                            "count(*)",
                            "string(sum(cast(xxhash64(id, latitude, longitude, edited, tags) AS DECIMAL(20))))")
                    .collectAsList()
                    .get(0);
            return new Answer(row.getLong(0), row.getString(1));
        }
    }

    /** The others are compared with the first. */
    static final List<Contestant> CONTESTANTS = List.of(
            new Contestant("spark-xml", Race::sparkXml),
            new Contestant("lockstep", (spark, folder) -> NodeRows.of(maps(spark, folder))),
            new Contestant(
                    "lockstep-checked",
                    (spark, folder) -> NodeRows.of(maps(spark, folder).check().good())));

    private Race() {}

    public static void main(String[] args) throws IOException {
        if (args.length > 2 || !List.of(args).stream().allMatch(number -> number.matches("[1-9][0-9]{0,5}"))) {
            System.err.println("Arguments: [MEGABYTES [SECONDS]], both whole numbers from 1 to 999999");
            System.exit(2);
        }
        long bytes = (args.length > 0 ? Long.parseLong(args[0]) : 24) * 1_000_000;
        Instant end = Instant.now().plusSeconds(args.length > 1 ? Long.parseLong(args[1]) : 50);

        SparkSession spark = Sessions.local("local[*]");
        Path scratch = Files.createTempDirectory("lockstep-race");
        try {
            System.out.printf(
                    "Spark %s on %d cores, Java %s. %d files, with %d MB of XML in all.%n%n",
                    spark.version(),
                    spark.sparkContext().defaultParallelism(),
                    Runtime.version(),
                    FILES,
                    bytes / 1_000_000);
            System.out.println("| Files | Contestant | Rounds | Best MB/s | Median MB/s | Ratio to `spark-xml` |");
            System.out.println("| --- | --- | --- | --- | --- | --- |");
            for (String kind : List.of("xml", "xml.gz")) {
                Path folder = Files.createDirectory(scratch.resolve(kind));
                long nodes = 0;
                for (int i = 0; i < FILES; i++) {
                    nodes += SampleMap.write(folder.resolve(i + "." + kind), i, bytes / FILES);
                }
                // The first kind has more of the time, because its rounds also warm up the JVM.
                Duration left = Duration.between(Instant.now(), end);
                Duration time = kind.equals("xml") ? left.multipliedBy(2).dividedBy(3) : left;
                print(kind, bytes, race(spark, CONTESTANTS, folder.toString(), nodes, time));
            }
        } finally {
            spark.stop();
            FileUtil.fullyDelete(scratch.toFile());
        }
    }

    /** The nanoseconds of each contestant's turns, best first. A round starts only if one like the last would end in time. */
    static List<List<Long>> race(
            SparkSession spark, List<Contestant> contestants, String folder, long nodes, Duration time)
            throws IOException {
        List<List<Long>> turns = new ArrayList<>();
        contestants.forEach(contestant -> turns.add(new ArrayList<>()));
        long deadline = System.nanoTime() + time.toNanos();
        long lastRound = 0;
        Answer expected = null;
        for (int round = 0; round < MIN_ROUNDS || deadline - System.nanoTime() > lastRound; round++) {
            lastRound = 0;
            for (int i = 0; i < contestants.size(); i++) {
                long start = System.nanoTime();
                Answer answer = Answer.of(contestants.get(i).reader().nodes(spark, folder));
                long took = System.nanoTime() - start;
                if (expected == null) {
                    expected = new Answer(nodes, answer.hash());
                }
                if (!answer.equals(expected)) {
                    throw new IllegalStateException(
                            contestants.get(i).name() + " gave " + answer + ", not " + expected);
                }
                turns.get(i).add(took);
                lastRound += took;
            }
        }
        return turns.stream().map(times -> times.stream().sorted().toList()).toList();
    }

    private static void print(String kind, long bytes, List<List<Long>> turns) {
        for (int i = 0; i < turns.size(); i++) {
            List<Long> times = turns.get(i);
            System.out.printf(
                    Locale.ROOT,
                    "| `.%s` | `%s` | %d | %.1f | %.1f | %.2f |%n",
                    kind,
                    CONTESTANTS.get(i).name(),
                    times.size(),
                    bytes * 1e3 / times.get(0),
                    bytes * 1e3 / times.get(times.size() / 2),
                    (double) turns.get(0).get(0) / times.get(0));
        }
    }

    private static XmlFolder<MapNode> maps(SparkSession spark, String folder) throws IOException {
        return XmlFolder.of(spark, folder, MapNodeXml::binder);
    }

    /** The schema spares Spark the pass in which it would infer one. */
    private static Dataset<Row> sparkXml(SparkSession spark, String folder) {
        return spark.read()
                .schema("_id BIGINT, _lat DOUBLE, _lon DOUBLE, _timestamp TIMESTAMP,"
                        + " tag ARRAY<STRUCT<_k: STRING, _v: STRING>>")
                .option("rowTag", "node")
                .option("mode", "FAILFAST")
                .option("ignoreSurroundingSpaces", false)
                .xml(folder)
                .toDF("id", "latitude", "longitude", "edited", "tags");
    }
}
