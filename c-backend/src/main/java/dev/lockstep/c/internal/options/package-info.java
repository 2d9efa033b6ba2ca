/** What a caller can ask of a C parser. */
@NullMarked
package dev.lockstep.c.internal.options;

import org.jspecify.annotations.NullMarked;
