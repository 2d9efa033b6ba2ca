/** Times the contestants of a workload in turns, each in a process of its own, and reports the ratios. */
@NullMarked
package dev.lockstep.benchmarks.harness;

import org.jspecify.annotations.NullMarked;
