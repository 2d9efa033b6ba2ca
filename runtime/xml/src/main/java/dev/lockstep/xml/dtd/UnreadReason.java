package dev.lockstep.xml.dtd;

/** Why the text of a reference is unknown, in a document that is well-formed all the same. */
public enum UnreadReason {
    /** The entity is external, and was not opened. */
    UNREAD_ENTITY,
    /** It may be declared in a part of the DTD that was not opened. */
    UNREAD_DECLARATION,
    /** The whole DTD was read, and lacks it. XML calls that invalid, where the DTD has external parts or parameters. */
    UNDECLARED
}
