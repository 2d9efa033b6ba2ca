/** Reads the files of an XML Schema into XSOM's model. */
@NullMarked
package dev.lockstep.cli.bind.read;

import org.jspecify.annotations.NullMarked;
