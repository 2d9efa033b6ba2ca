package dev.lockstep.xml.bind;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;

/** The lines that the compiler's {@code ModelText} prints, where the format is described. They are taken in order. */
public final class ModelLines {
    private final Deque<String> lines;

    public ModelLines(String text) {
        this.lines = new ArrayDeque<>(text.lines().map(String::strip).toList());
    }

    public boolean at(String keyword) {
        String line = lines.peek();
        return line != null
                && line.startsWith(keyword)
                && (line.length() == keyword.length() || line.charAt(keyword.length()) == ' ');
    }

    /** The words after the keyword. */
    public List<String> take(String keyword) {
        if (!at(keyword)) {
            throw new IllegalArgumentException("Expected '" + keyword + "' in the model, but found " + lines.peek());
        }
        String[] words = lines.remove().split(" ", -1);
        for (int i = 1; i < words.length; i++) {
            if (words[i].indexOf('%') >= 0) {
                words[i] = words[i].equals("%") ? "" : URLDecoder.decode(words[i], StandardCharsets.UTF_8);
            }
        }
        return List.of(Arrays.copyOfRange(words, 1, words.length));
    }

    /** Reads as many of these lines as come next. The reader may take the lines that belong to each. */
    public <V> List<V> each(String keyword, Function<List<String>, V> reader) {
        List<V> all = new ArrayList<>();
        while (at(keyword)) {
            all.add(reader.apply(take(keyword)));
        }
        return all;
    }
}
