/** Prints a plan as a header and a source file. */
@NullMarked
package dev.lockstep.c.internal.parser;

import org.jspecify.annotations.NullMarked;
