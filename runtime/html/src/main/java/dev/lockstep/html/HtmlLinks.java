package dev.lockstep.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.html.url.Url;
import java.nio.charset.Charset;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes a page's links absolute as a browser does, by the URL Standard. It is immutable, and threads may share it. */
public final class HtmlLinks {
    private final @Nullable Url base;
    private final Charset queries;

    private HtmlLinks(HtmlDocument page, @Nullable Url address) {
        queries = page.charset()
                .filter(charset -> charset.canEncode() && !charset.name().startsWith("UTF-16"))
                .orElse(UTF_8);
        base = page.select("base[href]")
                .filter(element -> element.namespace() == HtmlNamespace.HTML)
                .findFirst()
                .flatMap(element -> element.attribute("href"))
                .map(href -> Url.parse(href, address, queries))
                .filter(url -> !url.scheme().equals("data") && !url.scheme().equals("javascript"))
                .orElse(address);
    }

    /** For a page whose address is not known. Its relative links resolve only if it has an absolute {@code base}. */
    public static HtmlLinks of(HtmlDocument page) {
        return new HtmlLinks(page, null);
    }

    /**
     * For a page that came from the address, after any redirects.
     *
     * @throws IllegalArgumentException if the address is not an absolute URL
     */
    public static HtmlLinks of(HtmlDocument page, String address) {
        Url url = Url.parse(address, null, UTF_8);
        if (url == null) {
            throw new IllegalArgumentException(
                    "'" + address + "' is not an absolute URL, such as https://example.org/page.html.");
        }
        return new HtmlLinks(page, url);
    }

    /** What links are relative to: the first {@code base} that has an {@code href}, or else the page's address. */
    public Optional<String> base() {
        return Optional.ofNullable(base).map(Url::toString);
    }

    /** Empty if the link is not a valid URL, or is relative and there is no {@link #base()}. */
    public Optional<String> resolve(String link) {
        return Optional.ofNullable(Url.parse(link, base, queries)).map(Url::toString);
    }

    /** Resolves an attribute such as {@code href} or {@code src}. Empty too if the element lacks it. */
    public Optional<String> resolve(HtmlElement element, String attribute) {
        return element.attribute(attribute).flatMap(this::resolve);
    }
}
