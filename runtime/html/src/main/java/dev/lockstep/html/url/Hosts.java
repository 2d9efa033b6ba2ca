package dev.lockstep.html.url;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The URL Standard's host parser. Each method gives the host as it is written, or null if it is not valid. */
final class Hosts {
    private static final Pattern FORBIDDEN = Pattern.compile("[\\x00\\t\\n\\r #/:<>?@\\[\\\\\\]^|]");
    private static final Pattern FORBIDDEN_IN_DOMAIN = Pattern.compile(FORBIDDEN + "|[\\x00-\\x1f%\\x7f]");
    private static final Pattern ENDS_IN_NUMBER = Pattern.compile("(?:^|\\.)(?:\\d++|0x\\p{XDigit}*+)\\.?$");
    private static final Pattern NUMBER = Pattern.compile("0x0*+(\\p{XDigit}{0,8})|0++([0-7]{0,11})|([1-9]\\d{0,9})");
    private static final Pattern DOTTED = Pattern.compile("(?:(?:0|[1-9]\\d{0,2})\\.){3}(?:0|[1-9]\\d{0,2})");
    private static final Pattern PIECE = Pattern.compile("\\p{XDigit}{1,4}");
    private static final int PIECES = 8;

    private Hosts() {}

    static @Nullable String parse(String host, boolean special) {
        if (host.startsWith("[")) {
            return host.endsWith("]") ? ipv6(host.substring(1, host.length() - 1)) : null;
        } else if (!special) {
            return FORBIDDEN.matcher(host).find() ? null : Escaping.CONTROLS.encode(host);
        }
        String domain = Domains.toAscii(Escaping.decode(host));
        if (domain == null
                || domain.isEmpty()
                || FORBIDDEN_IN_DOMAIN.matcher(domain).find()) {
            return null;
        } else if (!ENDS_IN_NUMBER.matcher(domain).find()) {
            return domain;
        }
        long address = ipv4(domain.endsWith(".") ? domain.substring(0, domain.length() - 1) : domain);
        return address < 0
                ? null
                : (address >> 24) + "." + (address >> 16 & 0xFF) + "." + (address >> 8 & 0xFF) + "." + (address & 0xFF);
    }

    /** Negative if it is not valid. The last of up to four numbers fills the bytes that are left. */
    private static long ipv4(String host) {
        String[] parts = host.split("\\.", -1);
        long address = 0;
        for (int i = 0; i < parts.length; i++) {
            long number = number(parts[i]);
            int bits = i < parts.length - 1 ? Byte.SIZE : Integer.SIZE - Byte.SIZE * i;
            if (parts.length > Integer.BYTES || number >> bits != 0) {
                return -1;
            }
            address = address << bits | number;
        }
        return address;
    }

    private static long number(String text) {
        Matcher number = NUMBER.matcher(text);
        if (!number.matches()) {
            return -1;
        } else if (number.group(1) != null) {
            return Long.parseLong("0" + number.group(1), 16);
        }
        return number.group(2) != null ? Long.parseLong("0" + number.group(2), 8) : Long.parseLong(text);
    }

    private static @Nullable String ipv6(String host) {
        int gap = host.indexOf("::");
        List<String> pieces = pieces(gap < 0 ? host : host.substring(0, gap), gap < 0);
        List<String> tail = pieces(gap < 0 ? "" : host.substring(gap + 2), true);
        if (pieces == null || tail == null) {
            return null;
        }
        int missing = PIECES - pieces.size() - tail.size();
        if (gap < 0 ? missing != 0 : missing < 1) {
            return null;
        }
        pieces.addAll(Collections.nCopies(missing, "0"));
        pieces.addAll(tail);
        for (int zeros = PIECES; zeros > 1; zeros--) {
            int at = Collections.indexOfSubList(pieces, Collections.nCopies(zeros, "0"));
            if (at >= 0) {
                return "[" + String.join(":", pieces.subList(0, at)) + "::"
                        + String.join(":", pieces.subList(at + zeros, PIECES)) + "]";
            }
        }
        return "[" + String.join(":", pieces) + "]";
    }

    private static @Nullable List<String> pieces(String text, boolean endsAddress) {
        List<String> pieces = new ArrayList<>();
        String[] parts = text.isEmpty() ? new String[0] : text.split(":", -1);
        for (int i = 0; i < parts.length; i++) {
            boolean dotted = endsAddress
                    && i == parts.length - 1
                    && DOTTED.matcher(parts[i]).matches();
            long ipv4 = dotted ? ipv4(parts[i]) : -1;
            if (ipv4 >= 0) {
                pieces.add(Long.toHexString(ipv4 >> 16));
                pieces.add(Long.toHexString(ipv4 & 0xFFFF));
            } else if (PIECE.matcher(parts[i]).matches()) {
                pieces.add(Integer.toHexString(Integer.parseInt(parts[i], 16)));
            } else {
                return null;
            }
        }
        return pieces;
    }
}
