/** The classes behind run-time values, for any format. Serialised values name them, so they keep this package and their fields. */
@NullMarked
package dev.lockstep.dynamic.xml;

import org.jspecify.annotations.NullMarked;
