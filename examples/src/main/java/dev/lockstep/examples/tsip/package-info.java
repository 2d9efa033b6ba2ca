/** TSIP, the binary protocol of Trimble's GPS receivers. */
@NullMarked
package dev.lockstep.examples.tsip;

import org.jspecify.annotations.NullMarked;
