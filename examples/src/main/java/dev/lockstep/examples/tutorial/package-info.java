/** The message and the grammars of the tutorial. */
@NullMarked
package dev.lockstep.examples.tutorial;

import org.jspecify.annotations.NullMarked;
