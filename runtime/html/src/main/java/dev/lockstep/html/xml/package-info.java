/** Trees as XML: SAX events, a DOM, and text for Lockstep's XML parser. */
@NullMarked
package dev.lockstep.html.xml;

import org.jspecify.annotations.NullMarked;
