/** Saxon as XPath and XSLT use it: shut off from the outside, and with the answers of version 1.0 where that is asked for. */
@NullMarked
package dev.lockstep.xml.tools.saxon;

import org.jspecify.annotations.NullMarked;
