/** For the command: what the DOM lacks. */
@NullMarked
package dev.lockstep.xml.tools.internal;

import org.jspecify.annotations.NullMarked;
