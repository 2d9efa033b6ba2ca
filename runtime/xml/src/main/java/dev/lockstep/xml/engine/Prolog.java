package dev.lockstep.xml.engine;

import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.XmlResolver;
import dev.lockstep.xml.dtd.Dtd;
import dev.lockstep.xml.input.Chunks;
import dev.lockstep.xml.syntax.Characters;
import dev.lockstep.xml.syntax.ExpansionBudget;
import dev.lockstep.xml.syntax.MalformedException;
import dev.lockstep.xml.syntax.XmlDeclaration;
import dev.lockstep.xml.syntax.XmlVersion;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;

/** What the document says of itself: its XML declaration and its DOCTYPE. */
final class Prolog {
    static final String SEQUENCE_HINT = " (to read each in turn, use XmlOptions.withSequence)";

    private static final XmlDeclaration NO_DECLARATION =
            new XmlDeclaration(Optional.empty(), Optional.empty(), Optional.empty());

    private final XmlOptions options;

    XmlDeclaration declaration = NO_DECLARATION;
    DtdPolicy policy = DtdPolicy.STANDARD;

    /** As it was read. */
    Dtd doctype = Dtd.NONE;

    /** What applies to the content. */
    Dtd dtd = Dtd.NONE;

    /** Stands for {@link #dtd} in what outlasts the document. It is 0 for none, and no two DTDs share one. */
    long dtdNumber;

    private long dtdsApplied;

    boolean rootSeen;

    // A reused parser mostly sees one declaration again and again.
    private byte[] lastData = {0};
    private XmlDeclaration lastParsed = NO_DECLARATION;

    Prolog(XmlOptions options) {
        this.options = options;
    }

    /** Forgets all but the policy. */
    void nextDocument() {
        declaration = NO_DECLARATION;
        doctype = Dtd.NONE;
        dtd = Dtd.NONE;
        dtdNumber = 0;
        rootSeen = false;
    }

    /** For an instruction whose target is {@code xml} in any case. */
    void declare(String target, TokenBytes data, InputStack inputs) {
        if (!target.equals("xml")) {
            throw new MalformedException(
                    "the target '" + target + "' is reserved; an XML declaration begins '<?xml', in lower case");
        } else if (!isAtStart(inputs)) {
            throw new MalformedException(
                    rootSeen
                            ? "an XML declaration may stand only at the very start; were two documents joined?"
                                    + SEQUENCE_HINT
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
        if (inputs.nodeStart != 0) {
            checkEncoding(inputs);
        }
    }

    /** Blanks and comments between two documents of a sequence belong to neither. */
    private boolean isAtStart(InputStack inputs) {
        return inputs.current == inputs.located && (inputs.nodeStart == 0 || (options.sequence() && !hasBegun()));
    }

    boolean hasBegun() {
        return rootSeen || doctype != Dtd.NONE || declaration.version().isPresent();
    }

    /** The input's first bytes have settled its encoding and its version for all the documents of a sequence. */
    private void checkEncoding(InputStack inputs) {
        Chunks source = inputs.located.source;
        if (!source.admits(rules())) {
            throw new MalformedException("this document is XML " + version()
                    + ", but the first of the sequence was not; all its documents must have one version");
        } else if (!source.admits(declaration.encoding().orElse(null))) {
            throw new MalformedException("this document is in "
                    + declaration.encoding().orElse("UTF-8, as it declares no other") + ", but the sequence began in "
                    + source.encoding() + "; all its documents must have one encoding");
        }
    }

    void checkDoctypeIsAllowed() {
        if (rootSeen) {
            throw new MalformedException("a DOCTYPE must come before the root element");
        } else if (doctype != Dtd.NONE) {
            throw new MalformedException("a document may have only one DOCTYPE");
        }
    }

    void readDoctype(TokenBytes text, InputStack inputs, ExpansionBudget expansion) throws IOException {
        byte[] bytes = Arrays.copyOfRange(text.array(), text.arrayOffset(), text.arrayOffset() + text.length());
        adopt(Dtd.parse(bytes, context(inputs, expansion), policy.subsets()));
    }

    void beginRoot(InputStack inputs) {
        rootSeen = true;
        if (options.sequence() && declaration.encoding().isEmpty()) {
            checkEncoding(inputs);
        }
    }

    /** At the root's name. Without a DOCTYPE, the policy may yet supply a DTD. */
    void supplyDtd(String name, InputStack inputs, ExpansionBudget expansion) throws IOException {
        Optional<XmlResolver.Request> subset =
                doctype == Dtd.NONE ? policy.subsets().subsetFor(name) : Optional.empty();
        if (subset.isPresent()) {
            byte[] implied = ("<!DOCTYPE " + name + ">").getBytes(StandardCharsets.UTF_8);
            adopt(Dtd.parse(implied, context(inputs, expansion), root -> subset));
        }
    }

    private void adopt(Dtd read) {
        doctype = read;
        if (policy.applied()) {
            dtd = read;
            dtdNumber = ++dtdsApplied;
        }
    }

    private Dtd.Context context(InputStack inputs, ExpansionBudget expansion) {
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

    XmlVersion rules() {
        return XmlVersion.of(version());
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
