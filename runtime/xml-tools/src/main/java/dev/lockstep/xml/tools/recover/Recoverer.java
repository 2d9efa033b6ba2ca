package dev.lockstep.xml.tools.recover;

import static dev.lockstep.xml.tools.text.CharScanner.END;

import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.internal.io.RawInput;
import dev.lockstep.xml.internal.produce.Origin;
import dev.lockstep.xml.internal.produce.Producer;
import dev.lockstep.xml.internal.produce.XmlSink;
import dev.lockstep.xml.internal.wellformed.XmlRules;
import dev.lockstep.xml.tools.XmlRepair;
import dev.lockstep.xml.tools.XmlRepair.Kind;
import dev.lockstep.xml.tools.text.CharScanner;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a broken document a node at a time, and writes a well-formed one. */
public final class Recoverer implements Producer {
    private final DamagedInput in;
    private final RepairedOutput out;
    private final PrologRepair prolog;
    private final ReferenceRepair references;
    private final SectionRepair sections;
    private final StartTagReader startTags;
    private final TagBalancer elements;
    private @Nullable LenientGzipStream unpacked;
    private @Nullable InputStream owned;
    private @Nullable String encodingFault;
    private boolean begun;
    private boolean rootSeen;
    private boolean ended;

    /** The count of characters taken when the line last had nothing but blanks. */
    private long indentEnd = -1;

    private Recoverer(DamagedInput in, boolean htmlForUnread, long lookAhead) {
        this.in = in;
        this.out = new RepairedOutput(lookAhead);
        this.prolog = new PrologRepair(in, out);
        this.references = new ReferenceRepair(in, prolog, htmlForUnread);
        this.sections = new SectionRepair(in, out);
        this.startTags = new StartTagReader(in, references);
        this.elements = new TagBalancer(in, out, new NameRepair(in, prolog));
    }

    public static Recoverer open(
            RawInput input,
            XmlOptions options,
            boolean htmlForUnread,
            long lookAhead,
            Consumer<? super XmlRepair> listener)
            throws IOException {
        Reader characters = input.characters();
        if (characters != null) {
            CharScanner scanner = CharScanner.of(characters, input.systemId());
            return new Recoverer(new DamagedInput(scanner, options, listener), htmlForUnread, lookAhead);
        }
        InputStream bytes = input.bytes();
        InputStream owned = input.given() == null ? bytes : InputStream.nullInputStream();
        try {
            LenientGzipStream unpacked = new LenientGzipStream(bytes);
            byte[] head = unpacked.readNBytes(DamagedInput.WINDOW);
            CharsetGuess encoding = CharsetGuess.of(head, input.encoding());
            CharScanner scanner = CharScanner.of(head, unpacked, XmlRules.asRead(encoding.charset()), input.systemId());
            Recoverer recoverer = new Recoverer(new DamagedInput(scanner, options, listener), htmlForUnread, lookAhead);
            recoverer.unpacked = unpacked;
            recoverer.owned = owned;
            recoverer.encodingFault = encoding.fault();
            return recoverer;
        } catch (IOException | RuntimeException failure) {
            owned.close();
            throw failure;
        }
    }

    @Override
    public boolean produce(XmlSink piece) throws IOException {
        // One node at a time, so that the parser has all that precedes an error.
        while (!out.release(piece) && !ended) {
            step();
        }
        return !(ended && out.isEmpty());
    }

    private void step() throws IOException {
        if (!begun) {
            begun = true;
            prolog.begin(encodingFault);
        } else if (sections.isOpen()) {
            sections.carryOn();
        } else if (in.peek(0) == END) {
            end();
        } else if (elements.isEmpty()) {
            outsideRoot();
        } else if (in.peek(0) != '<') {
            text();
        } else if (!markup()) {
            Origin at = in.here();
            in.report(Kind.BARE_BRACKET, at, "", "a '<' that starts no markup was kept as text");
            in.take(1);
            out.add("&lt;", at, in.here());
        }
    }

    private boolean markup() throws IOException {
        int second = in.peek(1);
        if (second == '/') {
            return !elements.isEmpty() && endTag();
        } else if (second == '?' && prolog.isAtDeclaration()) {
            prolog.dropDeclaration();
        } else if (second == '!' && in.isAtAnyCase("<!DOCTYPE")) {
            prolog.readDoctype(!rootSeen);
        } else if (second == '!' || second == '?') {
            return sections.begin(!elements.isEmpty()) || cutMarkup();
        } else if (startTags.isNext()) {
            boolean startsLine = indentEnd == in.taken();
            ScannedTag tag = startTags.read();
            if (tag != null) {
                rootSeen = true;
                elements.start(tag, startsLine);
            }
        } else {
            return cutMarkup();
        }
        return true;
    }

