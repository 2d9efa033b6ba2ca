/** Makes the codecs of messages: for a user's types, and for generic values. */
@NullMarked
package dev.lockstep.dynamic.message;

import org.jspecify.annotations.NullMarked;
