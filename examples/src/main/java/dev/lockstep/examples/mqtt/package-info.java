/** The control packets of MQTT 3.1.1, as a grammar that streams them and as a message. */
@NullMarked
package dev.lockstep.examples.mqtt;

import org.jspecify.annotations.NullMarked;
