/** For other Lockstep modules: what it means for an error that a resolver left something unread. */
@NullMarked
package dev.lockstep.xml.internal.resolve;

import org.jspecify.annotations.NullMarked;
