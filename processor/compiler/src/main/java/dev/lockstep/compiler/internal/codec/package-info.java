/** The reader and the writer of a message as routines of general steps, which the back ends only print. */
@NullMarked
package dev.lockstep.compiler.internal.codec;

import org.jspecify.annotations.NullMarked;
