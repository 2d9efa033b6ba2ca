/** For other Lockstep modules: inputs whose XML is made on demand from something else. */
@NullMarked
package dev.lockstep.xml.internal.produce;

import org.jspecify.annotations.NullMarked;
