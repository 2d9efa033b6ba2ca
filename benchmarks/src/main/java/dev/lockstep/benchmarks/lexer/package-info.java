/** Short tokens: a lexer for Java source. */
@NullMarked
package dev.lockstep.benchmarks.lexer;

import org.jspecify.annotations.NullMarked;
