package dev.lockstep.xml.engine;

/** An element's name in its namespace, and the markup to expect around it. */
sealed class ElementType permits TagShape {
    Symbol name;
    String localName;
    String namespace = "";

    /** Its end tag. */
    Stretch closing = Stretch.NONE;

    // The openings that came next the last time, after its start tag and after its end tag.
    Stretch firstChild = Stretch.NONE;
    Stretch nextSibling = Stretch.NONE;

    ElementType(Symbol name) {
        this.name = name;
        this.localName = name.localText;
    }
}
