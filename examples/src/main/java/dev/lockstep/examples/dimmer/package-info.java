/** A dimmer of lamps on a serial line: one declaration gives its firmware's C and its client's Java. */
@NullMarked
package dev.lockstep.examples.dimmer;

import org.jspecify.annotations.NullMarked;
