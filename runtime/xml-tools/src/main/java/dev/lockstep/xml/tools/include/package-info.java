/** XInclude, as a stream. */
@NullMarked
package dev.lockstep.xml.tools.include;

import org.jspecify.annotations.NullMarked;
