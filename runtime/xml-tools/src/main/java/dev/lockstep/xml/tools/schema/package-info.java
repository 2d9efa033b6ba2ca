/** Connects the validators of XML Schema and RELAX NG to the parser. */
@NullMarked
package dev.lockstep.xml.tools.schema;

import org.jspecify.annotations.NullMarked;
