package dev.lockstep.dynamic;

import dev.lockstep.compiler.internal.mirror.Fault;
import dev.lockstep.dynamic.load.Messages;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** Where a registry gets each version of a grammar or a message. */
sealed interface Origin {
    /** The observer is told of each path before it is looked at. */
    Compiled compile(GrammarCompiler compiler, String name, Consumer<Path> observer);

    record Text(String text, Compiled.Kind kind) implements Origin {
        @Override
        public Compiled compile(GrammarCompiler compiler, String name, Consumer<Path> observer) {
            return kind == Compiled.Kind.GRAMMAR
                    ? new Compiled.OfGrammar(compiler.observedBy(observer).compile(name, text))
                    : new Compiled.OfMessage(compiler.observedBy(observer).compileMessage(name, text));
        }
    }

    record File(Path file, Compiled.Kind kind) implements Origin {
        @Override
        public Compiled compile(GrammarCompiler compiler, String name, Consumer<Path> observer) {
            observer.accept(file);
            return kind == Compiled.Kind.GRAMMAR
                    ? new Compiled.OfGrammar(compiler.observedBy(observer).compile(file))
                    : new Compiled.OfMessage(compiler.observedBy(observer).compileMessage(file));
        }
    }

    /** The file that has the grammar's name and a grammar's extension. It may hold messages. */
    record Folder(Path folder) implements Origin {
        static final List<String> EXTENSIONS = List.of(".lockstep", ".nmfu");

        List<Path> candidates(String name) {
            return EXTENSIONS.stream()
                    .map(extension -> folder.resolve(name + extension))
                    .toList();
        }

        @Override
        public Compiled compile(GrammarCompiler compiler, String name, Consumer<Path> observer) {
            List<Path> candidates = candidates(name);
            candidates.forEach(observer);
            List<Path> files = candidates.stream().filter(Files::exists).toList();
            if (files.size() > 1) {
                String both = "both " + files.get(0) + " and " + files.get(1) + " would be called '" + name + "'";
                throw new InvalidGrammarException(List.of(Messages.about(name, Fault.Tag.FILE, both, "Rename one.")));
            }
            return compiler.observedBy(observer).compileEither((files.isEmpty() ? candidates : files).get(0));
        }
    }
}
