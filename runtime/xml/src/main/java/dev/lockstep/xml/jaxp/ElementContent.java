package dev.lockstep.xml.jaxp;

import dev.lockstep.xml.engine.Engine;
import java.util.Arrays;

/** Tells white space that the DTD makes ignorable from text. */
public final class ElementContent {
    /** By the depth of what is inside the element. */
    private boolean[] onlyElements = new boolean[16];

    public void enter(Engine atStartTag) {
        int inside = atStartTag.depth() + 1;
        if (inside >= onlyElements.length) {
            onlyElements = Arrays.copyOf(onlyElements, 2 * inside);
        }
        onlyElements[inside] = atStartTag.hasElementContent();
    }

    public boolean isIgnorable(Engine atText) {
        return onlyElements[atText.depth()] && atText.isWhitespace();
    }
}
