package dev.lockstep.xml.engine;

import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.XmlResolver;
import dev.lockstep.xml.dtd.Dtd;
import dev.lockstep.xml.input.Chunks;
import dev.lockstep.xml.syntax.Characters;
import dev.lockstep.xml.syntax.ExpansionBudget;
import dev.lockstep.xml.syntax.MalformedException;
import dev.lockstep.xml.syntax.XmlDeclaration;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;

/** What the document says of itself: its XML declaration and its DOCTYPE. */
final class Prolog {
    private static final XmlDeclaration NO_DECLARATION =
            new XmlDeclaration(Optional.empty(), Optional.empty(), Optional.empty());

    XmlDeclaration declaration = NO_DECLARATION;
    DtdPolicy policy = DtdPolicy.STANDARD;

    /** As it was read. */
    Dtd doctype = Dtd.NONE;

    /** What applies to the content. */
    Dtd dtd = Dtd.NONE;

    boolean rootSeen;

    // A reused parser mostly sees one declaration again and again.
    private byte[] lastData = {0};
    private XmlDeclaration lastParsed = NO_DECLARATION;

    void reset() {
        declaration = NO_DECLARATION;
        policy = DtdPolicy.STANDARD;
        doctype = Dtd.NONE;
        dtd = Dtd.NONE;
        rootSeen = false;
    }

    /** For an instruction whose target is {@code xml} in any case. */
    void declare(String target, TokenBytes data, InputStack inputs) {
        if (!target.equals("xml")) {
            throw new MalformedException(
                    "the target '" + target + "' is reserved; an XML declaration begins '<?xml', in lower case");
        } else if (inputs.nodeStart != 0 || inputs.current != inputs.located) {
            throw new MalformedException(
                    rootSeen
                            ? "an XML declaration may stand only at the very start; were two documents joined?"
                            : "the XML declaration must be the very first thing, with no blank line, space or comment before it");
        }
        int to = data.arrayOffset() + data.length();
        if (inputs.inEntity()) {
            XmlDeclaration.checkOfEntity(textOf(data), version());
            return;
        } else if (data.length() == 0
                || !Arrays.equals(lastData, 0, lastData.length, data.array(), data.arrayOffset(), to)) {
            lastParsed = XmlDeclaration.parse(textOf(data), false);
            lastData = Arrays.copyOfRange(data.array(), data.arrayOffset(), to);
        }
        declaration = lastParsed;
    }

    void checkDoctypeIsAllowed() {
        if (rootSeen) {
            throw new MalformedException("a DOCTYPE must come before the root element");
        } else if (doctype != Dtd.NONE) {
            throw new MalformedException("a document may have only one DOCTYPE");
        }
    }

    void readDoctype(TokenBytes text, InputStack inputs, XmlOptions options, ExpansionBudget expansion)
            throws IOException {
        byte[] bytes = Arrays.copyOfRange(text.array(), text.arrayOffset(), text.arrayOffset() + text.length());
        adopt(Dtd.parse(bytes, context(inputs, options, expansion), policy.subsets()));
    }

    /** At the root's name. Without a DOCTYPE, the policy may yet supply a DTD. */
    void beginRoot(String name, InputStack inputs, XmlOptions options, ExpansionBudget expansion) throws IOException {
        rootSeen = true;
        Optional<XmlResolver.Request> subset =
                doctype == Dtd.NONE ? policy.subsets().subsetFor(name) : Optional.empty();
        if (subset.isPresent()) {
            byte[] implied = ("<!DOCTYPE " + name + ">").getBytes(StandardCharsets.UTF_8);
            adopt(Dtd.parse(implied, context(inputs, options, expansion), root -> subset));
        }
    }

    private void adopt(Dtd read) {
        doctype = read;
        dtd = policy.applied() ? read : Dtd.NONE;
    }

    private Dtd.Context context(InputStack inputs, XmlOptions options, ExpansionBudget expansion) {
        EntityPosition at = inputs.start();
        Chunks source = inputs.located.source;
        return new Dtd.Context(
                options,
                expansion,
                declaration.standalone().orElse(false),
                version(),
                source.systemId(),
                at.line,
                at.column,
                source.markLength() + at.offset,
                source.isTranscoded() ? source::width : Characters::utf8Width);
    }

    private String version() {
        return declaration.version().orElse("1.0");
    }

    private static String textOf(TokenBytes data) {
        return data.length() == 0
                ? ""
                : new String(data.array(), data.arrayOffset(), data.length(), StandardCharsets.UTF_8);
    }
}
