package dev.lockstep.xml.engine;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The elements that are open. */
final class ElementStack {
    /** One element. The objects are reused. */
    static final class Element {
        Symbol name;
        String namespace = "";

        /** How many namespace declarations were in force outside it. */
        int outerDeclarations;

        /** Where its start tag is: first as an index, and as a line only once that can no longer be worked out. */
        long index;

        long line;
        long column;
        long offset;

        @Nullable
        String systemId;

        /** The depth of the nearest element, this one included, that has an {@code xml:lang}; or -1. */
        int languageFrom;

        String language = "";

        @Nullable
        String base;

        Element(Symbol name) {
            this.name = name;
        }

        void placeAt(EntityPosition start) {
            line = start.line;
            column = start.column;
            offset = start.offset;
            systemId = start.systemId;
        }
    }

    private Element[] all = {};
    private int allocated;
    private int depth;

    /** The outermost element whose line is not known yet. */
    private int located;

    private final EntityPosition spot = new EntityPosition();

    int depth() {
        return depth;
    }

    Element get(int level) {
        return all[level];
    }

    Element top() {
        return all[depth - 1];
    }

    Element push(Symbol name) {
        if (depth == allocated) {
            grow(name);
        }
        Element element = all[depth];
        if (element.name != name) {
            element.name = name;
        }
        element.languageFrom = depth == 0 ? -1 : all[depth - 1].languageFrom;
        element.base = null;
        element.line = 0;
        depth++;
        return element;
    }

    void pop() {
        depth--;
        located = Math.min(located, depth);
    }

    void clear() {
        depth = 0;
        located = 0;
    }

    /** Works out the lines of the elements that started in the input's current chunk. */
    void locate(EntityInput input) {
        for (; located < depth; located++) {
            Element element = all[located];
            if (element.line == 0) {
                input.locate(element.index, spot);
                element.placeAt(spot.asStart());
                spot.mark = null; // It would keep all later marks alive.
            }
        }
    }

    String language() {
        return depth == 0 || top().languageFrom < 0 ? "" : all[top().languageFrom].language;
    }

    private void grow(Symbol name) {
        if (allocated == all.length) {
            all = Arrays.copyOf(all, Math.max(16, 2 * allocated));
        }
        all[allocated++] = new Element(name);
    }
}
