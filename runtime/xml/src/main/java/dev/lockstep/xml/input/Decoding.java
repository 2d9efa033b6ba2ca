package dev.lockstep.xml.input;

import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.internal.produce.Producer;
import dev.lockstep.xml.syntax.Characters;
import dev.lockstep.xml.syntax.XmlVersion;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import org.jspecify.annotations.Nullable;

/**
 * Any input as UTF-8. It looks at the first bytes, and then chains only the stages that they call for, so plain UTF-8 is
 * handed on where it lies. The stages and their buffers are kept for the next document.
 */
public final class Decoding implements Chunks {
    private enum Step {
        GZIP,
        ENCODING,
        MARK_OF_TEXT,
        VERSION,
        READY
    }

    private final GivenFeed given = new GivenFeed();
    private final StreamFeed fetched = new StreamFeed();
    private final Sniffer sniffer = new Sniffer();
    private final Feed.Taker taker = this::take;
    private @Nullable GzipFeed gzip;
    private @Nullable CharsetFeed decoded;
    private @Nullable ReaderFeed text;

    /** The last stage of the chain. */
    private Feed feed = given;

    /** The stage that makes UTF-8, if the source is something else. */
    private @Nullable CharFeed transcoder;

    private Step step = Step.READY;

    /** That of the document, if this is one of its entities. */
    private @Nullable XmlVersion inherited;

    private @Nullable Closeable owned;
    private @Nullable String systemId;
    private Charset charset = StandardCharsets.UTF_8;
    private int markLength;
    private byte[] array = Feed.NOTHING;
    private int from;
    private int to;

    /** The last input must have been closed. A stream or a reader stays the caller's to close. */
    public Decoding open(XmlInput input) throws IOException {
        return open((InputSpec) input, false);
    }

    /** An entity is read by its document's version, whichever it declares. */
    static Decoding ofEntity(InputSpec source, XmlVersion version) throws IOException {
        Decoding decoding = new Decoding();
        decoding.inherited = version;
        return decoding.open(source, true);
    }

    private Decoding open(InputSpec source, boolean owns) throws IOException {
        start(source.systemId(), source.encoding());
        InputSpec.Content content = source.content();
        if (content instanceof InputSpec.InArray in) {
            feed = given.whole(in.bytes(), in.from(), in.to());
        } else if (content instanceof InputSpec.InBuffer in) {
            feed = fetched.open(null, in.buffer().duplicate());
        } else if (content instanceof InputSpec.InStream in) {
            openStream(in.stream(), owns);
        } else if (content instanceof InputSpec.InFile in) {
            if (Files.isDirectory(in.file())) {
                throw new IOException(in.file() + " is a folder, not a file");
            }
            openStream(Files.newInputStream(in.file()), true);
        } else if (content instanceof InputSpec.InReader in) {
            openReader(in.reader(), owns);
        } else if (content instanceof InputSpec.Produced in) {
            Producer producer = in.factory().open();
            feed = new ProducedFeed(producer);
            owned = producer;
            step = Step.READY;
        } else {
            openReader(new StringReader(((InputSpec.InText) content).text()), false);
        }
        return this;
    }

    /** Starts on bytes that will be pushed. */
    public Decoding openPushed(@Nullable String newSystemId, @Nullable Charset override) {
        start(newSystemId, override);
        feed = given.pushed();
        return this;
    }

    /** The last array must have been let go of. */
    public void push(byte[] bytes, int start, int end) {
        given.offer(bytes, start, end);
    }

    /** Lets go of the pushed array, with a copy of whatever has not been given out. */
    public void letGo() {
        given.hold();
        array = Feed.NOTHING;
    }

    public void endPushed() {
        given.end();
    }

    private void start(@Nullable String newSystemId, @Nullable Charset override) {
        systemId = newSystemId;
        sniffer.reset(override);
        step = Step.GZIP;
        transcoder = null;
        charset = StandardCharsets.UTF_8;
        markLength = 0;
    }

    private void openStream(InputStream stream, boolean owns) {
        feed = fetched.open(stream, null);
        owned = owns ? stream : null;
    }

