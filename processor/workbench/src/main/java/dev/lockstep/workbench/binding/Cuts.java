package dev.lockstep.workbench.binding;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Leaves whole parts out of a document, which need not be well-formed. It only guesses, as each cut is then tried. */
final class Cuts {
    private static final Pattern TAG = Pattern.compile("<[^<>]*+>");
    private static final Pattern SMALL_PART =
            Pattern.compile("\\s[^\\s=<>]{1,200}+\\s?=\\s?(\"[^\"<]*+\"|'[^'<]*+')|&#?\\w++;|(?<=>)[^<>]++");

    /** Of all the candidates. */
    private static final int MOST_BYTES = 1 << 20;

    private record Stretch(int from, int to) {}

    private Cuts() {}

    static List<String> of(String bytes) {
        List<Stretch> parts = new ArrayList<>();
        Deque<Integer> open = new ArrayDeque<>();
        for (Matcher tag = TAG.matcher(bytes); tag.find(); ) {
            if (tag.group().startsWith("</") && !open.isEmpty()) {
                parts.add(new Stretch(open.pop(), tag.end()));
            } else if (tag.group().matches("(?s)<[!?].*|.*/>")) {
                parts.add(new Stretch(tag.start(), tag.end()));
            } else {
                open.push(tag.start());
            }
        }
        SMALL_PART.matcher(bytes).results().forEach(part -> parts.add(new Stretch(part.start(), part.end())));
        return parts.stream()
                .sorted(Comparator.comparingInt(part -> part.from() - part.to()))
                .limit(MOST_BYTES / (bytes.length() + 1) + 8)
                .map(part -> bytes.substring(0, part.from()) + bytes.substring(part.to()))
                .toList();
    }
}
