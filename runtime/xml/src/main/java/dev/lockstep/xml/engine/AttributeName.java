package dev.lockstep.xml.engine;

/** What is known of an attribute apart from its value. Those of a {@link TagShape} never change. */
final class AttributeName {
    private static final String CDATA = "CDATA";

    Symbol symbol;
    String namespace = "";
    String type = CDATA;

    AttributeName(Symbol symbol) {
        this.symbol = symbol;
    }

    /** Most stay as they were in the last tag, and a test is cheaper than a store's write barrier. */
    void reset(Symbol newSymbol) {
        if (symbol != newSymbol) {
            symbol = newSymbol;
        }
        if (!namespace.isEmpty()) {
            namespace = "";
        }
        if (!isCdata()) {
            type = CDATA;
        }
    }

    boolean isCdata() {
        return type.equals(CDATA);
    }

    AttributeName copy() {
        AttributeName copy = new AttributeName(symbol);
        copy.namespace = namespace;
        copy.type = type;
        return copy;
    }
}
