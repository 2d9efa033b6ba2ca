/** Prints the routines of a message, and the framer that calls them, as one header and one source file. */
@NullMarked
package dev.lockstep.c.internal.message;

import org.jspecify.annotations.NullMarked;
