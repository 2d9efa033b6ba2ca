/** Finds the text of a grammar, and the files that it includes, during a compilation. */
@NullMarked
package dev.lockstep.processor.source;

import org.jspecify.annotations.NullMarked;
