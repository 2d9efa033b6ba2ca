/** Prints the compiler's subset of Java, for parsers and for messages. */
@NullMarked
package dev.lockstep.processor.code;

import org.jspecify.annotations.NullMarked;
