/** Turns the records of a binding into elements, and refuses a value that would not read back equal. */
@NullMarked
package dev.lockstep.xml.compose;

import org.jspecify.annotations.NullMarked;
