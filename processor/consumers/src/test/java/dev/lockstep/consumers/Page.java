package dev.lockstep.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;

/** A page of the manual whose code the tests run as it is written. */
enum Page {
    SETUP("docs/setup.md"),
    RECIPES("docs/recipes.md");

    private final String path;

    Page(String path) {
        this.path = path;
    }

    List<String> blocks(String language) throws IOException {
        return Pattern.compile("(?ms)^```" + language + "\n(.*?)^```$")
                .matcher(Files.readString(Outside.root().resolve(path)))
                .results()
                .map(fence -> fence.group(1))
                .toList();
    }

    /** The one code block that is in the language and holds the text. */
    String block(String language, String text) throws IOException {
        List<String> blocks =
                blocks(language).stream().filter(block -> block.contains(text)).toList();
        assertThat(blocks).as("%s blocks with '%s'", language, text).hasSize(1);
        return blocks.get(0);
    }
}
