package dev.lockstep.xml.engine;

import dev.lockstep.xml.XmlException;
import dev.lockstep.xml.XmlLimit;
import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.dtd.Entity;
import dev.lockstep.xml.input.Chunks;
import dev.lockstep.xml.syntax.MalformedException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The document and the entities being read inside it, with the place of the current node.
 *
 * <p>Internal entities have no positions of their own, so places are in the innermost input that is not one: the
 * <em>located</em> input.
 */
final class InputStack {
    private final XmlOptions options;
    private final List<EntityInput> all = new ArrayList<>(List.of(new EntityInput()));
    private final EntityPosition start = new EntityPosition();
    private final EntityPosition end = new EntityPosition();
    private int depth;

    EntityInput current = all.get(0);
    EntityInput located = current;

    /** The index in the located input at which the current node starts. */
    long nodeStart;

    InputStack(XmlOptions options) {
        this.options = options;
    }

    EntityInput document() {
        return all.get(0);
    }

    boolean inEntity() {
        return depth > 0;
    }

    void open(Chunks document) {
        depth = 0;
        current = document();
        current.open(document, null, 0);
        relocate();
    }

    /** Refuses an entity that may not be entered from here. */
    void admit(Entity entity) {
        for (int i = 1; i <= depth; i++) {
            Entity open = all.get(i).entity;
            if (open != null && open.name().equals(entity.name())) {
                throw new MalformedException("the entity &" + entity.name() + "; refers to itself");
            }
        }
        if (depth >= options.limit(XmlLimit.ENTITY_DEPTH)) {
            throw MalformedException.beyond(XmlLimit.ENTITY_DEPTH, options);
        }
    }

    void push(Entity.Internal entity, int openElements) {
        EntityInput input = deeper();
        input.open(input.replacement.reset(entity.text()), entity, openElements);
    }

    void push(Entity.External entity, Chunks source, int openElements) {
        deeper().open(source, entity, openElements);
        relocate();
    }

    void pop() throws IOException {
        EntityInput left = current;
        current = all.get(--depth);
        if (left == located) {
            relocate();
            left.source.close();
        }
    }

    /** Closes all sources, and lets go of their arrays. */
    void close() throws IOException {
        try {
            while (depth > 0) {
                pop();
            }
        } finally {
            depth = 0;
            current = document();
            for (int i = 0; i < all.size(); i++) {
                all.get(i).forget();
            }
            relocate();
            document().source.close();
        }
    }

    private EntityInput deeper() {
        if (++depth == all.size()) {
            all.add(new EntityInput());
        }
        current = all.get(depth);
        return current;
    }

    private void relocate() {
        int level = depth;
        while (all.get(level).entity instanceof Entity.Internal) {
            level--;
        }
        located = all.get(level);
        nodeStart = located.index();
        start.index = -1;
        end.index = -1;
        start.mark = null;
        end.mark = null;
    }

    /** The source of the current node. Only produced XML needs a position for that. */
    @Nullable
    String systemId() {
        return located.systemId(located.source.isProduced() ? start().systemId : null);
    }

    EntityPosition start() {
        if (start.index != nodeStart) {
            if (end.index == nodeStart) {
                start.copy(end);
            } else {
                located.locate(nodeStart, start);
            }
        }
        return start.asStart();
    }

    /** Where the last token that was taken ends. */
    EntityPosition end() {
        if (end.index != located.index()) {
            start();
            located.locate(located.index(), end);
        }
        return end.asEnd();
    }

    /** Keeps the two positions that may yet be asked for, then lets go of the current chunk. */
    void leaveChunk() {
        start();
        end();
        current.leaveChunk();
    }

    XmlException errorAtStart(String reason) {
        return error(reason, start());
    }

    XmlException errorAtStart(MalformedException malformed) {
        return (XmlException) errorAtStart(malformed.reason()).initCause(malformed.getCause());
    }

    /** At a number of bytes, all on one line, before the end of the last token. */
    XmlException errorBefore(String reason, String text) {
        EntityPosition spot = new EntityPosition();
        spot.copy(end());
        if (spot.mark != null) {
            return errorAtStart(reason);
        } else if (current == located) {
            Chunks source = located.source;
            spot.column -= text.codePointCount(0, text.length());
            spot.offset -= source.isTranscoded()
                    ? text.codePoints().map(source::width).sum()
                    : text.getBytes(StandardCharsets.UTF_8).length;
        }
        return error(reason, spot);
    }

    XmlException errorBefore(MalformedException malformed, String text) {
        return (XmlException) errorBefore(malformed.reason(), text).initCause(malformed.getCause());
    }

    /** At some bytes, all of one character, before a place in the current chunk. */
    XmlException errorAt(String reason, int inArray, int back) {
        if (current != located) {
            return error(reason, end());
        }
        EntityPosition spot = new EntityPosition();
        current.locate(current.indexOf(inArray), spot);
        if (spot.mark != null) {
            spot.asStart();
        } else if (back > 0) {
            spot.column--;
            spot.offset -= !current.source.isTranscoded() ? back : spot.missing > 0 ? 0 : current.source.width('>');
        }
        return error(reason, spot);
    }

    private XmlException error(String reason, EntityPosition at) {
        return located.error(
                current.entity instanceof Entity.Internal entity
                        ? reason + " (in the text of &" + entity.name() + ";)"
                        : reason,
                at);
    }
}
