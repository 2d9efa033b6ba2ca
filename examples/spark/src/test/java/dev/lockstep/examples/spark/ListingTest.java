package dev.lockstep.examples.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.LongStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.junit.jupiter.api.Test;

class ListingTest {
    private static final long MB = 1 << 20;

    @Test
    void tasksGetEvenShares() {
        assertThat(sizesOfShares(2, 10, 10, 40, 10, 10)).containsExactlyInAnyOrder(1, 4);
        assertThat(sizesOfShares(2, 100, 100, 100, 100)).containsExactly(1, 1, 1, 1);
        assertThat(sizesOfShares(2, 0, 0, 0, 0)).containsExactly(2, 2);
        assertThat(sizesOfShares(8, 1000)).containsExactly(1);
        assertThat(sizesOfShares(8)).containsExactly(0);
    }

    private static List<Integer> sizesOfShares(int cores, long... megabytes) {
        List<FileStatus> files = LongStream.of(megabytes)
                .mapToObj(size -> new FileStatus(size * MB, false, 1, 0, 0, new Path("/" + size)))
                .toList();
        return Listing.shares(files, cores, 128 * MB).stream().map(List::size).toList();
    }
}
