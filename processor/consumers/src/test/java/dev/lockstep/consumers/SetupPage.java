package dev.lockstep.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;

/** The recipes of docs/setup.md, which the tests run as they are written. */
final class SetupPage {
    private SetupPage() {}

    /** The one code block that is in the language and holds the text. */
    static String block(String language, String text) throws IOException {
        List<String> blocks = Pattern.compile("(?ms)^```" + language + "\n(.*?)^```$")
                .matcher(Files.readString(Outside.root().resolve("docs/setup.md")))
                .results()
                .map(fence -> fence.group(1))
                .filter(block -> block.contains(text))
                .toList();
        assertThat(blocks).as("%s blocks with '%s'", language, text).hasSize(1);
        return blocks.get(0);
    }
}
