/** A parser as blocks of simple steps. Every decision about speed is recorded here, and the back ends only print it. */
@NullMarked
package dev.lockstep.compiler.internal.plan;

import org.jspecify.annotations.NullMarked;
