/** Reads a folder of XML files into a Spark Dataset through a binding. Start at {@code XmlFolder}. */
@NullMarked
package dev.lockstep.examples.spark;

import org.jspecify.annotations.NullMarked;
