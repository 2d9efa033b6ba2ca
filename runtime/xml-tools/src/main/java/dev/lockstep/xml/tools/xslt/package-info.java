/** Runs Saxon's XSLT on what our parser reads. */
@NullMarked
package dev.lockstep.xml.tools.xslt;

import org.jspecify.annotations.NullMarked;
