package dev.lockstep.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.TestAbortedException;

class OutsideTest {
    private final PrintStream standardError = System.err;
    private final ByteArrayOutputStream messages = new ByteArrayOutputStream();

    @BeforeEach
    void captureMessages() {
        System.setErr(new PrintStream(messages, true));
    }

    @AfterEach
    void restoreStandardError() {
        System.setErr(standardError);
    }

    @Test
    void somethingMissingSkipsTheTestButFailsItInCi() {
        assertThatThrownBy(() -> Outside.require(false, "an example", false))
                .isInstanceOf(TestAbortedException.class)
                .hasMessage("an example");
        assertThatThrownBy(() -> Outside.require(false, "an example", true))
                .isInstanceOf(AssertionFailedError.class)
                .hasMessageStartingWith("an example");
        assertThat(messages.toString()).isEqualToIgnoringNewLines("Skipped: an example");
    }

    @Test
    void theReasonNamesWhatIsMissing() {
        assertThatThrownBy(() -> Outside.tool("example-tool")).hasMessageContaining("example-tool is not on the PATH");
        assertThatThrownBy(() -> Outside.data("example-data")).hasMessageContaining("example-data does not exist");
        assertThatThrownBy(() -> Outside.sanitizers("false")).hasMessageContaining("false has no sanitizer runtime");
    }

    @Test
    void findsWhatIsThere() {
        assertThat(Outside.root().resolve("pom.xml")).isRegularFile();
        assertThat(Outside.tool("sh")).isExecutable();
    }
}
