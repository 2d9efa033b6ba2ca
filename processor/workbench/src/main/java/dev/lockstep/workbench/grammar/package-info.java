/** Makes inputs for a grammar, and runs its parsers on the JVM and in C. */
@NullMarked
package dev.lockstep.workbench.grammar;

import org.jspecify.annotations.NullMarked;
