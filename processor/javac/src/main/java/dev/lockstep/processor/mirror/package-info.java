/** Reads the user's types from a Java compiler, and works around what javac and ecj do differently. */
@NullMarked
package dev.lockstep.processor.mirror;

import org.jspecify.annotations.NullMarked;
