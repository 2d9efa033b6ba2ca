package dev.lockstep.processor.source;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Objects;
import javax.tools.Diagnostic;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** One character of a source file that javac is compiling. */
public record Caret(Trees trees, CompilationUnitTree file, int position) {
    private static final String KEYWORD = "package";

    /** Has javac show a message here, and says whether it could. */
    public boolean print(Diagnostic.Kind kind, String message) {
        try {
            trees.printMessage(kind, message, marker(), file);
            return true;
        } catch (IOException | RuntimeException | LinkageError unsupported) {
            // The running javac may be an IDE's own copy, which takes no tree of the JDK's.
            return false;
        }
    }

    /**
     * Javac points only at trees, and a literal is one tree however long it is. But it takes no more from a tree than its
     * position, so a name at the same position of another text will do. That needs none of its internals.
     */
    private Tree marker() throws IOException {
        String text = KEYWORD + " ".repeat(position - KEYWORD.length()) + "x;";
        JavaFileObject source =
                new SimpleJavaFileObject(URI.create("marker:/Marker.java"), JavaFileObject.Kind.SOURCE) {
                    @Override
                    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                        return text;
                    }
                };
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        JavacTask task = (JavacTask) javac.getTask(null, null, null, List.of("-proc:none"), null, List.of(source));
        return Objects.requireNonNull(task.parse().iterator().next().getPackageName());
    }
}
