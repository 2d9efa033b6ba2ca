/** The head of an HTTP request. */
@NullMarked
package dev.lockstep.benchmarks.head;

import org.jspecify.annotations.NullMarked;
