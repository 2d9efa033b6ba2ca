package dev.lockstep.xml.dtd;

import dev.lockstep.xml.XmlException;
import dev.lockstep.xml.syntax.Characters;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.function.IntUnaryOperator;

/** The checked text of the DOCTYPE or of an external entity, with its line ends as written, and positions in it. */
final class EntityText {
    final String text;

    private final DeclarationPosition start;
    private final IntUnaryOperator width;

    // The last position asked for. Declarations ask in order, so all of them together take one pass.
    private int index;
    private DeclarationPosition latest;

    private EntityText(String text, DeclarationPosition start, IntUnaryOperator width) {
        this.text = text;
        this.start = start;
        this.width = width;
        this.latest = start;
    }

    /** Refuses what is not UTF-8 or not a character of XML. {@code width} gives a character's bytes in the input. */
    static EntityText decode(byte[] utf8, int length, DeclarationPosition start, IntUnaryOperator width) {
        ByteBuffer bytes = ByteBuffer.wrap(utf8, 0, length);
        CharBuffer chars = CharBuffer.allocate(length);
        CoderResult result = StandardCharsets.UTF_8.newDecoder().decode(bytes, chars, true);
        EntityText source = new EntityText(chars.flip().toString(), start, width);
        for (int at = 0; at < source.text.length(); at++) {
            char c = source.text.charAt(at);
            if (!Characters.isAllowed(c) && !Character.isSurrogate(c)) {
                String kind = c < ' ' ? "the control character " : "";
                throw source.locate(at, false).error("XML 1.0 does not allow " + kind + Characters.describe(c));
            }
        }
        if (result.isError()) {
            throw source.errorAtEnd(String.format(Locale.ROOT, "the byte 0x%02X ", bytes.get()) + Characters.NOT_UTF_8);
        }
        return source;
    }

    XmlException errorAtEnd(String reason) {
        return locate(text.length(), false).error(reason);
    }

    DeclarationPosition locate(int target, boolean external) {
        if (target < index) {
            index = 0;
            latest = start;
        }
        long line = latest.line();
        long column = latest.column();
        long offset = latest.offset();
        while (index < target) {
            int c = text.codePointAt(index);
            boolean paired = c == '\n' && index > 0 && text.charAt(index - 1) == '\r';
            boolean lineEnd = c == '\n' || c == '\r';
            line += lineEnd && !paired ? 1 : 0;
            column = lineEnd ? 1 : column + 1;
            offset += width.applyAsInt(c);
            index += Character.charCount(c);
        }
        latest = new DeclarationPosition(start.systemId(), line, column, offset, external);
        return latest;
    }
}
