/**
 * A user's Java types, described in one way whether a compiler or reflection has read them, and the faults found in them.
 * A reader extends {@link dev.lockstep.compiler.internal.mirror.JavaClass} and copies what is written. All that follows
 * from Java's rules, such as inheritance and visibility, is worked out here, so that the readers cannot disagree on it.
 */
@NullMarked
package dev.lockstep.compiler.internal.mirror;

import org.jspecify.annotations.NullMarked;
