/** Lays out and prints the C structs of a model of values, for any format. */
@NullMarked
package dev.lockstep.c.internal.value;

import org.jspecify.annotations.NullMarked;
