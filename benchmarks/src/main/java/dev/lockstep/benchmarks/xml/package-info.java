/** Every event of an XML document. */
@NullMarked
package dev.lockstep.benchmarks.xml;

import org.jspecify.annotations.NullMarked;
