/** Two ways to mark the ends of frames on a serial line: HDLC and COBS. */
@NullMarked
package dev.lockstep.examples.stuffing;

import org.jspecify.annotations.NullMarked;
