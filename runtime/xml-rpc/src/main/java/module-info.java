/** An XML-RPC client, and the reading and writing of messages for a server. */
module dev.lockstep.xml.rpc {
    requires static org.jspecify;
    requires transitive dev.lockstep.xml;
    requires transitive java.net.http;

    exports dev.lockstep.xml.rpc;
}
