package dev.lockstep.html.url;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes a domain in ASCII. {@code java.net.IDN} will not do: it makes faß.de into fass.de, which is another site. */
final class Domains {
    /** Punycode takes time by the square of a label's length. The DNS allows 63. */
    private static final int LONGEST_LABEL = 1_000;

    private static final Pattern IGNORED =
            Pattern.compile("[\\u00ad\\u034f\\u180b-\\u180f\\u200b\\u2060-\\u2064\\ufe00-\\ufe0f\\ufeff]");
    private static final Pattern DISALLOWED =
            Pattern.compile("^\\p{M}|[\\p{Cc}\\p{Co}\\p{Z}\\ufffd\\p{Cf}&&[^\\u200c\\u200d]]");

    // The parameters of Punycode, from RFC 3492.
    private static final String DIGITS = "abcdefghijklmnopqrstuvwxyz0123456789";
    private static final int BASE = 36;
    private static final int T_MAX = 26;
    private static final int SKEW = 38;
    private static final int DAMP = 700;
    private static final int INITIAL_BIAS = 72;

    private Domains() {}

    static @Nullable String toAscii(String domain) {
        if (isAscii(domain)) {
            return domain.toLowerCase(Locale.ROOT);
        }
        StringJoiner ascii = new StringJoiner(".");
        for (String written : IGNORED.matcher(domain).replaceAll("").split("[.。．｡]", -1)) {
            if (written.length() > LONGEST_LABEL) {
                return null;
            }
            // A capital sigma becomes σ even at the end of a word.
            String lower = Normalizer.normalize(written, Normalizer.Form.NFKC)
                    .replace('Σ', 'σ')
                    .toLowerCase(Locale.ROOT);
            String label = Normalizer.normalize(lower, Normalizer.Form.NFC);
            if (DISALLOWED.matcher(label).find()) {
                return null;
            }
            ascii.add(
                    isAscii(label)
                            ? label
                            : "xn--" + punycode(label.codePoints().toArray()));
        }
        return ascii.toString();
    }

    private static boolean isAscii(String text) {
        return text.chars().allMatch(c -> c < 0x80);
    }

    private static String punycode(int[] label) {
        StringBuilder out = new StringBuilder();
        Arrays.stream(label).filter(code -> code < 0x80).forEach(out::appendCodePoint);
        int basic = out.length();
        out.append(basic > 0 ? "-" : "");
        int done = basic;
        int next = 0x80;
        int bias = INITIAL_BIAS;
        long delta = 0;
        for (int code :
                Arrays.stream(label).filter(c -> c >= 0x80).distinct().sorted().toArray()) {
            delta += (code - next) * (done + 1L);
            for (int other : label) {
                if (other < code) {
                    delta++;
                } else if (other == code) {
                    appendNumber(delta, bias, out);
                    bias = adapt(delta / (done == basic ? DAMP : 2), done + 1);
                    delta = 0;
                    done++;
                }
            }
            delta++;
            next = code + 1;
        }
        return out.toString();
    }

    private static void appendNumber(long number, int bias, StringBuilder out) {
        long rest = number;
        for (int k = BASE; ; k += BASE) {
            int threshold = Math.max(1, Math.min(T_MAX, k - bias));
            if (rest < threshold) {
                out.append(DIGITS.charAt((int) rest));
                return;
            }
            out.append(DIGITS.charAt((int) (threshold + (rest - threshold) % (BASE - threshold))));
            rest = (rest - threshold) / (BASE - threshold);
        }
    }

    private static int adapt(long damped, int points) {
        long delta = damped + damped / points;
        int k = 0;
        for (; delta > (BASE - 1) * T_MAX / 2; k += BASE) {
            delta /= BASE - 1;
        }
        return (int) (k + BASE * delta / (delta + SKEW));
    }
}
