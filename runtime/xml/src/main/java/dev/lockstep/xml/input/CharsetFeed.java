package dev.lockstep.xml.input;

import dev.lockstep.xml.input.Chunks.Outcome;
import dev.lockstep.xml.syntax.MalformedException;
import dev.lockstep.xml.syntax.Supersets;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.HexFormat;

/** Decodes bytes that are not UTF-8, strictly. */
final class CharsetFeed extends CharFeed {
    private static final HexFormat HEX =
            HexFormat.ofDelimiter(" ").withPrefix("0x").withUpperCase();

    final Charset charset;

    private final ByteBuffer bytes = ByteBuffer.allocate(SIZE);
    private final CharsetDecoder decoder;
    private final CharWidths widths;
    private Feed source;
    private boolean flushed;

    CharsetFeed(Charset charset, Feed source) {
        this.charset = charset;
        this.source = source;
        this.decoder = Utf32Decoder.orOwn(Supersets.of(charset));
        this.widths = new CharWidths(Supersets.of(charset));
    }

    CharsetFeed open(Feed newSource) {
        restart();
        source = newSource;
        flushed = false;
        decoder.reset();
        widths.set('\u20ac', 0);
        bytes.clear().flip();
        return this;
    }

    @Override
    Outcome fill(CharBuffer into) throws IOException {
        int before = into.position();
        while (!flushed) {
            CoderResult result = decoder.decode(bytes, into, false);
            if (into.position() > before) {
                return Outcome.CHUNK;
            } else if (result.isError() && isEuroOfWindows()) {
                bytes.get();
                into.put('\u20ac');
                widths.set('\u20ac', 1);
                return Outcome.CHUNK;
            } else if (result.isError()) {
                throw undecodable(result.length());
            }
            bytes.compact();
            int count = source.read(bytes.array(), bytes.position(), bytes.remaining());
            bytes.position(bytes.position() + Math.max(count, 0)).flip();
            if (count == STARVED) {
                return Outcome.STARVED;
            } else if (count == ENDED) {
                flush(into);
            }
        }
        return into.position() > before ? Outcome.CHUNK : Outcome.ENDED;
    }

    @Override
    int width(int codePoint) {
        return widths.of(codePoint);
    }

    /** The one character of Windows' GBK that GB18030 lacks. */
    private boolean isEuroOfWindows() {
        return bytes.get(bytes.position()) == (byte) 0x80
                && decoder.charset().name().equals("GB18030");
    }

    private void flush(CharBuffer into) {
        if (decoder.decode(bytes, into, true).isError()) {
            throw new MalformedException("the input ends inside a character of " + charset.name());
        }
        decoder.flush(into);
        flushed = true;
    }

    private MalformedException undecodable(int length) {
        String found = HEX.formatHex(bytes.array(), bytes.position(), bytes.position() + length);
        return new MalformedException(
                (length == 1 ? "the byte " + found + " is" : "the bytes " + found + " are") + " not " + charset.name()
                        + "; if the file is in another encoding, declare that one, or override the encoding");
    }
}
