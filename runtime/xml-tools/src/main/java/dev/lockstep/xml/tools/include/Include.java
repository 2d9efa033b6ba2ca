package dev.lockstep.xml.tools.include;

import dev.lockstep.xml.XmlReader;
import dev.lockstep.xml.internal.produce.Origin;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an {@code include} element asks for, checked. An empty {@code href} means the document that it is in. */
record Include(
        String href,
        @Nullable String base,
        boolean text,
        @Nullable String encoding,
        @Nullable String xpointer,
        Origin place) {
    static final String NAMESPACE = "http://www.w3.org/2001/XInclude";

    static Include at(XmlReader tag, Origin place) {
        String href = tag.attribute("href").orElse("");
        String parse = tag.attribute("parse").orElse("xml");
        String xpointer = tag.attribute("xpointer").orElse(null);
        boolean text = parse.equals("text");
        if (!text && !parse.equals("xml")) {
            throw place.error("parse is '" + parse + "', and must be xml or text");
        } else if (href.contains("#")) {
            throw place.error("the href '" + href + "' may not have a fragment; put what follows '#' in xpointer");
        } else if (text && xpointer != null) {
            throw place.error("an include of text may not have an xpointer");
        } else if (!text && xpointer == null && href.isEmpty()) {
            throw place.error("an include needs an href or an xpointer");
        }
        for (String header : List.of("accept", "accept-language")) {
            if (!tag.attribute(header).orElse("").chars().allMatch(c -> c >= ' ' && c <= '~')) {
                throw place.error(header + " may hold only printable ASCII");
            }
        }
        return new Include(
                href,
                tag.baseUri().orElse(null),
                text,
                tag.attribute("encoding").orElse(null),
                xpointer,
                place);
    }
}