    /** Drops the first characters of markup, if the document ends after them. */
    private boolean cutMarkup() throws IOException {
        String rest = in.peek(8) == END ? in.ahead(0, 8) : "";
        if (rest.isEmpty() || Stream.of("<![CDATA[", "<!--", "<?", "</").noneMatch(start -> start.startsWith(rest))) {
            return false;
        }
        Origin at = in.here();
        in.reportCutOff(
                at, in.take(9), "the document ends inside markup, which was dropped; all that was open was closed");
        return true;
    }

    private boolean endTag() throws IOException {
        int nameEnd = in.endOfName(2);
        if (nameEnd == 2) {
            return cutMarkup();
        }
        Origin at = in.here();
        String name = in.take(nameEnd).substring(2);
        int end = 0;
        while (end < DamagedInput.STRETCH && in.peek(end) != END && in.peek(end) != '<' && in.peek(end) != '>') {
            end++;
        }
        String rest = in.ahead(0, end);
        boolean blank = rest.chars().allMatch(XmlRules::isBlank);
        if (blank && in.peek(end) != '<') {
            in.skipBlanks();
        } else if (in.peek(end) == '>') {
            Origin junk = in.here();
            in.report(Kind.BAD_MARKUP, junk, in.take(end), "text in an end tag was dropped");
        }
        if (in.peek(0) == END) {
            in.reportCutOff(at, "</" + name, "the document ends inside an end tag; all that was open was closed");
            return true;
        } else if (in.peek(0) != '>') {
            in.report(Kind.BAD_MARKUP, in.here(), "", "the '>' that an end tag lacks was added");
        }
        elements.end(name, "</" + name + in.take(in.peek(0) == '>' ? 1 : 0), at);
        return true;
    }

    private void text() throws IOException {
        Origin start = in.here();
        StringBuilder xml = new StringBuilder();
        long stop = in.taken() + DamagedInput.STRETCH;
        for (int c = in.peek(0); c != END && c != '<' && in.taken() < stop; c = in.peek(0)) {
            if (c == '&') {
                references.copyInText(xml);
                // The nodes of an entity are placed at the end of its reference.
                break;
            } else if (c == '>') {
                in.take(1);
                xml.append("&gt;");
                continue;
            } else if (c == ']' && in.isAt(0, "]]>")) {
                in.report(Kind.BARE_BRACKET, in.here(), "", "a ']]>' that ends no CDATA section was kept as text");
            }
            boolean indents = c == '\n' || c == '\r' || (indentEnd == in.taken() && XmlRules.isBlank(c));
            in.copy(xml);
            indentEnd = indents ? in.taken() : -1;
        }
        out.add(xml, start, in.here());
    }

    private void outsideRoot() throws IOException {
        Origin at = in.here();
        if (XmlRules.isBlank(in.peek(0))) {
            out.add(in.take(in.endOfBlanks(0)), at, in.here());
        } else if (!rootSeen) {
            if (in.peek(0) != '<' || !markup()) {
                int end = 1;
                while (end < DamagedInput.STRETCH && in.peek(end) != END && in.peek(end) != '<') {
                    end++;
                }
                in.report(Kind.TEXT_BEFORE_ROOT, at, in.take(end), "text before the root element was dropped");
            }
        } else if (prolog.isAtDeclaration() || !sections.begin(false)) {
            while (in.peek(0) != END) {
                Origin junk = in.here();
                in.report(
                        Kind.TEXT_AFTER_ROOT,
                        junk,
                        in.take(DamagedInput.WINDOW),
                        "text after the root element was dropped");
            }
        }
    }

    private void end() {
        String gzipFault = unpacked == null ? null : unpacked.fault();
        if (!rootSeen) {
            String reason =
                    in.taken() == 0 ? "the document is empty" : "the document has no root element; is this XML at all?";
            throw in.here().error(gzipFault == null ? reason : gzipFault);
        } else if (gzipFault != null) {
            in.report(Kind.CUT_OFF, in.here(), "", gzipFault);
        }
        elements.endAll();
        ended = true;
    }

    @Override
    public void close() throws IOException {
        out.close();
        if (unpacked != null) {
            unpacked.close();
        }
        if (owned != null) {
            owned.close();
        }
    }
}
