/** What a caller can ask of the compiler. */
@NullMarked
package dev.lockstep.compiler.internal.options;

import org.jspecify.annotations.NullMarked;
