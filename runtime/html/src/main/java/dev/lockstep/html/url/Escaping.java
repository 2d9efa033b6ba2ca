package dev.lockstep.html.url;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.HexFormat;

/** The URL Standard's percent-encode sets. Each has the controls and all that is not ASCII. */
enum Escaping {
    CONTROLS(""),
    FRAGMENT(" \"<>`"),
    QUERY(" \"#<>"),
    SPECIAL_QUERY(" \"#<>'"),
    PATH(" \"#<>?^`{}"),
    USER_INFO(" \"#<>?^`{}/:;=@[\\]|");

    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private final String others;

    Escaping(String others) {
        this.others = others;
    }

    String encode(String text) {
        return encode(text.getBytes(UTF_8));
    }

    /** A character that the charset lacks is written as a character reference. */
    String encode(String text, Charset charset) {
        CharsetEncoder encoder = charset.newEncoder();
        StringBuilder out = new StringBuilder();
        int from = 0;
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            int code = text.codePointAt(at);
            if (code >= 0x80 && !encoder.canEncode(Character.toString(code))) {
                out.append(encode(text.substring(from, at).getBytes(charset)));
                out.append("%26%23").append(code).append("%3B");
                from = at + Character.charCount(code);
            }
        }
        return out + encode(text.substring(from).getBytes(charset));
    }

    private String encode(byte[] bytes) {
        StringBuilder out = new StringBuilder();
        for (byte b : bytes) {
            if (b < ' ' || b == 0x7F || others.indexOf(b) >= 0) {
                out.append('%').append(HEX.toHexDigits(b));
            } else {
                out.append((char) b);
            }
        }
        return out.toString();
    }

    static String decode(String text) {
        byte[] in = text.getBytes(UTF_8);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        int at = 0;
        while (at < in.length) {
            boolean escape = in[at] == '%'
                    && at + 2 < in.length
                    && HexFormat.isHexDigit(in[at + 1])
                    && HexFormat.isHexDigit(in[at + 2]);
            out.write(escape ? HexFormat.fromHexDigit(in[at + 1]) << 4 | HexFormat.fromHexDigit(in[at + 2]) : in[at]);
            at += escape ? 3 : 1;
        }
        return out.toString(UTF_8);
    }
}
