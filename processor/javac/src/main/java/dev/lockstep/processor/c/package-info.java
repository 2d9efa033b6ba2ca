/** Writes the C that {@code @EmitC} asks for. */
@NullMarked
package dev.lockstep.processor.c;

import org.jspecify.annotations.NullMarked;
