/** Validation against a DTD. */
@NullMarked
package dev.lockstep.xml.valid;

import org.jspecify.annotations.NullMarked;
