/** Lowers the routines of a message to methods in the subset of Java that source and bytecode share. */
@NullMarked
package dev.lockstep.compiler.internal.codec.jvm;

import org.jspecify.annotations.NullMarked;
