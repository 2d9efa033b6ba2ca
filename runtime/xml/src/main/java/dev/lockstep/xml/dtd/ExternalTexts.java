package dev.lockstep.xml.dtd;

import dev.lockstep.xml.XmlResolver;
import dev.lockstep.xml.input.Chunks;
import dev.lockstep.xml.input.Externals;
import dev.lockstep.xml.syntax.Characters;
import dev.lockstep.xml.syntax.Expansion;
import dev.lockstep.xml.syntax.Malformed;
import dev.lockstep.xml.syntax.Uris;
import dev.lockstep.xml.syntax.Utf8Builder;
import dev.lockstep.xml.syntax.XmlDeclaration;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the external subset and external parameter entities. */
final class ExternalTexts {
    private final Dtd.Context context;
    private final Budget budget;

    ExternalTexts(Dtd.Context context, Budget budget) {
        this.context = context;
        this.budget = budget;
    }

    /** The entity at the end of its text declaration, or nothing if the resolver does not open it. */
    Optional<Frame> open(XmlResolver.Request request, Frame.Use use, @Nullable Frame outer) throws IOException {
        String uri = Uris.resolve(request.baseUri(), request.systemId());
        context.expansion().charge((long) Expansion.COST_OF_OPENING + uri.length());
        Optional<Chunks> chunks = Externals.open(
                new XmlResolver.Request(
                        request.name(),
                        request.publicId(),
                        request.systemId(),
                        request.baseUri(),
                        use == Frame.Use.BETWEEN_DECLARATIONS),
                context.options());
        if (chunks.isEmpty()) {
            return Optional.empty();
        }
        Frame frame;
        try {
            frame = new Frame(request.name(), read(chunks.get(), uri), use, outer);
        } finally {
            chunks.get().close();
        }
        textDeclaration(frame);
        return Optional.of(frame);
    }

    private Source read(Chunks chunks, String uri) throws IOException {
        Utf8Builder bytes = new Utf8Builder();
        String undecodable = null;
        long room = budget.room();
        long length = 0;
        try {
            while (length <= room && chunks.next() == Chunks.Outcome.CHUNK) {
                length += chunks.to() - chunks.from();
                if (length <= room) {
                    bytes.append(chunks.array(), chunks.from(), chunks.to());
                }
            }
        } catch (Malformed malformed) {
            undecodable = malformed.reason();
        }
        budget.take(length);
        String systemId = Objects.requireNonNullElse(chunks.systemId(), uri);
        context.expansion().chargeRereading(systemId, length);
        Source source = Source.decode(
                bytes.array(),
                bytes.length(),
                new Origin(systemId, 1, 1, chunks.markLength(), true),
                chunks.isTranscoded() ? chunks::width : Characters::utf8Width);
        if (undecodable != null) {
            throw source.errorAtEnd(undecodable);
        }
        return source;
    }

    private void textDeclaration(Frame frame) {
        if (!frame.skip("<?xml") || !frame.skipBlanks()) {
            frame.at = 0;
            return;
        }
        int end = frame.text.indexOf("?>", frame.at);
        if (end < 0) {
            throw frame.errorAt(0, "the XML declaration has no '?>'");
        }
        try {
            XmlDeclaration.checkOfEntity(frame.between(frame.at, end), context.version());
        } catch (Malformed malformed) {
            throw frame.errorAt(0, malformed.reason());
        }
        frame.at = end + "?>".length();
    }
}
