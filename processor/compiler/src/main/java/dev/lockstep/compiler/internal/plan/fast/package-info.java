/** Finds where a machine can take many bytes at once: runs, literals and keywords. */
@NullMarked
package dev.lockstep.compiler.internal.plan.fast;

import org.jspecify.annotations.NullMarked;
