package dev.lockstep.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.testing.Outside;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code mvn install} in a fresh copy of the sources. It builds only the smallest modules, to stay quick. */
class InstallTest {
    private static final List<String> BUILT = List.of("annotations", "processor/testing", "runtime/bom");

    @TempDir
    Path folder;

    @Test
    void installsLibrariesWithTheirSourcesAndJavadocButNoTestSupport() throws Exception {
        Path repository = Packaged.emptyRepository(folder.resolve("repository"));
        copyOfCheckout()
                .maven(repository, "install", "-DskipTests", "--also-make", "--projects", String.join(",", BUILT));
        Packaged.unlink(repository);

        try (Stream<Path> installed = Files.list(repository.resolve("dev/lockstep"))) {
            assertThat(installed.map(path -> path.getFileName().toString()))
                    .containsExactlyInAnyOrder("lockstep-parent", "lockstep-bom", "lockstep-annotations");
        }
        assertThat(entries(Packaged.installed(repository, "annotations", "-sources.jar")))
                .contains("dev/lockstep/annotations/Grammar.java");
        assertThat(entries(Packaged.installed(repository, "annotations", "-javadoc.jar")))
                .anyMatch(name -> name.endsWith("/Grammar.html"));
        assertThat(Packaged.installed(repository, "bom", ".pom")).content().doesNotContain("<parent>");
        assertThat(Packaged.installed(repository, "annotations", ".jar"))
                .as("a second build, at another time and in another folder")
                .hasSameBinaryContentAs(Packaged.jar("annotations"));
    }

    private Workspace copyOfCheckout() throws Exception {
        Path root = Outside.root();
        Workspace copy = new Workspace(folder.resolve("checkout"), Jdk.CURRENT).with(root.resolve(".mvn"), ".mvn");
        try (Stream<Path> poms = Files.find(root, 3, (file, attributes) -> file.endsWith("pom.xml"))) {
            for (Path pom : poms.toList()) {
                copy.with(pom, root.relativize(pom).toString());
            }
        }
        for (String sources : List.of("annotations/src/main", "processor/testing/src/main")) {
            copy.with(root.resolve(sources), sources);
        }
        return copy;
    }

    private static List<String> entries(Path jar) throws Exception {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream().map(entry -> entry.getName()).toList();
        }
    }
}
