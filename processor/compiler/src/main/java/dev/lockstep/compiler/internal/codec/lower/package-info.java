/** Lowers a layout to the routines that read and write it. */
@NullMarked
package dev.lockstep.compiler.internal.codec.lower;

import org.jspecify.annotations.NullMarked;
