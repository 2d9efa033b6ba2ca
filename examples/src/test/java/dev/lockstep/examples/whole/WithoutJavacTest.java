package dev.lockstep.examples.whole;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.dynamic.GrammarCompiler;
import dev.lockstep.examples.tutorial.SettingParser;
import dev.lockstep.examples.xml.HeadlineXml;
import dev.lockstep.html.HtmlParser;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** A trimmed runtime, as jlink makes, has no {@code java.compiler}. */
class WithoutJavacTest {
    static final class Application {
        private Application() {}

        public static void main(String[] arguments) throws IOException {
            byte[] feed = "<rss><channel><item><title>Tides</title></item></channel></rss>".getBytes(UTF_8);
            var loaded = GrammarCompiler.create().compile("loaded", "\"a\";").newParser();
            System.out.println(ModuleLayer.boot().findModule("java.compiler"));
            System.out.println(new SettingParser().feed("baud=9600;".getBytes(UTF_8)));
            System.out.println(HeadlineXml.read(feed).title().orElseThrow());
            System.out.println(new HtmlParser().parse("<p>Ferries").text());
            System.out.println(loaded.feed("a".getBytes(UTF_8)));
        }
    }

    @Test
    void generatedAndLoadedParsersRun() throws IOException, InterruptedException {
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "--limit-modules=java.base,java.xml",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Application.class.getName())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(java.getInputStream().readAllBytes(), UTF_8).lines())
                .endsWith("Optional.empty", "DONE", "Tides", "Ferries", "DONE");
        assertThat(java.waitFor()).isZero();
    }
}
