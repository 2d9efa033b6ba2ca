package dev.lockstep.xml.jaxp;

import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.XmlResolver;
import dev.lockstep.xml.engine.Engine;
import dev.lockstep.xml.engine.IdlePool;
import dev.lockstep.xml.input.Decoding;
import dev.lockstep.xml.syntax.Utf8Builder;
import java.io.IOException;
import java.util.Optional;

/** An engine and its buffers, on loan from a pool for one document. */
public final class EngineLease {
    private static final XmlResolver DECLINE = request -> Optional.empty();

    /** What is fixed when an engine is made. */
    public record Shape(boolean namespaces, boolean entityBoundaries, LimitProperties limits) {}

    private final Shape shape;
    private final IdlePool<EngineLease> pool;
    private final Engine engine;
    private final CharDecoder chars = new CharDecoder();
    private final Decoding decoding = new Decoding();
    private final Utf8Builder joined = new Utf8Builder();
    private XmlResolver resolver = DECLINE;

    private EngineLease(IdlePool<EngineLease> pool, Shape shape) {
        this.pool = pool;
        this.shape = shape;
        this.engine = new Engine(shape.limits()
                .options()
                .withNamespaces(shape.namespaces())
                .withEntityBoundaries(shape.entityBoundaries())
                .withResolver(request -> resolver.resolve(request)));
    }

    public static EngineLease take(IdlePool<EngineLease> pool, Shape shape) {
        return pool.take(idle -> idle.shape.equals(shape), () -> new EngineLease(pool, shape));
    }

    public Engine engine() {
        return engine;
    }

    public CharDecoder chars() {
        return chars;
    }

    /** For text that is joined from several nodes. */
    public Utf8Builder joined() {
        return joined;
    }

    public void open(XmlInput document, XmlResolver externals) throws IOException {
        resolver = externals;
        engine.open(decoding.open(document));
    }

    /** To be called once. Neither the engine nor the buffers may be touched afterwards. */
    public void release() throws IOException {
        resolver = DECLINE;
        engine.close();
        pool.give(this);
    }
}
