/** Writes the class that reads and writes a message. */
@NullMarked
package dev.lockstep.processor.message;

import org.jspecify.annotations.NullMarked;
