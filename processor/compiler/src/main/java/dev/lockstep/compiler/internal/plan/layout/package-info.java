/** Writes a machine's basic blocks, orders them, and cuts them into methods. */
@NullMarked
package dev.lockstep.compiler.internal.plan.layout;

import org.jspecify.annotations.NullMarked;
