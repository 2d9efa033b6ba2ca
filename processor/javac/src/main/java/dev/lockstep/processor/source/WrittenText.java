package dev.lockstep.processor.source;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.VariableElement;

/** Where in the Java source each character of a constant string was written: in literals, or in the constants that it joins. */
public final class WrittenText {
    /** Javac joins neighbouring literals into one tree, so comments can lie within one. */
    private static final Pattern OPENING = Pattern.compile("//.*|/\\*(?s:.*?)\\*/|(?<quotes>\"\"\")\\h*\\R|\"");

    private static final Pattern CHARACTER = Pattern.compile(
            "\\\\u+(?<hex>\\p{XDigit}{4})|\\\\(?<octal>[0-3][0-7]{2}|[0-7]{1,2})|\\\\(?<escaped>\r\n|.)|\r\n|.",
            Pattern.DOTALL);

    private record Letter(char value, Caret caret, boolean isSpaceEscape) {}

    private final List<Letter> letters;

    private WrittenText(List<Letter> letters) {
        this.letters = letters;
    }

    /** Empty if an annotation's {@code value} has no source, or that cannot be followed to the value that javac gave. */
    static Optional<WrittenText> of(
            ProcessingEnvironment javac, Element owner, AnnotationMirror annotation, String value) throws IOException {
        Trees trees = Trees.instance(javac);
        TreePath path = trees.getPath(owner, annotation);
        List<Letter> written = new ArrayList<>();
        if (path != null && path.getLeaf() instanceof AnnotationTree tree) {
            for (Tree argument : tree.getArguments()) {
                TreePath inner = new TreePath(path, argument);
                if (!(argument instanceof AssignmentTree named)) {
                    collect(trees, inner, written);
                } else if (named.getVariable().toString().equals("value")) {
                    collect(trees, new TreePath(inner, named.getExpression()), written);
                }
            }
        }
        // All that is written is in the value, but for the margins of a text block and a byte order mark.
        List<Letter> kept = new ArrayList<>();
        for (Letter letter : written) {
            if (kept.size() < value.length() && letter.value() == value.charAt(kept.size())) {
                kept.add(letter);
            } else if (!Character.isWhitespace(letter.value()) && letter.value() != '\ufeff') {
                return Optional.empty();
            }
        }
        return kept.size() == value.length() && !kept.isEmpty() ? Optional.of(new WrittenText(kept)) : Optional.empty();
    }

    /** The end of the text is shown at its last character. */
    Caret caretAt(int offset) {
        return letters.get(Math.min(offset, letters.size() - 1)).caret();
    }

    Set<Integer> spaceEscapes() {
        return IntStream.range(0, letters.size())
                .filter(offset -> letters.get(offset).isSpaceEscape())
                .boxed()
                .collect(Collectors.toSet());
    }

    private static void collect(Trees trees, TreePath path, List<Letter> out) throws IOException {
        Tree tree = path.getLeaf();
        if (tree instanceof ParenthesizedTree group) {
            collect(trees, new TreePath(path, group.getExpression()), out);
        } else if (tree instanceof BinaryTree sum && tree.getKind() == Tree.Kind.PLUS) {
            collect(trees, new TreePath(path, sum.getLeftOperand()), out);
            collect(trees, new TreePath(path, sum.getRightOperand()), out);
        } else if (tree.getKind() == Tree.Kind.STRING_LITERAL) {
            literals(trees, path, out);
        } else if (tree instanceof LiteralTree literal) {
            standIn(trees, path, literal.getValue(), out);
        } else if (trees.getElement(path) instanceof VariableElement constant && constant.getConstantValue() != null) {
            TreePath declared = constant.getConstantValue() instanceof String ? trees.getPath(constant) : null;
            if (declared != null && declared.getLeaf() instanceof VariableTree field) {
                collect(trees, new TreePath(declared, field.getInitializer()), out);
            } else {
                standIn(trees, path, constant.getConstantValue(), out);
            }
        }
    }

    /** A number, or a constant from a class file, is all at one place. */
    private static void standIn(Trees trees, TreePath path, Object value, List<Letter> out) {
        CompilationUnitTree file = path.getCompilationUnit();
        Caret caret = new Caret(trees, file, (int) trees.getSourcePositions().getStartPosition(file, path.getLeaf()));
        value.toString().chars().forEach(c -> out.add(new Letter((char) c, caret, false)));
    }

    private static void literals(Trees trees, TreePath path, List<Letter> out) throws IOException {
        CompilationUnitTree file = path.getCompilationUnit();
        String source = file.getSourceFile().getCharContent(true).toString();
        int at = (int) trees.getSourcePositions().getStartPosition(file, path.getLeaf());
        int end = (int) trees.getSourcePositions().getEndPosition(file, path.getLeaf());
        Matcher opening = OPENING.matcher(source);
        Matcher character = CHARACTER.matcher(source);
        while (at < end && opening.region(at, end).find()) {
            at = opening.end();
            if (source.charAt(opening.start()) == '"') {
                String closing = opening.group("quotes") == null ? "\"" : "\"\"\"";
                while (!source.startsWith(closing, at) && character.find(at)) {
                    Caret caret = new Caret(trees, file, at);
                    boolean isSpaceEscape = character.group().equals("\\s");
                    meaning(character).chars().forEach(c -> out.add(new Letter((char) c, caret, isSpaceEscape)));
                    at = character.end();
                }
                at += closing.length();
            }
        }
    }

    private static String meaning(Matcher character) {
        if (character.group("hex") != null) {
            return Character.toString(Integer.parseInt(character.group("hex"), 16));
        } else if (character.group("octal") != null || character.group("escaped") != null) {
            return character.group().translateEscapes();
        }
        return character.group().startsWith("\r") ? "\n" : character.group();
    }
}
