package dev.lockstep.html.tree;

import static java.util.Objects.requireNonNullElse;

import dev.lockstep.html.HtmlDoctype;
import dev.lockstep.html.token.DoctypeToken;

final class Doctype extends Node implements HtmlDoctype {
    private final DoctypeToken token;

    Doctype(PageText source, DoctypeToken token) {
        super(source, (int) token.start(), (int) token.end());
        this.token = token;
    }

    @Override
    public Kind kind() {
        return Kind.DOCTYPE;
    }

    @Override
    public String name() {
        return requireNonNullElse(token.name(), "");
    }

    @Override
    public String publicId() {
        return requireNonNullElse(token.publicId(), "");
    }

    @Override
    public String systemId() {
        return requireNonNullElse(token.systemId(), "");
    }

    @Override
    public String text() {
        return "";
    }
}
