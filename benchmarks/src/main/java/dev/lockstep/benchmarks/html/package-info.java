/** Building the tree of an HTML page. */
@NullMarked
package dev.lockstep.benchmarks.html;

import org.jspecify.annotations.NullMarked;
