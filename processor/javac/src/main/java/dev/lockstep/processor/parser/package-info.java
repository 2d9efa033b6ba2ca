/** Prints a plan as the fields and methods of a Java class. */
@NullMarked
package dev.lockstep.processor.parser;

import org.jspecify.annotations.NullMarked;
