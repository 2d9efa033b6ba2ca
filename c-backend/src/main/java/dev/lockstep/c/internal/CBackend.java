package dev.lockstep.c.internal;

import dev.lockstep.c.internal.message.MessagePrinter;
import dev.lockstep.c.internal.options.COptions;
import dev.lockstep.c.internal.options.COptions.Flag;
import dev.lockstep.c.internal.parser.HeaderPrinter;
import dev.lockstep.c.internal.parser.SourcePrinter;
import dev.lockstep.c.internal.parser.Unit;
import dev.lockstep.c.internal.xml.XmlHeaderPrinter;
import dev.lockstep.c.internal.xml.XmlLayout;
import dev.lockstep.c.internal.xml.XmlSourcePrinter;
import dev.lockstep.c.internal.xml.XmlWriterPrinter;
import dev.lockstep.compiler.internal.Compiler;
import dev.lockstep.compiler.internal.Messages;
import dev.lockstep.compiler.internal.binding.XmlBinding;
import dev.lockstep.compiler.internal.codec.Codec;
import dev.lockstep.compiler.internal.message.Layout;
import dev.lockstep.compiler.internal.model.Program;
import dev.lockstep.compiler.internal.plan.Plan;
import java.util.Map;

/** Turns a checked grammar into C. */
public final class CBackend {
    private CBackend() {}

    /**
     * Compiles the grammar and prints it.
     *
     * @throws dev.lockstep.compiler.internal.source.GrammarException if the grammar is ambiguous or too large
     * @throws IllegalArgumentException with a message for the user, if the grammar needs an option that is off, or its
     *     names clash in C
     */
    public static CFiles generate(Program program, COptions options) {
        if (program.usesEnd() && !options.has(Flag.EOF_SUPPORT)) {
            throw new IllegalArgumentException("the grammar matches 'end', which needs the option eof-support");
        }
        if (!program.declarations().yieldCodes().isEmpty() && !options.has(Flag.YIELD_SUPPORT)) {
            throw new IllegalArgumentException("the grammar has yield codes, which need the option yield-support");
        }
        if (!program.declarations().pausable().isEmpty() && !options.has(Flag.YIELD_SUPPORT)) {
            throw new IllegalArgumentException("the grammar has pausable hooks, which need the option yield-support");
        }
        return print(Compiler.plan(program, options.compilerOptions()), options);
    }

    /**
     * Prints a binding as {@code name.h} and {@code name.c}, which need the files of {@link #xmlSupport} beside them.
     *
     * @param shape {@code LOOP} for a small reader, {@code THREADED} for a fast one
     * @throws IllegalArgumentException with a message for the user, if C cannot hold the binding
     */
    public static CFiles generate(XmlBinding binding, String name, Plan.Shape shape) {
        XmlLayout layout = new XmlLayout(binding, name);
        boolean fast = shape == Plan.Shape.THREADED;
        return new CFiles(
                name,
                XmlHeaderPrinter.print(layout, fast),
                XmlSourcePrinter.print(layout, fast) + XmlWriterPrinter.define(layout));
    }

    /**
     * Prints a message as {@code name.h} and {@code name.c}, which need nothing else. Of the options it takes the name, the
     * shape, and the flags for the header's guards and for packed enums.
     *
     * @throws IllegalArgumentException with a message for the user, if C cannot hold the message
     */
    public static CFiles generate(Layout layout, COptions options) {
        Codec.Shape shape = options.shape() == Plan.Shape.THREADED ? Codec.Shape.FAST : Codec.Shape.SMALL;
        MessagePrinter.Printed printed = MessagePrinter.print(Messages.lower(layout, shape), options);
        return new CFiles(options.name(), printed.header(), printed.source());
    }

    /** The texts of the files that XML bindings share, by file name. Those of the fast shape include the small one's. */
    public static Map<String, String> xmlSupport(Plan.Shape shape) {
        return XmlSupport.files(shape == Plan.Shape.THREADED);
    }

    /** Prints a plan that was made with {@link COptions#compilerOptions}. */
    public static CFiles print(Plan plan, COptions options) {
        Unit unit = Unit.of(plan, options);
        return new CFiles(options.name(), HeaderPrinter.print(unit), SourcePrinter.print(unit));
    }
}
