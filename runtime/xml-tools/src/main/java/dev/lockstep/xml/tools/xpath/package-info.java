/** Runs Saxon's XPath on a DOM. */
@NullMarked
package dev.lockstep.xml.tools.xpath;

import org.jspecify.annotations.NullMarked;
