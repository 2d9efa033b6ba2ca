/** Messages and parsers in a Netty pipeline. Start from {@link dev.lockstep.netty.ParserDecoder}. */
@NullMarked
package dev.lockstep.netty;

import org.jspecify.annotations.NullMarked;
