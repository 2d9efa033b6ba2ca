/** Compares the Java of a grammar, a message or a binding with its C, and shrinks a difference. */
@NullMarked
package dev.lockstep.workbench.twins;

import org.jspecify.annotations.NullMarked;
