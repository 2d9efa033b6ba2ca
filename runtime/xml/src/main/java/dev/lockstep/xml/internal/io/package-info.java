/** For other Lockstep modules: the bytes behind an input, and the safe replacement of a file. */
@NullMarked
package dev.lockstep.xml.internal.io;

import org.jspecify.annotations.NullMarked;
