package dev.lockstep.html.url;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The URL Standard's basic URL parser. It cuts a reference into its parts first, where the standard has a state for each. */
final class UrlParser {
    /** The special schemes, and their default ports. */
    private static final Map<String, String> SPECIAL =
            Map.of("http", "80", "https", "443", "ws", "80", "wss", "443", "ftp", "21", "file", "");

    private static final Pattern DROPPED = Pattern.compile("[\\t\\n\\r]");
    private static final Pattern LONE_SURROGATE = Pattern.compile("\\p{Cs}");
    private static final Pattern PARTS =
            Pattern.compile("(?s)(?:([a-zA-Z][a-zA-Z0-9+.-]*+):)?([^?#]*+)(?:\\?([^#]*+))?(?:#(.*))?");
    private static final Pattern HOST_AND_PORT = Pattern.compile("(\\[[^\\]]*+]|[^:]*+)(?::(\\d*+))?");
    private static final Pattern PORT = Pattern.compile("0*(0|[1-9]\\d{0,4})");
    private static final Pattern DRIVE = Pattern.compile("[a-zA-Z][:|](?:/|\\z)");
    private static final int LAST_PORT = 65_535;

    private final String scheme;
    private final boolean special;
    private final boolean file;
    private final @Nullable String query;
    private final @Nullable String fragment;

    private UrlParser(String scheme, @Nullable String query, @Nullable String fragment, Charset charset) {
        this.scheme = scheme;
        this.special = SPECIAL.containsKey(scheme);
        this.file = scheme.equals("file");
        Escaping inQuery = special ? Escaping.SPECIAL_QUERY : Escaping.QUERY;
        this.query =
                query == null ? null : inQuery.encode(query, special && !scheme.startsWith("ws") ? charset : UTF_8);
        this.fragment = fragment == null ? null : Escaping.FRAGMENT.encode(fragment);
    }

    static @Nullable Url parse(String reference, @Nullable Url base, Charset charset) {
        String kept = DROPPED.matcher(reference.trim()).replaceAll("");
        Matcher parts = PARTS.matcher(LONE_SURROGATE.matcher(kept).replaceAll("\uFFFD"));
        if (!parts.matches()) {
            return null;
        } else if (parts.group(1) == null) {
            return base == null
                    ? null
                    : new UrlParser(base.scheme(), parts.group(3), parts.group(4), charset)
                            .relative(parts.group(2), base);
        }
        String scheme = parts.group(1).toLowerCase(Locale.ROOT);
        UrlParser parser = new UrlParser(scheme, parts.group(3), parts.group(4), charset);
        return parser.special && base != null && base.scheme().equals(scheme)
                ? parser.relative(parts.group(2), base)
                : parser.absolute(parts.group(2));
    }

    private @Nullable Url absolute(String written) {
        String text = withSlashes(written);
        if (text.startsWith("//") || (special && !file)) {
            return withAuthority(text);
        } else if (file) {
            return url("", path("", text.startsWith("/") ? text.substring(1) : text));
        } else if (text.startsWith("/")) {
            return url(null, path("", text.substring(1)));
        }
        String opaque = Escaping.CONTROLS.encode(text);
        return url(null, opaque.endsWith(" ") ? opaque.substring(0, opaque.length() - 1) + "%20" : opaque);
    }

    private @Nullable Url relative(String written, Url base) {
        String text = withSlashes(written);
        if (base.hasOpaquePath() && !(text.isEmpty() && query == null && fragment != null)) {
            return null;
        } else if (text.isEmpty()) {
            return new Url(scheme, base.authority(), base.path(), query == null ? base.query() : query, fragment);
        } else if (text.startsWith("//")) {
            return withAuthority(text);
        }
        StringBuilder folder = new StringBuilder(base.path());
        boolean fromRoot = text.startsWith("/");
        String rest = fromRoot ? text.substring(1) : text;
        if (hasDrive(rest, 0)) {
            folder.setLength(0);
        } else if (fromRoot) {
            folder.setLength(hasDrive(folder, 1) ? "/C:".length() : 0);
        } else {
            shorten(folder);
        }
        return url(base.authority(), path(folder, rest));
    }

    private @Nullable Url withAuthority(String text) {
        int start = special && !file ? 0 : 2;
        while (special && !file && text.startsWith("/", start)) {
            start++;
        }
        if (hasDrive(text, start)) {
            return url("", path("", text.substring(start)));
        }
        int slash = text.indexOf('/', start);
        String written = text.substring(start, slash < 0 ? text.length() : slash);
        String authority = file ? fileHost(written) : authority(written);
        if (authority == null) {
            return null;
        }
        return url(authority, slash >= 0 ? path("", text.substring(slash + 1)) : special ? "/" : "");
    }

    private static @Nullable String fileHost(String written) {
        String host = written.isEmpty() ? "" : Hosts.parse(written, true);
        return "localhost".equals(host) ? "" : host;
    }

    private @Nullable String authority(String written) {
        int at = written.lastIndexOf('@');
        Matcher parts = HOST_AND_PORT.matcher(written.substring(at + 1));
        String host = parts.matches() ? Hosts.parse(parts.group(1), special) : null;
        if (host == null || (host.isEmpty() && !written.isEmpty())) {
            return null;
        }
        String port = port(parts.group(2));
        return port == null ? null : credentials(written.substring(0, Math.max(at, 0))) + host + port;
    }

    private @Nullable String port(@Nullable String digits) {
        if (digits == null || digits.isEmpty()) {
            return "";
        }
        Matcher number = PORT.matcher(digits);
        if (!number.matches() || Integer.parseInt(number.group(1)) > LAST_PORT) {
            return null;
        }
        return number.group(1).equals(SPECIAL.get(scheme)) ? "" : ":" + number.group(1);
    }

    private static String credentials(String written) {
        String[] parts = written.split(":", 2);
        String password = parts.length < 2 || parts[1].isEmpty() ? "" : ":" + Escaping.USER_INFO.encode(parts[1]);
        String both = Escaping.USER_INFO.encode(parts[0]) + password;
        return both.isEmpty() ? "" : both + "@";
    }

    /** Adds segments to a path, in which each has a slash before it. */
    private String path(CharSequence start, String more) {
        StringBuilder path = new StringBuilder(start);
        String[] segments = more.split("/", -1);
        for (int i = 0; i < segments.length; i++) {
            String dots = segments[i].replace("%2e", ".").replace("%2E", ".");
            if (dots.equals("..")) {
                shorten(path);
            }
            if (dots.equals("..") || dots.equals(".")) {
                path.append(i == segments.length - 1 ? "/" : "");
            } else if (path.isEmpty() && hasDrive(segments[i], 0)) {
                path.append('/').append(segments[i].charAt(0)).append(':');
            } else {
                path.append('/').append(Escaping.PATH.encode(segments[i]));
            }
        }
        return path.toString();
    }

    private void shorten(StringBuilder path) {
        int slash = path.lastIndexOf("/");
        if (slash > 0 || !hasDrive(path, 1)) {
            path.setLength(Math.max(slash, 0));
        }
    }

    private boolean hasDrive(CharSequence text, int at) {
        return file
                && at < text.length()
                && DRIVE.matcher(text).region(at, text.length()).lookingAt();
    }

    private String withSlashes(String text) {
        return special ? text.replace('\\', '/') : text;
    }

    private Url url(@Nullable String authority, String path) {
        return new Url(scheme, authority, path, query, fragment);
    }
}
