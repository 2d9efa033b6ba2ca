package dev.lockstep.xml.syntax;

/** What the two versions of XML differ in. Their names have been the same since the fifth edition of 1.0. */
public enum XmlVersion {
    V1_0("1.0"),
    V1_1("1.1");

    public static final int NEXT_LINE = 0x85;
    public static final int LINE_SEPARATOR = 0x2028;

    private final String number;

    XmlVersion(String number) {
        this.number = number;
    }

    /** Any number but 1.1 is read as 1.0, as section 2.8 of that asks. */
    public static XmlVersion of(String number) {
        return number.equals(V1_1.number) ? V1_1 : V1_0;
    }

    /** Whether a document can hold the character at all, if only as a reference. */
    public boolean carries(int c) {
        return Characters.isAllowed(c) || (this == V1_1 && c > 0 && c < ' ');
    }

    /** Of a character that it carries: whether it would be refused, or read as a line feed, if it stood as it is. */
    public boolean needsReference(int c) {
        return this == V1_1 && (c < ' ' ? !Characters.isBlank(c) : (c >= 0x7f && c <= 0x9f) || c == LINE_SEPARATOR);
    }

    /** For a reference to a character that it does not carry. */
    public String refusalOfReference(int c) {
        return "this refers to " + Characters.describe(c) + ", which XML " + number
                + " does not allow even as a reference";
    }

    /** For a control character that stands as it is in XML 1.1. */
    public static String refusalOfControl(int c) {
        return "XML 1.1 allows the control character " + Characters.describe(c) + " only as a reference; write &#" + c
                + ";";
    }

    @Override
    public String toString() {
        return number;
    }
}
