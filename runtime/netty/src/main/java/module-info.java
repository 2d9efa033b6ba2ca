/** Messages, parsers and XML bindings as Netty channel handlers. */
module dev.lockstep.netty {
    requires static org.jspecify;
    requires transitive dev.lockstep;
    requires transitive io.netty.codec;
    requires transitive io.netty.transport;
    requires io.netty.buffer;
    requires io.netty.common;

    exports dev.lockstep.netty;
}
