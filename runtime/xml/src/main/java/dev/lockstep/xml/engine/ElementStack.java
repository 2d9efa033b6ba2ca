package dev.lockstep.xml.engine;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * The elements that are open. Most cost two stores and a count. More is kept only of one that is a <em>scope</em>, as it
 * declares namespaces, a language, a base or {@code xml:space}, and of one that outlasts its chunk.
 */
final class ElementStack {
    /** One element. The objects are reused. */
    static final class Element {
        /** The shape of a tag that was recalled, and otherwise {@link #own}. */
        ElementType type;

        private final ElementType own;

        /** Where its start tag is: first as an index, and as a line only once that can no longer be worked out. */
        private long index;

        long line;
        long column;
        long offset;

        @Nullable
        String systemId;

        // Of a scope: the depth of the next one out, and how many namespace declarations were in force there.
        private int outerScope;
        private int outerDeclarations;

        /** The depth of the nearest scope, this one included, that has an {@code xml:lang}; or 0. */
        private int languageScope;

        private String language = "";

        boolean preservesSpace;

        @Nullable
        String base;

        private Element(Symbol name) {
            this.own = new ElementType(name);
            this.type = own;
        }

        Symbol name() {
            return type.name;
        }

        private void call(Symbol name) {
            if (own.name != name) {
                own.name = name;
                own.localName = name.localText;
            }
            if (type != own) {
                type = own;
            }
        }

        private void placeAt(EntityPosition start) {
            line = start.line;
            column = start.column;
            offset = start.offset;
            systemId = start.systemId;
        }
    }

    private final NamespaceStack namespaces;
    private final EntityPosition spot = new EntityPosition();
    private Element[] all = {};
    private int allocated;
    private int depth;

    /** How many of the outermost have their lines. */
    private int located;

    /** The depth of the innermost scope, or 0. */
    private int scope;

    /** The greater of those two. Closing anything deeper changes neither. */
    private int marked;

    ElementStack(NamespaceStack namespaces) {
        this.namespaces = namespaces;
    }

    int depth() {
        return depth;
    }

    Element get(int level) {
        return all[level];
    }

    Element top() {
        return all[depth - 1];
    }

    /** Opens an element whose namespace is still to be set. Its tag may have begun in a chunk that has been left. */
    void push(Symbol name, InputStack inputs) {
        if (depth == allocated) {
            grow(name);
        }
        Element element = all[depth++];
        element.call(name);
        element.index = inputs.nodeStart;
        if (element.own.closing != name.closing) {
            element.own.closing = name.closing;
        }
        if (inputs.located.isBehind(inputs.nodeStart)) {
            element.placeAt(inputs.start());
            located = depth;
            marked = depth;
        }
    }

    /** Whether the stack has been this deep before, which also says that the limit allows it. */
    boolean hasRoom() {
        return depth < allocated;
    }

    /** There must be room. */
    void push(TagShape shape, long index) {
        Element element = all[depth++];
        if (element.type != shape) {
            element.type = shape;
        }
        element.index = index;
    }

    void pop() {
        if (--depth < marked) {
            unmark(all[depth]);
        }
    }

    private void unmark(Element closed) {
        if (scope > depth) {
            namespaces.restore(closed.outerDeclarations);
            scope = closed.outerScope;
        }
        located = Math.min(located, depth);
        marked = Math.max(located, scope);
    }

    void clear() {
        depth = 0;
        located = 0;
        scope = 0;
        marked = 0;
        namespaces.restore(0);
    }

    /** Lets go of all remembered markup. */
    void forgetMarkup() {
        for (int level = 0; level < allocated; level++) {
            Element element = all[level];
            element.own.namespace = element.type.namespace;
            element.call(element.name());
            element.own.closing = Stretch.NONE;
            element.own.firstChild = Stretch.NONE;
            element.own.nextSibling = Stretch.NONE;
        }
    }

    /** Makes a scope of the element that has just been opened, before it declares anything. */
    Element openScope() {
        Element element = top();
        element.languageScope = scope == 0 ? 0 : all[scope - 1].languageScope;
        element.preservesSpace = preservesSpace();
        element.base = null;
        element.outerScope = scope;
        element.outerDeclarations = namespaces.count();
        scope = depth;
        marked = depth;
        return element;
    }

    /** How many namespaces the innermost element declares. They are the last in force. */
    int declarationCount() {
        return scope == depth ? namespaces.count() - top().outerDeclarations : 0;
    }

    String language() {
        int from = scope == 0 ? 0 : all[scope - 1].languageScope;
        return from == 0 ? "" : all[from - 1].language;
    }

    boolean preservesSpace() {
        return scope != 0 && all[scope - 1].preservesSpace;
    }

    /** Of the innermost element, which is a scope. */
    void setLanguage(String language) {
        top().language = language;
        top().languageScope = depth;
    }

    /** Each {@code xml:base} from this level in, outermost first. */
    Deque<String> bases(int level) {
        Deque<String> bases = new ArrayDeque<>();
        for (int at = scope; at > level; at = all[at - 1].outerScope) {
            String base = all[at - 1].base;
            if (base != null) {
                bases.addFirst(base);
            }
        }
        return bases;
    }

    /** Works out the lines of the elements that started in the input's current chunk. */
    void locate(EntityInput input) {
        for (; located < depth; located++) {
            input.locate(all[located].index, spot);
            all[located].placeAt(spot.asStart());
            spot.mark = null; // It would keep all later marks alive.
        }
        marked = depth;
    }

    private void grow(Symbol name) {
        if (allocated == all.length) {
            all = Arrays.copyOf(all, Math.max(16, 2 * allocated));
        }
        all[allocated++] = new Element(name);
    }
}
