/** For other Lockstep modules that write XML: what the parser will accept. */
@NullMarked
package dev.lockstep.xml.internal.wellformed;

import org.jspecify.annotations.NullMarked;
