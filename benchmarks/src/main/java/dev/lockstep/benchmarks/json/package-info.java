/** Every event of a JSON text. */
@NullMarked
package dev.lockstep.benchmarks.json;

import org.jspecify.annotations.NullMarked;
