package dev.lockstep.xml.rpc;

/** Quotes the start of foreign text in a message: short, on one line, and fit to be sent on in a fault. */
final class Quotation {
    private static final int LENGTH = 200;

    private Quotation() {}

    static String of(String text) {
        StringBuilder quoted = new StringBuilder("'");
        text.codePoints().limit(LENGTH).forEach(c -> quoted.appendCodePoint(isPrintable(c) ? c : ' '));
        return quoted + (text.codePointCount(0, text.length()) > LENGTH ? "...'" : "'");
    }

    private static boolean isPrintable(int c) {
        return !Character.isISOControl(c) && Character.isDefined(c) && Character.getType(c) != Character.SURROGATE;
    }
}
