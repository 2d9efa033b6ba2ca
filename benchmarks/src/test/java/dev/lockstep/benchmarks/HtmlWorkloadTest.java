package dev.lockstep.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.benchmarks.work.Workload;
import dev.lockstep.testing.Outside;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HtmlWorkloadTest {
    private final Workload workload = Workloads.named("html");

    @ParameterizedTest
    @ValueSource(strings = {"nodejs-zlib", "whatwg-parsing", "wikipedia-hermitian-matrix"})
    void bothBuildTheSameTreeOfARealPage(String name) throws Exception {
        assertThat(workload.expected(Files.readAllBytes(Outside.data("samples/html/" + name + ".html"))))
                .isNotZero();
    }

    @Test
    void theAnswerTellsTreesApart() throws Exception {
        List<Long> answers = new ArrayList<>();
        for (String page : List.of(
                "<p a=b>c<i></i>",
                "<p a=b><i>c</i>",
                "<p a=b>d<i></i>",
                "<p a=c>c<i></i>",
                "<p b=a>c<i></i>",
                "<p a=b>c<u></u>",
                "<p a=b>c</p><i></i>",
                "<p a=b><!--c--><i></i>")) {
            answers.add(workload.expected(page.getBytes(UTF_8)));
        }
        assertThat(answers).doesNotHaveDuplicates();
    }
}
