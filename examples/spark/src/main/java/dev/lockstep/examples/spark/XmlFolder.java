package dev.lockstep.examples.spark;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toSet;

import dev.lockstep.xml.XmlBinder;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Set;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.SerializableConfiguration;

/**
 * XML files, plain or compressed, on any file system that Hadoop knows. Each is streamed through a binding by one task.
 *
 * @param <T> the bound interface
 */
public final class XmlFolder<T> {
    /** Makes the binder where a task runs, as {@code MapNodeXml::binder} does. A binder itself is not serializable. */
    @FunctionalInterface
    public interface Binding<T> extends Serializable {
        XmlBinder<T> binder();
    }

    /** The files that can be read to their end, and the others in the order of their names. */
    public record Checked<T>(XmlFolder<T> good, List<BadFile> bad) {}

    private final SparkSession spark;
    private final List<FileStatus> files;
    private final Source<T> source;

    private XmlFolder(SparkSession spark, List<FileStatus> files, Source<T> source) {
        this.spark = spark;
        this.files = files;
        this.source = source;
    }

    /**
     * Lists the files now, and reads none. The location is a folder, a file or a glob.
     *
     * @throws java.io.FileNotFoundException if nothing is there
     */
    public static <T> XmlFolder<T> of(SparkSession spark, String location, Binding<T> binding) throws IOException {
        Configuration hadoop = spark.sessionState().newHadoopConf();
        List<FileStatus> files = Listing.files(spark, new Path(location), hadoop);
        var settings = context(spark).broadcast(new SerializableConfiguration(hadoop));
        return new XmlFolder<>(spark, files, new Source<>(binding, settings));
    }

    /** A row for each record. A corrupt file fails the action that meets it: see {@link BadFile#behind}. */
    public <R> Dataset<R> read(Function<T, R> toRow, Encoder<R> encoder) {
        Source<T> shipped = source; // A task must not capture this folder, which holds the session.
        JavaRDD<R> rows = paths().mapPartitions(paths -> Records.untilTaskEnds(paths, shipped))
                .map(toRow);
        return spark.createDataset(rows.rdd(), encoder);
    }

    /**
     * Runs a job that reads every file and keeps no record. A fault may be in a file's last byte, and Spark cannot take rows
     * back, so only this extra pass can leave out the whole of a bad file without holding it in memory.
     *
     * <p>A failure of the file system says nothing about a file's content. It fails the task, which Spark may try again.
     */
    public Checked<T> check() {
        Source<T> shipped = source;
        List<BadFile> bad = paths().flatMap(path -> shipped.faults(path).iterator()).collect().stream()
                .sorted(comparing(BadFile::name))
                .toList();
        Set<String> names = bad.stream().map(BadFile::name).collect(toSet());
        List<FileStatus> good = files.stream()
                .filter(file -> !names.contains(file.getPath().toString()))
                .toList();
        return new Checked<>(new XmlFolder<>(spark, good, source), bad);
    }

    private JavaRDD<Path> paths() {
        JavaSparkContext context = context(spark);
        long bytesPerTask = spark.sessionState().conf().filesMaxPartitionBytes();
        List<List<Path>> shares = Listing.shares(files, context.defaultParallelism(), bytesPerTask);
        return context.parallelize(shares, shares.size()).flatMap(List::iterator);
    }

    private static JavaSparkContext context(SparkSession spark) {
        return JavaSparkContext.fromSparkContext(spark.sparkContext());
    }
}
