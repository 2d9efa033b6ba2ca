package dev.lockstep.examples.spark;

import static java.util.Comparator.comparingLong;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** Decides, on the driver, which task reads which files. */
final class Listing {
    /** Opening a file counts as reading this many bytes, so that tiny files are spread too. */
    private static final long OPENING = 1 << 20;

    private record Share(List<Path> files, long cost) {}

    private Listing() {}

    /** The files at any depth below a location, which is taken as a glob only if nothing has that very name. */
    static List<FileStatus> files(Path location, Configuration hadoop) throws IOException {
        FileSystem system = location.getFileSystem(hadoop);
        boolean exists = system.exists(location);
        FileStatus[] found = exists ? new FileStatus[] {system.getFileStatus(location)} : system.globStatus(location);
        if (found == null || found.length == 0) {
            throw new FileNotFoundException(location + ": no such file or folder");
        }
        Map<Path, FileStatus> files = new TreeMap<>(); // A glob can match a file twice.
        for (FileStatus entry : found) {
            if (exists || !isHidden(entry)) {
                gather(system, entry, files);
            }
        }
        return List.copyOf(files.values());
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

    private static void gather(FileSystem system, FileStatus entry, Map<Path, FileStatus> files) throws IOException {
        if (!entry.isDirectory()) {
            files.put(entry.getPath(), entry);
            return;
        }
        for (FileStatus child : system.listStatus(entry.getPath())) {
            if (!isHidden(child)) {
                gather(system, child, files);
            }
        }
    }

    /** By Hadoop's convention these are markers, checksums and unfinished output, such as {@code _SUCCESS}. */
    private static boolean isHidden(FileStatus entry) {
        String name = entry.getPath().getName();
        return name.startsWith("_") || name.startsWith(".");
    }

    private static long cost(FileStatus file) {
        return OPENING + file.getLen();
    }
}
