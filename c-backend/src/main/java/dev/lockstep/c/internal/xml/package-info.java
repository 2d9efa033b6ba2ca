/** Prints the tables and the writer of an XML binding. */
@NullMarked
package dev.lockstep.c.internal.xml;

import org.jspecify.annotations.NullMarked;
