package dev.lockstep.cli.declared;

import dev.lockstep.annotations.Grammar;
import dev.lockstep.annotations.Message;
import dev.lockstep.annotations.XmlBinding;
import java.lang.annotation.Annotation;
import java.util.List;

/** What a command can work on. */
public enum Wanted {
    GRAMMAR("grammar", "grammars"),
    MESSAGE("message", "messages"),
    DRAWING("grammar or message", "grammars or messages"),
    ANY("grammar, message or binding", "grammars, messages or bindings"),
    /** Any of the three, checked for C too. */
    FOR_C("grammar, message or binding", "grammars, messages or bindings");

    final String one;
    final String several;

    Wanted(String one, String several) {
        this.one = one;
        this.several = several;
    }

    List<Class<? extends Annotation>> annotations() {
        return switch (this) {
            case GRAMMAR -> List.of(Grammar.class);
            case MESSAGE -> List.of(Message.class);
            case DRAWING -> List.of(Grammar.class, Message.class);
            case ANY, FOR_C -> List.of(Grammar.class, Message.class, XmlBinding.class);
        };
    }
}
