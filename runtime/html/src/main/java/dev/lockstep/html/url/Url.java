package dev.lockstep.html.url;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * An absolute URL, whose parts are already escaped. {@code java.net.URI} refuses many links that browsers follow, and
 * resolves others differently.
 *
 * @param authority the credentials, host and port
 * @param path opaque, as that of {@code mailto:}, if there is no authority and it does not begin with a slash
 */
public record Url(
        String scheme,
        @Nullable String authority,
        String path,
        @Nullable String query,
        @Nullable String fragment) {
    /** Null if it is not valid. The charset is that of the query. */
    public static @Nullable Url parse(String reference, @Nullable Url base, Charset charset) {
        return UrlParser.parse(reference, base, charset);
    }

    boolean hasOpaquePath() {
        return authority == null && !path.startsWith("/");
    }

    @Override
    public String toString() {
        String beforePath = path.startsWith("//") ? "/." : "";
        return scheme + ":" + (authority == null ? beforePath : "//" + authority) + path
                + (query == null ? "" : "?" + query) + (fragment == null ? "" : "#" + fragment);
    }
}
