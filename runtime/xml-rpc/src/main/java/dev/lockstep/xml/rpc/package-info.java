/** XML-RPC: {@link XmlRpcClient} calls a server, and {@link XmlRpc} reads and writes the messages of either side. */
@NullMarked
package dev.lockstep.xml.rpc;

import org.jspecify.annotations.NullMarked;
