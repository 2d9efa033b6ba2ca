package dev.lockstep.xml.stax;

import dev.lockstep.xml.jaxp.EngineLease;
import dev.lockstep.xml.syntax.Characters;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** The part of a stream reader that gives text. It stays UTF-8 until it is asked for. */
abstract sealed class TextAccess extends StreamCursor permits StreamReader {
    private static final int CHARACTER_DATA = 1 << CHARACTERS | 1 << CDATA | 1 << SPACE;
    private static final int DECODABLE = CHARACTER_DATA | 1 << COMMENT;

    private @Nullable DtdDeclarations declared;

    TextAccess(StaxSource document, Configuration configuration, EngineLease lease) {
        super(document, configuration, lease);
    }

    private boolean isAt(int events) {
        return (1 << event & events) != 0;
    }

    final DtdDeclarations declared() {
        if (declared == null) {
            declared = new DtdDeclarations(engine.dtd(), getLocation());
        }
        return declared;
    }

    @Override
    public final boolean hasText() {
        return isAt(DECODABLE | 1 << ENTITY_REFERENCE | 1 << DTD);
    }

    @Override
    public final boolean isCharacters() {
        return event == CHARACTERS;
    }

    @Override
    public final boolean isWhiteSpace() {
        if (!isAt(CHARACTER_DATA)) {
            return false;
        } else if (joined == null) {
            return engine.isWhitespace();
        }
        for (int i = 0; i < joined.length(); i++) {
            if (!Characters.isBlank(joined.array()[i])) {
                return false;
            }
        }
        return true;
    }

    @Override
    public final String getText() {
        if (isAt(DECODABLE)) {
            return joined == null || event == COMMENT
                    ? engine.text().toString()
                    : new String(joined.array(), 0, joined.length(), StandardCharsets.UTF_8);
        } else if (event == ENTITY_REFERENCE) {
            return Objects.requireNonNullElse(declared().replacementText(engine.name()), "");
        } else if (event == DTD) {
            // StAX says the internal subset, but its clients expect what the JDK gives.
            return engine.doctype().text();
        }
        throw wrongState("an event with text");
    }

    @Override
    public final int getTextLength() {
        requireDecodable();
        return joined == null && engine.isKnownAscii() ? engine.text().length() : decodedLength();
    }

    @Override
    public final char[] getTextCharacters() {
        requireDecodable();
        decodedLength();
        return chars.array();
    }

    private int decodedLength() {
        if (decoded < 0) {
            decoded = joined == null || event == COMMENT
                    ? chars.decode(engine)
                    : chars.decode(joined.array(), 0, joined.length());
        }
        return decoded;
    }

    private void requireDecodable() {
        if (!isAt(DECODABLE)) {
            throw wrongState("CHARACTERS, CDATA, SPACE or COMMENT");
        }
    }

    @Override
    public final int getTextStart() {
        requireDecodable();
        return 0;
    }

    @Override
    public final int getTextCharacters(int sourceStart, char[] target, int targetStart, int length) {
        Objects.checkFromIndexSize(targetStart, length, target.length);
        requireDecodable();
        int available = decodedLength();
        Objects.checkFromToIndex(sourceStart, available, available);
        int count = Math.min(length, available - sourceStart);
        System.arraycopy(chars.array(), sourceStart, target, targetStart, count);
        return count;
    }

    @Override
    public final String getElementText() throws XMLStreamException {
        if (event != START_ELEMENT) {
            throw StaxErrors.expected("START_ELEMENT", event, getLocation());
        }
        // Most elements have one piece of text, which needs no builder.
        String first = nextPiece();
        String piece = first == null ? null : nextPiece();
        if (piece == null) {
            return first == null ? "" : first;
        }
        StringBuilder all = new StringBuilder().append(first);
        for (; piece != null; piece = nextPiece()) {
            all.append(piece);
        }
        return all.toString();
    }

    /** Null at the end of the element. */
    private @Nullable String nextPiece() throws XMLStreamException {
        do {
            next();
        } while (isAt(1 << COMMENT | 1 << PROCESSING_INSTRUCTION));
        if (event == END_ELEMENT) {
            return null;
        } else if (event == ENTITY_REFERENCE && declared().replacementText(engine.name()) == null) {
            throw StaxErrors.unknownText(engine.name(), getLocation());
        } else if (!hasText()) {
            throw StaxErrors.expected("an element that holds only text", event, getLocation());
        }
        return getText();
    }

    @Override
    public final String getPITarget() {
        requireInstruction();
        return engine.name();
    }

    @Override
    public final String getPIData() {
        requireInstruction();
        return engine.text().toString();
    }

    private void requireInstruction() {
        if (event != PROCESSING_INSTRUCTION) {
            throw wrongState("PROCESSING_INSTRUCTION");
        }
    }
}
