/** Runs the JDK's XPath. */
@NullMarked
package dev.lockstep.xml.tools.xpath;

import org.jspecify.annotations.NullMarked;
