package dev.lockstep.c.internal;

import dev.lockstep.c.internal.message.Names;
import dev.lockstep.c.internal.options.COptions;
import dev.lockstep.c.internal.parser.Identifiers;
import dev.lockstep.c.internal.value.StructLayout;
import dev.lockstep.c.internal.xml.XmlLayout;
import dev.lockstep.compiler.internal.binding.XmlBinding;
import dev.lockstep.compiler.internal.codec.Codec;
import dev.lockstep.compiler.internal.model.Declarations;
import dev.lockstep.compiler.internal.model.Output;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What generated C calls the members of its structs, for a program that writes C to call it. */
public final class CMembers {
    private CMembers() {}

    public static Map<Output, String> ofOutputs(Declarations declarations, COptions options) {
        Identifiers names = new Identifiers(declarations, options);
        return declarations.outputs().stream().collect(Collectors.toMap(output -> output, names::member));
    }

    public static StructLayout of(Codec codec, String name) {
        return new Names(codec, name).values();
    }

    public static List<String> ofInputs(Codec codec, String name) {
        return new Names(codec, name).inputs();
    }

    public static StructLayout of(XmlBinding binding, String name) {
        return new XmlLayout(binding, name).values();
    }
}
