package dev.lockstep.xml.sax;

import dev.lockstep.xml.engine.Engine;
import dev.lockstep.xml.jaxp.Positions;
import org.jspecify.annotations.Nullable;
import org.xml.sax.ext.Locator2;

/** Where the current event ends. Lines are counted only when one is asked for. */
final class EngineLocator implements Locator2 {
    private final SaxResolver resolution;
    private final @Nullable String publicId;

    /** Null once the parse is over, when the engine may be reading another document. */
    private @Nullable Engine engine;

    EngineLocator(Engine engine, SaxResolver resolution, @Nullable String publicId) {
        this.engine = engine;
        this.resolution = resolution;
        this.publicId = publicId;
    }

    void detach() {
        engine = null;
    }

    @Override
    public @Nullable String getPublicId() {
        return resolution.publicIdOf(getSystemId(), publicId);
    }

    @Override
    public @Nullable String getSystemId() {
        return engine == null ? null : engine.systemId().orElse(null);
    }

    @Override
    public int getLineNumber() {
        return engine == null ? -1 : Positions.narrow(engine.endLine());
    }

    @Override
    public int getColumnNumber() {
        return engine == null ? -1 : Positions.narrow(engine.endColumn());
    }

    @Override
    public @Nullable String getXMLVersion() {
        return engine == null ? null : engine.declaration().version().orElse("1.0");
    }

    @Override
    public @Nullable String getEncoding() {
        return engine == null ? null : resolution.encodingOf(getSystemId(), engine.encoding());
    }
}
