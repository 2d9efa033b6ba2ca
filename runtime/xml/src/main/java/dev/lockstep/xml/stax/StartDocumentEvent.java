package dev.lockstep.xml.stax;

import java.util.Objects;
import javax.xml.stream.Location;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.events.StartDocument;
import org.jspecify.annotations.Nullable;

/** The XML declaration, with StAX's defaults. The JDK's event factory would call a document standalone that does not say so. */
final class StartDocumentEvent extends AbstractEvent implements StartDocument {
    private final String version;
    private final @Nullable String encoding;
    private final boolean standalone;
    private final boolean standaloneSet;

    StartDocumentEvent(XMLStreamReader reader, Location location) {
        super(START_DOCUMENT, location);
        this.version = Objects.requireNonNullElse(reader.getVersion(), "1.0");
        this.encoding = reader.getCharacterEncodingScheme();
        this.standaloneSet = reader.standaloneSet();
        this.standalone = standaloneSet && reader.isStandalone();
    }

    @Override
    public boolean isStartDocument() {
        return true;
    }

    @Override
    public String getSystemId() {
        return Objects.requireNonNullElse(getLocation().getSystemId(), "");
    }

    @Override
    public String getCharacterEncodingScheme() {
        return Objects.requireNonNullElse(encoding, "UTF-8");
    }

    @Override
    public boolean encodingSet() {
        return encoding != null;
    }

    @Override
    public boolean isStandalone() {
        return standalone;
    }

    @Override
    public boolean standaloneSet() {
        return standaloneSet;
    }

    @Override
    public String getVersion() {
        return version;
    }

    @Override
    public String toString() {
        String yesOrNo = standalone ? "yes" : "no";
        return "<?xml version=\"" + version + '"'
                + (encoding == null ? "" : " encoding=\"" + encoding + '"')
                + (standaloneSet ? " standalone=\"" + yesOrNo + '"' : "")
                + "?>";
    }
}
