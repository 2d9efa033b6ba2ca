/** Finds the text of a grammar, and the files that it includes, at run time. */
@NullMarked
package dev.lockstep.dynamic.source;

import org.jspecify.annotations.NullMarked;
