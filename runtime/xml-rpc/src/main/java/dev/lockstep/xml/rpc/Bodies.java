package dev.lockstep.xml.rpc;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.xml.XmlInput;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** From the body of an HTTP message to XML of a bounded size. */
final class Bodies {
    static final int EXCERPT_BYTES = 4096;

    private static final Pattern CHARSET = Pattern.compile("(?i);\\s*charset\\s*=\\s*[\"']?([^\\s;,\"']+)");

    /** The body arrived, but is not one to parse. */
    static final class RefusedException extends IOException {
        private static final long serialVersionUID = 1;

        RefusedException(String reason, @Nullable Throwable cause) {
            super(reason, cause);
        }
    }

    private Bodies() {}

    static XmlInput open(byte[] body, @Nullable String contentType, int maxBytes) throws RefusedException {
        byte[] xml = body.length <= maxBytes && isGzip(body) ? unpack(body, maxBytes + 1) : body;
        if (xml.length > maxBytes) {
            throw new RefusedException(
                    String.format(
                            Locale.ROOT,
                            "the message has more than %,d bytes; withMaxBytes raises the limit",
                            maxBytes),
                    null);
        } else if (isGzip(xml)) {
            // The parser would unpack it, with no limit.
            throw new RefusedException("the message is packed with gzip twice", null);
        }
        Matcher charset = CHARSET.matcher(contentType == null ? "" : contentType);
        if (hasByteOrderMark(xml) || !charset.find()) {
            return XmlInput.of(xml);
        }
        try {
            return XmlInput.of(xml).withEncoding(charset.group(1));
        } catch (IllegalArgumentException e) {
            throw new RefusedException("the Content-Type has the unknown charset " + Quotation.of(charset.group(1)), e);
        }
    }

    /** How the body starts, for a person who must find out what was sent instead of XML-RPC. */
    static String describe(byte[] body) {
        try {
            byte[] text = isGzip(body) ? unpack(body, EXCERPT_BYTES / 4) : body;
            String start = new String(text, 0, Math.min(text.length, EXCERPT_BYTES), UTF_8);
            return text.length == 0 ? "the body is empty" : "the body starts " + Quotation.of(start);
        } catch (RefusedException e) {
            return "the body is gzip";
        }
    }

    private static byte[] unpack(byte[] body, int atMost) throws RefusedException {
        try (InputStream unpacked = new GZIPInputStream(new ByteArrayInputStream(body))) {
            return unpacked.readNBytes(atMost);
        } catch (IOException e) {
            throw new RefusedException("the message's gzip is damaged or cut short", e);
        }
    }

    private static boolean isGzip(byte[] body) {
        return firstTwo(body) == 0x1F8B;
    }

    private static boolean hasByteOrderMark(byte[] xml) {
        int start = firstTwo(xml);
        return start == 0xEFBB || start == 0xFEFF || start == 0xFFFE;
    }

    private static int firstTwo(byte[] bytes) {
        return bytes.length < 2 ? -1 : ((bytes[0] & 0xFF) << 8) | (bytes[1] & 0xFF);
    }
}
