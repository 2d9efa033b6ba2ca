package dev.lockstep.examples.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.LongStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ListingTest {
    private static final long MB = 1 << 20;

    @Test
    void aLocationIsAFolderAFileOrAGlob(@TempDir java.nio.file.Path folder) throws IOException {
        for (String name :
                List.of("a.xml", "b.txt", "in/c.xml", "[1]/d.xml", "_SUCCESS", ".e.xml", "_temporary/f.xml")) {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.createFile(folder.resolve(name));
        }
        assertThat(names(folder + "")).containsExactlyInAnyOrder("a.xml", "b.txt", "c.xml", "d.xml");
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
    void tasksGetEvenShares() {
        assertThat(sizesOfShares(2, 10, 10, 40, 10, 10)).containsExactlyInAnyOrder(1, 4);
        assertThat(sizesOfShares(2, 100, 100, 100, 100)).containsExactly(1, 1, 1, 1);
        assertThat(sizesOfShares(2, 0, 0, 0, 0)).containsExactly(2, 2);
        assertThat(sizesOfShares(8, 1000)).containsExactly(1);
        assertThat(sizesOfShares(8)).containsExactly(0);
    }

    private static List<String> names(String location) throws IOException {
        return Listing.files(new Path(location), new Configuration()).stream()
                .map(file -> file.getPath().getName())
                .toList();
    }

    private static List<Integer> sizesOfShares(int cores, long... megabytes) {
        List<FileStatus> files = LongStream.of(megabytes)
                .mapToObj(size -> new FileStatus(size * MB, false, 1, 0, 0, new Path("/" + size)))
                .toList();
        return Listing.shares(files, cores, 128 * MB).stream().map(List::size).toList();
    }
}
