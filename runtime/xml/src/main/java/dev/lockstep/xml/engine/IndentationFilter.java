package dev.lockstep.xml.engine;

import dev.lockstep.xml.dtd.Declaration;
import dev.lockstep.xml.dtd.Dtd;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;

/** Tells indentation from white space that is part of the text. It sees each node once, and only one token beyond it. */
final class IndentationFilter {
    private final Engine engine;

    // Of the open elements, by depth.
    private final BitSet preserved = new BitSet();
    private final BitSet mixed = new BitSet();

    private final Set<String> declared = new HashSet<>();
    private Dtd declaredBy = Dtd.NONE;
    private boolean afterStartTag;
    private boolean inLongText;

    IndentationFilter(Engine engine) {
        this.engine = engine;
    }

    /** CDATA is text, however blank, and also when it is merged. */
    void noteCdata() {
        mixed.set(engine.elements.depth());
    }

    /** Whether the node that has just been found is to be passed over. */
    boolean drops() {
        int depth = engine.elements.depth();
        boolean first = afterStartTag;
        boolean partOfLongText = inLongText || engine.continues;
        afterStartTag = engine.kind == NodeCursor.START_ELEMENT;
        inLongText = engine.continues;
        if (afterStartTag) {
            enter(depth);
        } else if (engine.kind == NodeCursor.TEXT && engine.isWhitespace()) {
            return !partOfLongText && !preserved.get(depth) && isLayout(depth, first);
        } else if (engine.kind == NodeCursor.TEXT || engine.kind == NodeCursor.SKIPPED_ENTITY) {
            mixed.set(depth);
        }
        return false;
    }

    private void enter(int depth) {
        String space = engine.attribute("xml:space").orElse("");
        preserved.set(depth, space.equals("preserve") || (!space.equals("default") && preserved.get(depth - 1)));
        mixed.set(depth, depth > 1 && mixed.get(depth - 1));
    }

    private boolean isLayout(int depth, boolean first) {
        engine.settle();
        int next = nextToken(engine.inputs.current);
        String element = engine.elements.top().name().text;
        if (isDeclared(element)) {
            return engine.dtd().hasElementContent(element);
        }
        boolean beforeEndTag = next == Token.END_NAME || next == Token.PART_OF_END_NAME;
        boolean besideChild = beforeEndTag ? !first : next != Token.CDATA && next != Token.ENTITY_NAME;
        return besideChild && !mixed.get(depth) && hasLineEnd();
    }

    /** Text ends at a token, at the end of an entity, or, if it was recalled, at markup that is still to be read. */
    private static int nextToken(EntityInput input) {
        if (input.tape.hasNext()) {
            return Token.kind(input.tape.peek());
        } else if (input.ended) {
            return Token.ENTITY_NAME;
        }
        return switch (input.bytes[input.fed + 1]) {
            case '/' -> Token.END_NAME;
            case '!' -> input.bytes[input.fed + 2] == '[' ? Token.CDATA : Token.COMMENT;
            default -> Token.ELEMENT_NAME;
        };
    }

    private boolean isDeclared(String element) {
        if (declaredBy != engine.dtd()) {
            declaredBy = engine.dtd();
            declared.clear();
            for (Declaration declaration : declaredBy.declarations()) {
                if (declaration instanceof Declaration.Element known) {
                    declared.add(known.name());
                }
            }
        }
        return declared.contains(element);
    }

    private boolean hasLineEnd() {
        byte[] bytes = engine.textArray();
        for (int at = engine.textOffset(); at < engine.textOffset() + engine.text.length(); at++) {
            if (bytes[at] == '\n') {
                return true;
            }
        }
        return false;
    }
}
