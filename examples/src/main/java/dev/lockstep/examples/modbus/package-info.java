/** Modbus over TCP and over a serial line, with a client and a server. */
@NullMarked
package dev.lockstep.examples.modbus;

import org.jspecify.annotations.NullMarked;
