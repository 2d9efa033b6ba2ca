/** What generated parsers are built from. It is not for applications, and may change in any release. */
@NullMarked
package dev.lockstep.generated;

import org.jspecify.annotations.NullMarked;
