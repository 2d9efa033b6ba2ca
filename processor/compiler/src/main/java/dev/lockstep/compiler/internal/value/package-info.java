/** What a typed record holds: scalars, structs, choices, optionals and lists. It knows nothing of any format. */
@NullMarked
package dev.lockstep.compiler.internal.value;

import org.jspecify.annotations.NullMarked;
