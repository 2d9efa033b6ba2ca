package dev.lockstep.examples.spark;

import static java.util.Comparator.comparingLong;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.execution.datasources.InMemoryFileIndex;
import org.apache.spark.sql.execution.datasources.NoopCache$;
import org.apache.spark.util.HadoopFSUtils;
import scala.Option;
import scala.collection.immutable.Map.Map1;
import scala.jdk.javaapi.CollectionConverters;

/** Decides, on the driver, which task reads which files. */
final class Listing {
    /** Opening a file counts as reading this many bytes, so that tiny files are spread too. */
    private static final long OPENING = 1 << 20;

    private record Share(List<Path> files, long cost) {}

    private Listing() {}

    /**
     * The files that Spark's own readers find at any depth below a location, which is taken as a glob only if nothing has
     * that very name.
     */
    static List<FileStatus> files(SparkSession spark, Path location, Configuration hadoop) throws IOException {
        FileSystem system = location.getFileSystem(hadoop);
        if (system.exists(location)) {
            FileStatus named = system.getFileStatus(location);
            // Spark would pass over a hidden file even when it is asked for by name.
            return named.isDirectory() ? below(spark, List.of(named.getPath())) : List.of(named);
        }
        FileStatus[] found = system.globStatus(location);
        if (found == null || found.length == 0) {
            throw new FileNotFoundException(location + ": no such file or folder");
        }
        Pattern hidden = HadoopFSUtils.defaultIgnoredPathSegmentRegexPattern();
        return below(
                spark,
                Stream.of(found)
                        .map(FileStatus::getPath)
                        .filter(path -> !HadoopFSUtils.shouldFilterOutPathName(path.getName(), hidden))
                        .toList());
    }

    /** At least one share. Each file, the largest first, goes to the share that has least to do. */
    static List<List<Path>> shares(List<FileStatus> files, int cores, long bytesPerTask) {
        long total = files.stream().mapToLong(Listing::cost).sum();
        long wanted = Math.max(cores, (total - 1) / bytesPerTask + 1);
        PriorityQueue<Share> shares = new PriorityQueue<>(comparingLong(Share::cost));
        do {
            shares.add(new Share(new ArrayList<>(), 0));
        } while (shares.size() < Math.min(wanted, files.size()));

        for (FileStatus file :
                files.stream().sorted(comparingLong(Listing::cost).reversed()).toList()) {
            Share least = shares.remove();
            least.files().add(file.getPath());
            shares.add(new Share(least.files(), least.cost() + cost(file)));
        }
        return shares.stream()
                .sorted(comparingLong(Share::cost).reversed())
                .map(Share::files)
                .toList();
    }

    private static List<FileStatus> below(SparkSession spark, List<Path> roots) {
        var index = new InMemoryFileIndex(
                spark,
                CollectionConverters.asScala(roots).toList(),
                new Map1<>("recursiveFileLookup", "true"),
                Option.empty(),
                NoopCache$.MODULE$,
                Option.empty(),
                Option.empty());
        return CollectionConverters.asJava(index.allFiles()).stream().sorted().toList();
    }

    private static long cost(FileStatus file) {
        return OPENING + file.getLen();
    }
}
