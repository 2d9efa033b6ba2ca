/** Makes values and inputs for a message, and runs its codecs on the JVM and in C. */
@NullMarked
package dev.lockstep.workbench.message;

import org.jspecify.annotations.NullMarked;
