package dev.lockstep.xml.dtd;

import dev.lockstep.xml.XmlResolver;
import dev.lockstep.xml.input.Chunks;
import dev.lockstep.xml.input.ExternalEntities;
import dev.lockstep.xml.syntax.Characters;
import dev.lockstep.xml.syntax.ExpansionBudget;
import dev.lockstep.xml.syntax.MalformedException;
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
    private final DtdLimits budget;

    ExternalTexts(Dtd.Context context, DtdLimits budget) {
        this.context = context;
        this.budget = budget;
    }

    /** The entity at the end of its text declaration, or nothing if the resolver does not open it. */
    Optional<EntityFrame> open(XmlResolver.Request request, EntityFrame.Use use, @Nullable EntityFrame outer)
            throws IOException {
        String uri = Uris.resolve(request.baseUri(), request.systemId());
        context.expansion().charge((long) ExpansionBudget.COST_OF_OPENING + uri.length());
        Optional<Chunks> chunks = ExternalEntities.open(
                new XmlResolver.Request(
                        request.name(),
                        request.publicId(),
                        request.systemId(),
                        request.baseUri(),
                        use == EntityFrame.Use.BETWEEN_DECLARATIONS),
                context.options(),
                context.rules());
        if (chunks.isEmpty()) {
            return Optional.empty();
        }
        EntityFrame frame;
        try {
            frame = new EntityFrame(request.name(), read(chunks.get(), uri), use, outer);
        } finally {
            chunks.get().close();
        }
        textDeclaration(frame);
        return Optional.of(frame);
    }

    private EntityText read(Chunks chunks, String uri) throws IOException {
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
        } catch (MalformedException malformed) {
            undecodable = malformed.reason();
        }
        budget.take(length);
        String systemId = Objects.requireNonNullElse(chunks.systemId(), uri);
        context.expansion().chargeRereading(systemId, length);
        EntityText source = EntityText.decode(
                bytes.array(),
                bytes.length(),
                new DeclarationPosition(systemId, 1, 1, chunks.markLength(), true),
                chunks.isTranscoded() ? chunks::width : Characters::utf8Width);
        if (undecodable != null) {
            throw source.errorAtEnd(undecodable);
        }
        return source;
    }

    private void textDeclaration(EntityFrame frame) {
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
        } catch (MalformedException malformed) {
            throw frame.errorAt(0, malformed.reason());
        }
        frame.at = end + "?>".length();
    }
}
