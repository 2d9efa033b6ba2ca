package dev.lockstep.cli.html;

import dev.lockstep.html.HtmlDocument;
import dev.lockstep.html.HtmlElement;
import dev.lockstep.html.HtmlFormat;
import dev.lockstep.html.HtmlLinks;
import dev.lockstep.html.HtmlSelector;
import java.io.IOException;
import java.util.Iterator;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Writes each element that a CSS selector finds, or its text, or one of its attributes, and then a line end.
 *
 * @param address if there is one, the attribute is a link to be made absolute
 */
public record Extraction(
        HtmlSelector selector,
        boolean asText,
        @Nullable String attribute,
        @Nullable String address) {
    public void write(HtmlDocument page, Appendable out) throws IOException {
        HtmlLinks links = address == null ? null : HtmlLinks.of(page, address);
        for (Iterator<HtmlElement> found = selector.select(page).iterator(); found.hasNext(); ) {
            HtmlElement element = found.next();
            if (attribute != null) {
                Optional<String> value = element.attribute(attribute)
                        .map(written ->
                                links == null ? written : links.resolve(written).orElse(written));
                if (value.isPresent()) {
                    out.append(value.get()).append('\n');
                }
            } else if (asText) {
                out.append(element.readableText()).append('\n');
            } else {
                HtmlFormat.FILE.write(element, out);
                out.append('\n');
            }
        }
    }
}
