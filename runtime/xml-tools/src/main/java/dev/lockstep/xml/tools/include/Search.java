package dev.lockstep.xml.tools.include;

import dev.lockstep.xml.XmlReader;

/** Follows a pointer through the tags that it is shown, and says which of them are in the element that it selects. */
final class Search {
    private final XPointer pointer;
    private int depth;

    /** The depth of the element that the pointer has reached, which is 0 for the document and -1 before its ID. */
    private int reached;

    private int stepsTaken;
    private long children;
    private boolean found;
    private boolean over;

    Search(XPointer pointer) {
        this.pointer = pointer;
        this.reached = pointer.id() == null ? 0 : -1;
    }

    boolean start(XmlReader tag) {
        depth++;
        if (!found && !over && (seeksId() ? hasId(tag) : depth == reached + 1 && takesStep())) {
            reached = depth;
            children = 0;
            found = stepsTaken == pointer.steps().size();
        }
        return isInside();
    }

    boolean end() {
        boolean inside = isInside();
        over |= depth-- == reached;
        return inside;
    }

    boolean isInside() {
        return found && !over;
    }

    boolean hasFound() {
        return found;
    }

    boolean seeksId() {
        return reached < 0;
    }

    /** Whether elements that are included here could change what is selected. */
    boolean needsIncludes() {
        return !over && (seeksId() || depth == reached);
    }

    private boolean takesStep() {
        boolean takes = ++children == pointer.steps().get(stepsTaken);
        stepsTaken += takes ? 1 : 0;
        return takes;
    }

    private boolean hasId(XmlReader tag) {
        for (int i = 0; i < tag.attributeCount(); i++) {
            if ((tag.attributeType(i).equals("ID") || tag.attributeName(i).equals("xml:id"))
                    && tag.attributeValue(i).toString().strip().equals(pointer.id())) {
                return true;
            }
        }
        return false;
    }
}
