package dev.lockstep.html.token;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.lockstep.html.encoding.Wtf8;

/** Decodes the references of a string by showing each to the tokenizer, so that the rules are written once. */
public final class ReferenceDecoder extends NullTokenSink {
    private final StringBuilder out = new StringBuilder();

    private ReferenceDecoder() {}

    public static String decode(String text, boolean inAttribute) {
        int at = text.indexOf('&');
        if (at < 0) {
            return text;
        }
        ReferenceDecoder decoder = new ReferenceDecoder();
        Tokenizer tokenizer = new Tokenizer(decoder, Integer.MAX_VALUE, 1);
        int done = 0;
        for (; at >= 0; at = text.indexOf('&', done)) {
            decoder.out.append(text, done, at);
            done = at + 1;
            while (done < text.length() && bearsOnReference(text.charAt(done))) {
                done++;
            }
            String candidate = text.substring(at, done);
            byte[] markup = (inAttribute ? "<a a='" + candidate + "'>" : candidate + "<a>").getBytes(US_ASCII);
            tokenizer.feed(markup, 0, markup.length);
        }
        return decoder.out.append(text, done, text.length()).toString();
    }

    private static boolean bearsOnReference(char c) {
        return c < 0x80 && (Character.isLetterOrDigit(c) || c == '#' || c == ';' || c == '=');
    }

    @Override
    public void text(byte[] utf8, int from, int to, long start, long end, boolean verbatim) {
        out.append(Wtf8.decode(utf8, from, to));
    }

    @Override
    public void startTag(TagToken tag) {
        if (tag.attributeCount() > 0) {
            out.append(tag.attribute(0).value());
        }
    }
}
