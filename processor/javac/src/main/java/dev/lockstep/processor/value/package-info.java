/** Prints the immutable values, the views and the builders of structs, for any format. They need only the core library. */
@NullMarked
package dev.lockstep.processor.value;

import org.jspecify.annotations.NullMarked;
