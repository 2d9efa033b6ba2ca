/** What a workload is made of: its input, its contestants, how they are built, and its goals. */
@NullMarked
package dev.lockstep.benchmarks.work;

import org.jspecify.annotations.NullMarked;
