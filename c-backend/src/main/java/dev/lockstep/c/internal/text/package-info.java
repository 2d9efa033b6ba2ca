/** The spelling of C: lines, literals, reserved words and sizes. */
@NullMarked
package dev.lockstep.c.internal.text;

import org.jspecify.annotations.NullMarked;
