/** The C binder beside Expat and pugixml, on documents of many formats. */
@NullMarked
package dev.lockstep.benchmarks.binder;

import org.jspecify.annotations.NullMarked;
