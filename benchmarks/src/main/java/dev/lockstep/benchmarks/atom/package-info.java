/** Binding the entries of Atom feeds, whose values are mostly in elements. */
@NullMarked
package dev.lockstep.benchmarks.atom;

import org.jspecify.annotations.NullMarked;
