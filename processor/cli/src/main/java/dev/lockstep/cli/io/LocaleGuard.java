package dev.lockstep.cli.io;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.Optional;

/** Guards against the locale, by whose charset Java reads arguments and the names of files before the command starts. */
public final class LocaleGuard {
    /** What Java puts for bytes that it cannot decode. The bytes themselves are gone. */
    private static final char LOST = '\ufffd';

    private static final Charset CHARSET = Charset.forName(System.getProperty("native.encoding"));

    private LocaleGuard() {}

    /** Why the command cannot go on with these arguments, in this folder. */
    public static Optional<String> refusal(String[] arguments) {
        for (int i = 0; i < arguments.length; i++) {
            if (arguments[i].indexOf(LOST) >= 0) {
                return Optional.of(undecodable("argument " + (i + 1), arguments[i]));
            }
        }
        String folder = System.getProperty("user.dir");
        return folder.indexOf(LOST) < 0 ? Optional.empty() : Optional.of(undecodable("the current folder", folder));
    }

    /** Writes in the locale's charset. ASCII means that no locale is set, and would turn text into question marks. */
    public static PrintWriter writer(OutputStream out) {
        return new PrintWriter(out, true, CHARSET.equals(US_ASCII) ? UTF_8 : CHARSET);
    }

    private static String undecodable(String what, String text) {
        return what + ", '" + text.replace(LOST, '?') + "', is not " + CHARSET + ", which is the locale's charset; "
                + (CHARSET.equals(UTF_8)
                        ? "give it in UTF-8, or set a locale that fits"
                        : "set a locale that fits, as with LC_ALL=C.UTF-8");
    }
}
