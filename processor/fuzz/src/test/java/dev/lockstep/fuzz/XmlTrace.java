package dev.lockstep.fuzz;

import dev.lockstep.Verdict;
import dev.lockstep.xml.XmlException;
import dev.lockstep.xml.XmlHandler;
import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.XmlNode;
import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.XmlPushParser;
import dev.lockstep.xml.XmlReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** All that one parse shows: a line for each node and each validity error, and the error that ended it. */
record XmlTrace(List<String> lines, Optional<XmlException> error) {
    static final String DEFAULTED = " (by default)";

    static XmlTrace pull(XmlOptions options, XmlInput input) throws IOException {
        List<String> lines = new ArrayList<>();
        return pull(new XmlReader(noting(options, lines)), input, lines);
    }

    /** The third reading by one reader, which by then recalls all the markup that it can. */
    static XmlTrace pullAgain(XmlOptions options, byte[] input) throws IOException {
        List<String> lines = new ArrayList<>();
        XmlReader reader = new XmlReader(noting(options, lines));
        for (int earlier = 0; earlier < 2; earlier++) {
            pull(reader, XmlInput.of(input), lines);
            lines.clear();
        }
        return pull(reader, XmlInput.of(input), lines);
    }

    private static XmlTrace pull(XmlReader closed, XmlInput input, List<String> lines) throws IOException {
        try (XmlReader reader = closed.open(input)) {
            do {
                reader.next();
                lines.add(describe(reader));
            } while (reader.kind() != XmlNode.Kind.END_DOCUMENT);
        } catch (XmlException error) {
            lines.add(describe(error));
            return new XmlTrace(lines, Optional.of(error));
        }
        return new XmlTrace(lines, Optional.empty());
    }

    static XmlTrace push(XmlOptions options, byte[] input) {
        List<String> lines = new ArrayList<>();
        XmlHandler<List<String>> handler = new XmlHandler<>() {
            @Override
            public Verdict other(XmlNode node, List<String> into) {
                into.add(describe(node));
                return Verdict.CONTINUE;
            }
        };
        var parser = new XmlPushParser<>(noting(options, lines), handler, lines);
        for (byte[] chunk : Chunks.of(input)) {
            parser.feed(chunk);
            Arrays.fill(chunk, (byte) '&'); // The parser may keep nothing of a chunk.
        }
        parser.end();
        parser.error().ifPresent(error -> lines.add(describe(error)));
        return new XmlTrace(lines, parser.error());
    }

    void requireWellFormed(String what) {
        if (error.isPresent()) {
            throw new AssertionError(what + " is not well-formed: " + describe(error.get()));
        }
    }

    static String describe(XmlException error) {
        return error.line() + ":" + error.column() + "@" + error.offset() + " " + error.reason();
    }

    private static XmlOptions noting(XmlOptions options, List<String> lines) {
        return options.withValidityHandler(invalid -> lines.add(describe(invalid)));
    }

    private static String describe(XmlNode node) {
        var line = new StringBuilder(node.line() + ":" + node.column() + "@" + node.offset());
        line.append(" " + node.kind() + " " + node.name() + " {" + node.namespace() + "}");
        for (int i = 0; i < node.declarationCount(); i++) {
            line.append(" xmlns:" + node.declaredPrefix(i) + "=" + node.declaredNamespace(i));
        }
        for (int i = 0; i < node.attributeCount(); i++) {
            line.append(" {" + node.attributeNamespace(i) + "}" + node.attributeName(i) + "=" + node.attributeValue(i));
            line.append(node.isAttributeSpecified(i) ? "" : DEFAULTED);
        }
        return line.append(" [" + node.text() + "]").toString();
    }
}