    private void openReader(Reader reader, boolean owns) {
        text = text == null ? new ReaderFeed() : text;
        transcoder = text;
        feed = text.open(reader);
        owned = owns ? reader : null;
        charset = StandardCharsets.UTF_16;
        step = Step.MARK_OF_TEXT;
    }

    @Override
    public Outcome next() throws IOException {
        return step == Step.READY || chain() ? feed.handOver(taker) : Outcome.STARVED;
    }

    private void take(byte[] bytes, int start, int end) {
        array = bytes;
        from = start;
        to = end;
    }

    /** Says whether enough has come to settle the chain. */
    private boolean chain() throws IOException {
        if (step == Step.MARK_OF_TEXT) {
            if (feed.peek(0) == 0xef && feed.peek(1) == 0xbb && feed.peek(2) == 0xbf) {
                feed.skip(3);
                markLength = 1;
            }
            step = Step.VERSION;
        }
        return (step != Step.GZIP || chainGzip()) && (step != Step.ENCODING || chainCharset()) && chainVersion();
    }

    private boolean chainGzip() throws IOException {
        int first = feed.peek(0);
        int second = first < 0 ? first : feed.peek(1);
        if (second == Feed.STARVED) {
            return false;
        } else if (GzipFeed.isMagic(first, second)) {
            gzip = gzip == null ? new GzipFeed(feed) : gzip;
            feed = gzip.open(feed);
        } else if (first != '<' && !Archive.ruleOut(feed)) {
            return false;
        }
        step = Step.ENCODING;
        return true;
    }

    private boolean chainCharset() throws IOException {
        Charset found = sniffer.sniff(feed);
        if (found == null) {
            return false;
        }
        charset = found;
        markLength = sniffer.markLength();
        feed.skip(markLength);
        if (!found.equals(StandardCharsets.UTF_8)) {
            decoded = decoded != null && decoded.charset.equals(found) ? decoded : new CharsetFeed(found, feed);
            transcoder = decoded;
            feed = decoded.open(feed);
        }
        step = Step.VERSION;
        return true;
    }

    private boolean chainVersion() throws IOException {
        int declared = inherited == null ? Xml11Feed.isDeclaredBy(feed) : 0;
        if (declared == Feed.STARVED) {
            return false;
        } else if (declared > 0 || inherited == XmlVersion.V1_1) {
            feed = new Xml11Feed(feed, this::width);
        }
        step = Step.READY;
        return true;
    }

    @Override
    public byte[] array() {
        return array;
    }

    @Override
    public int from() {
        return from;
    }

    @Override
    public int to() {
        return to;
    }

    @Override
    public boolean isLast() throws IOException {
        return feed.isSpent();
    }

    @Override
    public boolean admits(@Nullable String declared) {
        return sniffer.admits(charset, declared);
    }

    @Override
    public boolean admits(XmlVersion version) {
        return isProduced() || (version == XmlVersion.V1_1) == (feed instanceof Xml11Feed);
    }

    @Override
    public int surplus() {
        return feed instanceof Xml11Feed lines ? lines.surplus() : 0;
    }

    @Override
    public String encoding() {
        return charset.name();
    }

    @Override
    public int markLength() {
        return markLength;
    }

    @Override
    public boolean isTranscoded() {
        return transcoder != null;
    }

    @Override
    public int width(int codePoint) {
        return transcoder == null ? Characters.utf8Width(codePoint) : transcoder.width(codePoint);
    }

    @Override
    public @Nullable String systemId() {
        return systemId;
    }

    @Override
    public boolean isProduced() {
        return feed instanceof ProducedFeed;
    }

    @Override
    public @Nullable OriginMark markBefore(long index) {
        return feed instanceof ProducedFeed produced ? produced.markBefore(index) : null;
    }

    @Override
    public void close() throws IOException {
        if (feed instanceof ProducedFeed) {
            feed = given;
        }
        array = Feed.NOTHING;
        given.clear();
        fetched.open(null, null);
        if (text != null) {
            text.open(null);
        }
        Closeable closing = owned;
        owned = null;
        if (closing != null) {
            closing.close();
        }
    }
}
