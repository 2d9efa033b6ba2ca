/** The characters of an input with their positions, for text that is not well-formed XML. */
@NullMarked
package dev.lockstep.xml.tools.text;

import org.jspecify.annotations.NullMarked;
