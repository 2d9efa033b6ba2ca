package dev.lockstep.cli.html;

import dev.lockstep.html.HtmlDocument;
import dev.lockstep.html.HtmlElement;
import dev.lockstep.html.HtmlTag;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a page says of its own encoding. */
public final class EncodingDeclarations {
    private static final Pattern CHARSET = Pattern.compile("(?i)charset\\s*=\\s*[\"']?([^\\s\"';]+)");

    /** A page that declares UTF-16 is read as UTF-8. */
    private static final Pattern UTF_8 = Pattern.compile("(?i)\\s*(.*utf-?8|utf-16.*|)\\s*");

    private EncodingDeclarations() {}

    /** The declaration that would have the page misread once it is written in UTF-8, if there is one. */
    public static Optional<HtmlElement> otherThanUtf8(HtmlDocument page) {
        return page.elements(HtmlTag.META)
                .filter(meta -> label(meta).isPresent())
                .findFirst()
                .filter(meta -> !UTF_8.matcher(label(meta).orElseThrow()).matches());
    }

    private static Optional<String> label(HtmlElement meta) {
        return meta.attribute("charset")
                .or(() -> meta.attribute("http-equiv")
                        .filter("content-type"::equalsIgnoreCase)
                        .flatMap(header -> meta.attribute("content"))
                        .map(CHARSET::matcher)
                        .filter(Matcher::find)
                        .map(found -> found.group(1)));
    }
}
