package dev.lockstep.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The page's commands for compilers with no build tool. */
class CompilersTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("dev.lockstep.consumers.Jdk#all")
    void javac(Jdk jdk) throws Exception {
        assertThat(application(jdk).shell(Page.SETUP.block("sh", "javac "))).isEqualTo(Workspace.OUTPUT);
    }

    @ParameterizedTest
    @MethodSource("dev.lockstep.consumers.Jdk#all")
    void ecj(Jdk jdk) throws Exception {
        Workspace project = application(jdk).with(ecjJar(), "ecj.jar");

        assertThat(project.shell(Page.SETUP.block("sh", "ecj.jar"))).endsWith(Workspace.OUTPUT);
    }

    /** The jars are gathered as the launcher does it. */
    @Test
    void theLaunchersClassPathDrawsNoWarning() throws Exception {
        Path built = Packaged.command().resolveSibling("lockstep-cli-" + Packaged.VERSION + ".jar");
        Workspace project = new Workspace(folder, Jdk.CURRENT)
                .with(built.resolveSibling("lib"), "lib")
                .with(built, "lib/" + built.getFileName())
                .write("A.java", "@dev.lockstep.annotations.Grammar(\"/a/;\") interface A {}");

        assertThat(project.shell("""
                java -cp '%s' dev.lockstep.cli.JarLinks lib/*.jar
                path=$(java -cp 'lib/*' dev.lockstep.cli.Main classpath)
                javac -Xlint:all -cp "$path" -processorpath "$path" -d out A.java
                """.formatted(built))).isEmpty();
    }

    @Test
    void ecjShowsEveryFaultOfATextAtItsAnnotation() throws Exception {
        Workspace project = new Workspace(folder, Jdk.CURRENT)
                .withCommand()
                .with(ecjJar(), "ecj.jar")
                .write("A.java", "\n@dev.lockstep.annotations.Grammar(\"/a/; one = 1; two = 2;\")\ninterface A {}");

        assertThat(project.attempt(
                                "java -jar ecj.jar -17 -cp lockstep.jar -processorpath lockstep.jar -d . -s . A.java")
                        .output())
                .contains("(at line 2)", "'one'", "'two'");
    }

    private static Path ecjJar() throws URISyntaxException {
        return Path.of(BatchCompiler.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
    }

    @Test
    void aNewJavacThatIsNotToldOfTheProcessorFailsAsThePageSays() throws Exception {
        Jdk jdk = Jdk.newest();
        Assumptions.assumeTrue(jdk.version() >= 23, "no JDK from 23 on is installed");

        assertThat(application(jdk)
                        .attempt("javac -cp lockstep.jar -d out src/main/java/app/*.java")
                        .output())
                .contains("cannot find symbol", "SettingParser");
    }

    /** The rival's JavaPoet comes first on the path, and has none of the real one's methods. */
    @Test
    void anotherProcessorMayHaveAnotherJavaPoet() throws Exception {
        Workspace project = application(Jdk.CURRENT)
                .write("rival/ClassName.java", """
                        package com.palantir.javapoet;
                        public class ClassName { public static String rival() { return "The rival ran."; } }
                        """)
                .write("rival/Rival.java", """
                        import java.util.Set;
                        import javax.annotation.processing.*;
                        import javax.lang.model.element.TypeElement;
                        @SupportedAnnotationTypes("*")
                        public class Rival extends AbstractProcessor {
                            public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
                                System.out.println(com.palantir.javapoet.ClassName.rival());
                                return false;
                            }
                        }
                        """)
                .write("rival/META-INF/services/javax.annotation.processing.Processor", "Rival");
        project.shell("javac -proc:none -d rival rival/*.java");

        assertThat(compileAndRun(project, "-processorpath rival:" + processorPath()))
                .contains("The rival ran.")
                .endsWith(Workspace.OUTPUT);
    }

    @Test
    void theShadedProcessorIsStillAModule() throws Exception {
        assertThat(compileAndRun(application(Jdk.CURRENT), "--processor-module-path " + processorPath()))
                .isEqualTo(Workspace.OUTPUT);
    }

    private static String compileAndRun(Workspace project, String options) throws Exception {
        return project.shell("javac -cp lockstep.jar " + options + " -d out src/main/java/app/*.java\n"
                + "java -cp out:lockstep.jar app.Main");
    }

    private static String processorPath() {
        return Stream.of("processor", "compiler", "c-backend", "annotations")
                .map(module -> Packaged.jar(module).toString())
                .collect(Collectors.joining(":", "'", "'"));
    }

    private Workspace application(Jdk jdk) throws Exception {
        return new Workspace(folder, jdk).with("application").withCommand();
    }
}
