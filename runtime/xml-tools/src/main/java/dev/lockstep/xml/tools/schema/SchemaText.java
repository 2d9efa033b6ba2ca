package dev.lockstep.xml.tools.schema;

import dev.lockstep.xml.XmlException;
import dev.lockstep.xml.internal.io.RawInput;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Reads a schema that is not XML, and so declares no encoding. */
final class SchemaText {
    private SchemaText() {}

    /** All the characters, without a byte-order mark. Bytes are UTF-8, unless a mark or the input says otherwise. */
    static String read(RawInput input) throws IOException {
        StringWriter all = new StringWriter();
        Reader characters = input.characters();
        if (characters != null) {
            characters.transferTo(all);
        } else if (input.isProduced()) {
            throw new IllegalArgumentException("This input gives XML, not plain text");
        } else {
            InputStream bytes = input.bytes();
            try {
                all.write(decode(ByteBuffer.wrap(bytes.readAllBytes()), input));
            } finally {
                if (input.given() == null) {
                    bytes.close();
                }
            }
        }
        String text = all.toString();
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    private static String decode(ByteBuffer bytes, RawInput source) {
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
