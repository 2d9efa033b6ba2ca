/** What a layout means, told a second time with none of the lowering. */
@NullMarked
package dev.lockstep.workbench.message.oracle;

import org.jspecify.annotations.NullMarked;
