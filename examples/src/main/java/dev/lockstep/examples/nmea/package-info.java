/** The NMEA 0183 sentences of satellite receivers and ships' instruments, as a grammar and as a message. */
@NullMarked
package dev.lockstep.examples.nmea;

import org.jspecify.annotations.NullMarked;
