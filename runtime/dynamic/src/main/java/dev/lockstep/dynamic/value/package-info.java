/** Makes the views and the immutable values of structs at run time, for any format. */
@NullMarked
package dev.lockstep.dynamic.value;

import org.jspecify.annotations.NullMarked;
