package dev.lockstep.xml.tools;

/** An XPath expression is wrong, or its result is not what was asked for. */
public final class XmlPathException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String reason;

    public XmlPathException(String expression, String reason) {
        super("XPath '" + expression + "': " + reason);
        this.reason = reason;
    }

    /** The cause in words, without the expression. */
    public String reason() {
        return reason;
    }
}
