package dev.lockstep.fuzz;

import dev.lockstep.html.HtmlAsXml;
import dev.lockstep.html.HtmlDocument;
import dev.lockstep.html.HtmlEncodingException;
import dev.lockstep.html.HtmlFormat;
import dev.lockstep.html.HtmlInput;
import dev.lockstep.html.HtmlLimit;
import dev.lockstep.html.HtmlLimitException;
import dev.lockstep.html.HtmlOptions;
import dev.lockstep.html.HtmlParser;
import dev.lockstep.html.HtmlPushParser;
import dev.lockstep.html.HtmlToken;
import dev.lockstep.html.HtmlTokenizer;
import dev.lockstep.xml.XmlOptions;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The HTML engine: encodings, tokens, the tree of a document or a fragment, and both ways of writing it out. */
public final class HtmlTarget {
    private static final List<String> CONTEXTS =
            List.of("td", "tr", "table", "select", "template", "title", "script", "html", "frameset", "colgroup", "p");

    private HtmlTarget() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        check(input);
    }

    /** Returns the page as it is serialised. */
    static String check(byte[] input) throws IOException {
        HtmlOptions options =
                HtmlOptions.defaults().withScripting(input.length % 2 == 1).withLimit(HtmlLimit.COPIES, 2000);
        var parser = new HtmlParser(options);
        try {
            tokens(input);
            tree(parser.inContext(CONTEXTS.get(input.length % CONTEXTS.size())), input);
            return tree(parser, input);
        } catch (HtmlLimitException refused) {
            return refused.getMessage();
        }
    }

    private static String tree(HtmlParser parser, byte[] input) throws IOException {
        HtmlDocument whole = parser.parse(HtmlInput.of(input));
        HtmlPushParser pushed = parser.push();
        for (byte[] chunk : Chunks.of(input)) {
            pushed.feed(chunk);
            Arrays.fill(chunk, (byte) '<');
        }
        HtmlDocument chunked = pushed.end();
        Same.text("the tree in chunks", HtmlFormat.TREE.format(whole), HtmlFormat.TREE.format(chunked));
        if (!whole.errors().equals(chunked.errors())) {
            throw new AssertionError("the errors are " + whole.errors() + ", but in chunks " + chunked.errors());
        }

        // The standard does not promise the same tree from a serialised page, only that there is one.
        String serialised = HtmlFormat.OUTER.format(whole);
        parser.parse(serialised);
        if (whole.root().isPresent()) {
            HtmlAsXml view = input.length % 3 == 0 ? HtmlAsXml.XHTML : HtmlAsXml.PLAIN;
            XmlTrace.pull(XmlOptions.defaults(), view.toInput(whole.root().get()))
                    .requireWellFormed("the page as XML");
        }
        return serialised;
    }

    private static void tokens(byte[] input) {
        Same.lines("the tokens in chunks", tokens(List.of(input)), tokens(Chunks.of(input)));
    }

    /** Text may come in any number of pieces, so neighbouring pieces are joined. */
    private static List<String> tokens(List<byte[]> chunks) {
        List<String> lines = new ArrayList<>();
        var text = new StringBuilder();
        var tokenizer = new HtmlTokenizer(token -> {
            if (token.kind() == HtmlToken.Kind.TEXT) {
                text.append(token.text());
            } else {
                lines.add(text + " " + token.kind() + " " + token.name() + " " + token.text() + " " + token.line() + ":"
                        + token.column() + "@" + token.offset() + "-" + token.endOffset() + " " + token.originalText());
                text.setLength(0);
            }
            return true;
        });
        try {
            chunks.forEach(tokenizer::feed);
            tokenizer.end();
        } catch (HtmlEncodingException late) {
            lines.add(late.getMessage());
        }
        lines.add(text.toString());
        return lines;
    }
}
