package dev.lockstep.html.tree;

import dev.lockstep.html.HtmlError;
import dev.lockstep.html.HtmlErrorCode;
import dev.lockstep.html.HtmlLimit;
import dev.lockstep.html.HtmlOptions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The parse errors of a document. Their lines and columns are worked out only if someone asks for the list. */
final class ParseErrors {
    private record Found(HtmlErrorCode code, int offset) {}

    private final PageText source;
    private final int limit;
    private final List<Found> found = new ArrayList<>();
    private long count;
    private volatile @Nullable List<HtmlError> list;

    ParseErrors(PageText source, HtmlOptions options) {
        this.source = source;
        this.limit = options.limit(HtmlLimit.ERRORS);
    }

    void add(HtmlErrorCode code, int offset) {
        if (count++ < limit) {
            found.add(new Found(code, offset));
        }
    }

    long count() {
        return count;
    }

    List<HtmlError> list() {
        List<HtmlError> made = list;
        if (made == null) {
            // A token is found to be out of place only after the errors inside it have been reported.
            made = found.stream()
                    .sorted(Comparator.comparingInt(Found::offset))
                    .map(e -> new HtmlError(
                            e.code, source.line(e.offset), source.column(e.offset), source.inputOffset(e.offset)))
                    .toList();
            list = made;
        }
        return made;
    }
}
