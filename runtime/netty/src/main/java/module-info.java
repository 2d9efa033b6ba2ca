/** Any generated parser or XML binding as a Netty channel handler. */
module dev.lockstep.netty {
    requires static org.jspecify;
    requires transitive dev.lockstep;
    requires transitive io.netty.codec;
    requires transitive io.netty.transport;
    requires io.netty.buffer;
    requires io.netty.common;

    exports dev.lockstep.netty;
}
