package dev.lockstep.xml.internal;

import dev.lockstep.xml.XmlException;
import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.input.Source;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Objects;
import java.util.Optional;

/** What a reader of schemas needs of an {@link XmlInput}, which need not hold XML. */
public final class SchemaInputs {
    private SchemaInputs() {}

    public static Optional<String> systemId(XmlInput input) {
        return Optional.ofNullable(((Source) input).systemId());
    }

    /** All the characters, without a byte-order mark. Bytes are UTF-8, unless a mark or the input says otherwise. */
    public static String text(XmlInput input) throws IOException {
        Source source = (Source) input;
        String text;
        if (source.content() instanceof Source.InText given) {
            text = given.text();
        } else if (source.content() instanceof Source.InReader given) {
            StringWriter all = new StringWriter();
            given.reader().transferTo(all);
            text = all.toString();
        } else {
            text = decode(bytes(source.content()), source);
        }
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    /** For an input that a resolver gave. */
    public static void close(XmlInput input) throws IOException {
        Source.Content content = ((Source) input).content();
        if (content instanceof Source.InStream given) {
            given.stream().close();
        } else if (content instanceof Source.InReader given) {
            given.reader().close();
        }
    }

    private static ByteBuffer bytes(Source.Content content) throws IOException {
        if (content instanceof Source.InArray array) {
            return ByteBuffer.wrap(array.bytes(), array.from(), array.to() - array.from())
                    .slice();
        } else if (content instanceof Source.InBuffer buffer) {
            return buffer.buffer().slice();
        } else if (content instanceof Source.InStream stream) {
            return ByteBuffer.wrap(stream.stream().readAllBytes());
        } else if (content instanceof Source.InFile file) {
            return ByteBuffer.wrap(Files.readAllBytes(file.file()));
        }
        throw new IllegalArgumentException("This input gives XML, not plain text");
    }

    private static String decode(ByteBuffer bytes, Source source) {
        char mark = bytes.remaining() < 2 ? 0 : bytes.duplicate().getChar();
        Charset charset = Objects.requireNonNullElse(
                source.encoding(), mark == 0xfeff || mark == 0xfffe ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
        CharsetDecoder decoder = charset.newDecoder();
        CharBuffer chars = CharBuffer.allocate((int) Math.ceil(bytes.remaining() * (double) decoder.maxCharsPerByte()));
        boolean failed = decoder.decode(bytes, chars, true).isError()
                || decoder.flush(chars).isError();
        String text = chars.flip().toString();
        if (failed) {
            long line = 1 + text.chars().filter(c -> c == '\n').count();
            int column = 1 + text.codePointCount(text.lastIndexOf('\n') + 1, text.length());
            throw new XmlException("the text is not " + charset, source.systemId(), line, column, bytes.position());
        }
        return text;
    }
}
