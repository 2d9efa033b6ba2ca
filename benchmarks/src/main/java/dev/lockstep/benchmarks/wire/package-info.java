/** Binary messages, read and written. */
@NullMarked
package dev.lockstep.benchmarks.wire;

import org.jspecify.annotations.NullMarked;
