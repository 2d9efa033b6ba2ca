/** Prints the class of an XML binding. */
@NullMarked
package dev.lockstep.processor.xml;

import org.jspecify.annotations.NullMarked;
