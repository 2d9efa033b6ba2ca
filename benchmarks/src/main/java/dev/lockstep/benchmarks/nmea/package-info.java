/** Short fields: a receiver's NMEA 0183 log. */
@NullMarked
package dev.lockstep.benchmarks.nmea;

import org.jspecify.annotations.NullMarked;
