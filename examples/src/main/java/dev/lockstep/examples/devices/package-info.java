/** A Netty server for devices that write their messages with the C side of the same interface. */
@NullMarked
package dev.lockstep.examples.devices;

import org.jspecify.annotations.NullMarked;
