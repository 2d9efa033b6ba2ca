/** What a grammar means, told a second time with none of the compiler's passes. */
@NullMarked
package dev.lockstep.workbench.grammar.oracle;

import org.jspecify.annotations.NullMarked;
