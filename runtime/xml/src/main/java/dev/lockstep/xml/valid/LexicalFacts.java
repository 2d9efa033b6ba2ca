package dev.lockstep.xml.valid;

import java.util.List;

/** What validity depends on, and a node no longer shows: how it was written. */
public interface LexicalFacts {
    /** Whether content had a character reference since the last node. */
    boolean hadCharacterReference();

    /** Whether content had a reference to an entity since the last node, even to one that stands for nothing. */
    boolean hadEntityReference();

    /** Whether a CDATA section, even an empty one, was merged into text since the last node. */
    boolean hadMergedCdata();

    /** The attributes of the current start tag that lost spaces because of their declared type. */
    List<String> collapsedAttributes();

    /** False for a namespace declaration that is a default from the DTD. */
    boolean isDeclarationSpecified(int index);

    boolean isStandalone();
}
