/** Rewrites a broken document as a well-formed one, while it is read. */
@NullMarked
package dev.lockstep.xml.tools.recover;

import org.jspecify.annotations.NullMarked;
