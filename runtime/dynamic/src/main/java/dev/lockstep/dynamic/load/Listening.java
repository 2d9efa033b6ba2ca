package dev.lockstep.dynamic.load;

import dev.lockstep.Piece;
import dev.lockstep.Verdict;
import dev.lockstep.compiler.internal.model.Declarations;
import dev.lockstep.dynamic.DynamicParser;
import dev.lockstep.dynamic.ParserListener;
import dev.lockstep.dynamic.bytecode.Handles;
import dev.lockstep.dynamic.bytecode.HiddenParserClass;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/** Binds every hook and span of a class to a user object that is a {@link ParserListener}. */
final class Listening {
    private Listening() {}

    static void bind(HiddenParserClass type, Declarations declared) {
        MethodType plain = MethodType.methodType(void.class, String.class, Object.class, Object.class);
        MethodHandle hook = find("hook", plain);
        MethodHandle pausable = find("pausableHook", plain.changeReturnType(Verdict.class));
        MethodHandle span = find("span", plain.appendParameterTypes(Piece.class));
        declared.hooks()
                .forEach(name -> type.bind(name, (declared.pausable().contains(name) ? pausable : hook).bindTo(name)));
        declared.spans().forEach(name -> type.bind(name, span.bindTo(name)));
    }

    private static MethodHandle find(String name, MethodType type) {
        return Handles.link(() -> MethodHandles.lookup().findStatic(Listening.class, name, type));
    }

    static void hook(String name, Object parser, Object listener) {
        ((ParserListener) listener).hook(name, (DynamicParser) parser);
    }

    static Verdict pausableHook(String name, Object parser, Object listener) {
        return ((ParserListener) listener).pausableHook(name, (DynamicParser) parser);
    }

    static void span(String name, Object parser, Object listener, Piece piece) {
        ((ParserListener) listener).span(name, piece, (DynamicParser) parser);
    }
}
