package dev.lockstep.html.tree;

import dev.lockstep.html.HtmlDoctype;
import dev.lockstep.html.HtmlDocument;
import dev.lockstep.html.HtmlElement;
import dev.lockstep.html.HtmlError;
import dev.lockstep.html.HtmlOptions;
import dev.lockstep.html.HtmlTag;
import dev.lockstep.html.encoding.Encoding;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;

final class Document extends Parent implements HtmlDocument {
    final ParseErrors errors;
    Encoding encoding = Encoding.UTF8;

    private final HtmlOptions options;
    private final Kind kind;

    Document(PageText source, HtmlOptions options, Kind kind) {
        super(source, 0, 0);
        this.options = options;
        this.kind = kind;
        this.errors = new ParseErrors(source, options);
    }

    @Override
    public Kind kind() {
        return kind;
    }

    @Override
    public QuirksMode quirksMode() {
        return source.quirksMode;
    }

    @Override
    public Optional<HtmlDoctype> doctype() {
        for (Node child = first; child != null; child = child.next) {
            if (child instanceof Doctype doctype) {
                return Optional.of(doctype);
            }
        }
        return Optional.empty();
    }

    @Override
    public Optional<HtmlElement> root() {
        return kind == Kind.DOCUMENT ? child(this, HtmlTag.HTML) : Optional.empty();
    }

    @Override
    public Optional<HtmlElement> head() {
        return root().flatMap(root -> child((Parent) root, HtmlTag.HEAD));
    }

    @Override
    public Optional<HtmlElement> body() {
        return root().flatMap(root -> child((Parent) root, HtmlTag.BODY));
    }

    @Override
    public List<HtmlError> errors() {
        return errors.list();
    }

    @Override
    public long errorCount() {
        return errors.count();
    }

    @Override
    public String encoding() {
        return encoding.label();
    }

    @Override
    public Optional<Charset> charset() {
        return encoding.charset();
    }

    @Override
    public HtmlOptions options() {
        return options;
    }

    private static Optional<HtmlElement> child(Parent parent, HtmlTag tag) {
        for (Node child = parent.first; child != null; child = child.next) {
            if (child instanceof Element element && element.type.is(tag)) {
                return Optional.of(element);
            }
        }
        return Optional.empty();
    }
}
