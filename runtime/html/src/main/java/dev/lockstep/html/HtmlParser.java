package dev.lockstep.html;

import dev.lockstep.html.encoding.Encoding;
import dev.lockstep.html.encoding.PageInput;
import dev.lockstep.html.tree.FragmentContext;
import dev.lockstep.html.tree.TreeParse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Builds the tree that the HTML Standard gives for any input. Immutable, so threads may share one. Parse errors are listed
 * in the document; only a limit ends a parse, with an {@link HtmlLimitException}.
 */
public final class HtmlParser {
    private final HtmlOptions options;
    private final @Nullable FragmentContext context;

    public HtmlParser() {
        this(HtmlOptions.defaults());
    }

    public HtmlParser(HtmlOptions options) {
        this(Objects.requireNonNull(options), null);
    }

    private HtmlParser(HtmlOptions options, @Nullable FragmentContext context) {
        this.options = options;
        this.context = context;
    }

    /**
     * A parser of fragments, which reads its input as the content of an HTML element such as {@code body} or {@code tr}.
     *
     * @throws IllegalArgumentException if no tag can have the name
     */
    public HtmlParser inContext(String name) {
        return inContext(HtmlNamespace.HTML, name);
    }

    /** The same, for an element of HTML, SVG or MathML. */
    public HtmlParser inContext(HtmlNamespace namespace, String name) {
        return new HtmlParser(options, FragmentContext.of(namespace, name));
    }

    /** The same, as if setting the element's {@code innerHTML}: its document's mode and any form around it count too. */
    public HtmlParser inContext(HtmlElement element) {
        return new HtmlParser(options, FragmentContext.of(element));
    }

    /** Parses the HTML itself, as {@link HtmlInput#ofText} gives it. */
    public HtmlDocument parse(String html) {
        try {
            return parse(HtmlInput.ofText(html));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** Reads all of the input. Only reading it gives an {@link IOException}. */
    public HtmlDocument parse(HtmlInput input) throws IOException {
        PageInput source = (PageInput) input;
        TreeParse parse = new TreeParse(options, context, source.hint(), source.sizeHint());
        source.readInto(parse.decoder());
        return parse.finish();
    }

    /** Starts on a page that will come in chunks. Its encoding is chosen as for an {@link HtmlInput}. */
    public HtmlPushParser push() {
        return new HtmlPushParser(new TreeParse(options, context, null, 0));
    }

    /** The same, with an encoding as for {@link HtmlInput#withEncoding(Charset)}. */
    public HtmlPushParser push(Charset encoding) {
        return new HtmlPushParser(new TreeParse(options, context, Encoding.of(encoding), 0));
    }

    /** The same, with an encoding as for {@link HtmlInput#withEncoding(String)}. */
    public HtmlPushParser push(String encoding) {
        return new HtmlPushParser(new TreeParse(options, context, Encoding.named(encoding), 0));
    }
}
