package dev.lockstep.examples.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.explode;

import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.apache.spark.SparkException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** A job that finds the commonest tags of the nodes in a folder of maps. */
public final class MapSummary {
    private MapSummary() {}

    public static void main(String[] args) throws SparkException {
        boolean skip = args.length > 0 && args[0].equals("--skip-bad-files");
        if (args.length != (skip ? 2 : 1) || args[args.length - 1].matches("|-.*")) {
            System.err.println("Arguments: [--skip-bad-files] FOLDER");
            System.exit(2);
        }
        SparkSession spark = Sessions.submittedOrLocal();
        int status;
        try {
            status = run(spark, args[args.length - 1], skip, System.out, System.err);
        } finally {
            spark.stop();
        }
        if (status != 0) {
            System.exit(status);
        }
    }

    /** Returns the exit status. */
    static int run(SparkSession spark, String location, boolean skip, PrintStream out, PrintStream err)
            throws SparkException {
        try {
            for (Row key : commonestKeys(spark, location, skip, err)) {
                out.println(key.getLong(1) + "\t" + key.getString(0));
            }
            return 0;
        } catch (IOException unlisted) {
            err.println(unlisted.getMessage());
            return 1;
        } catch (SparkException failure) {
            err.println(BadFile.behind(failure)
                    .map(BadFile::toString)
                    .or(() -> unreadable(failure))
                    .orElseThrow(() -> failure));
            return 1;
        }
    }

    /** Scala declares no exceptions, so this method says what a failed job throws. */
    private static List<Row> commonestKeys(SparkSession spark, String location, boolean skip, PrintStream err)
            throws IOException, SparkException {
        XmlFolder<MapNode> maps = XmlFolder.of(spark, location, MapNodeXml::binder);
        if (skip) {
            XmlFolder.Checked<MapNode> checked = maps.check();
            checked.bad().forEach(file -> err.println("Left out " + file));
            maps = checked.good();
        }
        Dataset<Row> nodes = NodeRows.of(maps);
        return nodes.select(explode(col("tags.key")).as("key"))
                .groupBy("key")
                .count()
                .orderBy(col("count").desc(), col("key"))
                .takeAsList(10);
    }

    private static Optional<String> unreadable(SparkException failure) {
        return failure.getCause() instanceof UncheckedIOException cause
                ? Optional.ofNullable(cause.getMessage())
                : Optional.empty();
    }
}
