/** MAVLink 2, in which drones and their ground stations talk. */
@NullMarked
package dev.lockstep.examples.mavlink;

import org.jspecify.annotations.NullMarked;
