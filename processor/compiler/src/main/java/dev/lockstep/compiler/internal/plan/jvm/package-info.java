/** Lowers a plan to the methods of a JVM class, which Java source and bytecode both print. */
@NullMarked
package dev.lockstep.compiler.internal.plan.jvm;

import org.jspecify.annotations.NullMarked;
