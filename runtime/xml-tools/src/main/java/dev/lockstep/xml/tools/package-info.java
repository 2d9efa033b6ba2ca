/** What is done with XML beside parsing it. Nothing here opens an external resource except through a resolver. */
@NullMarked
package dev.lockstep.xml.tools;

import org.jspecify.annotations.NullMarked;
