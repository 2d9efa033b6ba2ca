/** RTCM 3, in which GNSS reference stations send their corrections. */
@NullMarked
package dev.lockstep.examples.rtcm;

import org.jspecify.annotations.NullMarked;
