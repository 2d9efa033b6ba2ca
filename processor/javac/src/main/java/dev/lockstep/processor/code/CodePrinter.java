package dev.lockstep.processor.code;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.lockstep.compiler.internal.model.Operator;
import dev.lockstep.compiler.internal.plan.jvm.JvmClass;
import dev.lockstep.compiler.internal.plan.jvm.JvmClass.Packing;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Binary;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Call;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Cast;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Compare;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Conditional;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Element;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.EnumConstant;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Hook;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.InstanceOf;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Literal;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Local;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Logical;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Member;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Not;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Null;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Self;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Static;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Text;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Virtual;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Widened;
import dev.lockstep.compiler.internal.plan.jvm.JvmStatement;
import java.lang.constant.ClassDesc;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** Prints methods, statements and expressions. A long line may be broken before an operator or after a comma. */
public final class CodePrinter {
    public static final ClassName TABLES = ClassName.get("dev.lockstep.generated", "Tables");

    private static final int LABELS_PER_LINE = 3;

    private final Names names;
    private final Function<String, CodeBlock> hookCall;

    public CodePrinter(Names names, Function<String, CodeBlock> hookCall) {
        this.names = names;
        this.hookCall = hookCall;
    }

    public MethodSpec method(JvmClass.Method method) {
        MethodSpec.Builder spec = MethodSpec.methodBuilder(names.method(method.access(), method.name()))
                .returns(names.of(method.result()));
        switch (method.access()) {
            case INHERITED -> spec.addAnnotation(Override.class).addModifiers(Modifier.PROTECTED);
            case PRIVATE -> spec.addModifiers(Modifier.PRIVATE);
            case PRIVATE_STATIC -> spec.addModifiers(Modifier.PRIVATE, Modifier.STATIC);
        }
        method.parameters().forEach(parameter -> spec.addParameter(names.of(parameter.type()), names.of(parameter)));
        CodeBlock.Builder code = CodeBlock.builder();
        method.locals().stream()
                .collect(Collectors.groupingBy(
                        Local::type, LinkedHashMap::new, Collectors.mapping(this::print, CodeBlock.joining(",$W"))))
                .forEach((type, locals) -> code.add("$T $L;\n", names.of(type), locals));
        print(method.body(), code);
        return spec.addCode(code.build()).build();
    }

    public FieldSpec constant(JvmClass.Constant data) {
        TypeName type = names.of(data.member().type());
        CodeBlock pieces = JavaLiterals.pieces(data.packed());
        CodeBlock unpacked =
                switch (data.packing()) {
                    case BYTES, CHARS, INTS, LONGS ->
                        CodeBlock.of("$T.$L($L)", TABLES, data.packing().name().toLowerCase(Locale.ROOT), pieces);
                    case KEYWORDS, CASELESS_KEYWORDS ->
                        CodeBlock.of("$T.of($L,$L)", type, data.packing() == Packing.CASELESS_KEYWORDS, pieces);
                };
        return FieldSpec.builder(type, names.of(data.member()), Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .initializer(unpacked)
                .build();
    }

    private void print(List<JvmStatement> body, CodeBlock.Builder code) {
        body.forEach(statement -> print(statement, code));
    }

    private void print(JvmStatement statement, CodeBlock.Builder code) {
        if (statement instanceof JvmStatement.Assign assign) {
            code.add("$L;\n", assignment(assign.target(), assign.value()));
        } else if (statement instanceof JvmStatement.Perform perform) {
            code.add("$L;\n", print(perform.call()));
        } else if (statement instanceof JvmStatement.If test) {
            branch(test, code);
        } else if (statement instanceof JvmStatement.While loop) {
            code.add(loop.label().isEmpty() ? "" : loop.label() + ": ").add("while ($L) ", print(loop.condition()));
            braced(loop.body(), code).add("\n");
        } else if (statement instanceof JvmStatement.Labelled block) {
            labelled(block, code);
        } else if (statement instanceof JvmStatement.Switch choice) {
            choose(choice, code);
        } else if (statement instanceof JvmStatement.Comment comment) {
            code.add(JavaLiterals.comment(comment.text()));
        } else if (statement instanceof JvmStatement.Break leave) {
            code.add("$L;\n", ("break " + leave.label()).strip());
        } else if (statement instanceof JvmStatement.Continue again) {
            code.add("$L;\n", ("continue " + again.label()).strip());
        } else {
            JvmStatement.Return leave = (JvmStatement.Return) statement;
            code.add("return $L;", print(leave.value()));
            code.add(
                    leave.note().isEmpty()
                            ? CodeBlock.of("\n")
                            : CodeBlock.of("$W$L", JavaLiterals.comment(leave.note())));
        }
    }

    private CodeBlock assignment(JvmExpr target, JvmExpr value) {
        if (!(value instanceof Binary change) || !change.left().equals(target)) {
            return CodeBlock.of("$L = $L", print(target), print(value));
        }
        return change.operator() == Operator.ADD && change.right() instanceof Literal step && step.value() == 1
                ? CodeBlock.of("$L++", print(target))
                : CodeBlock.of("$L $L= $L", print(target), symbol(change), print(change.right()));
    }

    private void branch(JvmStatement.If test, CodeBlock.Builder code) {
        code.add("if ($L)", print(test.condition()));
        JvmStatement first = test.then().size() == 1 && test.otherwise().isEmpty()
                ? test.then().get(0)
                : test;
        if (first instanceof JvmStatement.Jump || first instanceof JvmStatement.Switch) {
            print(first, code.add(first instanceof JvmStatement.Jump ? "$W" : " "));
        } else if (test.otherwise().size() == 1 && test.otherwise().get(0) instanceof JvmStatement.If next) {
            braced(test.then(), code.add(" ")).add(" else ");
            branch(next, code);
        } else {
            braced(test.then(), code.add(" "));
            (test.otherwise().isEmpty() ? code : braced(test.otherwise(), code.add(" else "))).add("\n");
        }
    }

    /** The blocks that stand for the targets of jumps all open together, at one level, since there may be dozens. */
    private void labelled(JvmStatement.Labelled outermost, CodeBlock.Builder code) {
        if (!outermost.isJumpTarget()) {
            braced(outermost.body(), code.add("$L: ", outermost.label())).add("\n");
            return;
        }
        Deque<JvmStatement.Labelled> open = new ArrayDeque<>(List.of(outermost));
        while (open.element().body().get(0) instanceof JvmStatement.Labelled inner && inner.isJumpTarget()) {
            code.add("$L: {$L", open.element().label(), open.size() % LABELS_PER_LINE == 0 ? "\n" : " ");
            open.push(inner);
        }
        code.add("$L: {\n", open.element().label());
        int printed = 0;
        for (JvmStatement.Labelled block : open) {
            print(block.body().subList(printed, block.body().size()), code);
            code.add("} // break $L comes here\n", block.label());
            printed = 1;
        }
    }

    private void choose(JvmStatement.Switch choice, CodeBlock.Builder code) {
        code.beginControlFlow("switch ($L)", print(choice.value()));
        // Only with arrows does an arm end by itself.
        boolean arrows =
                choice.arms().stream().anyMatch(arm -> !arm.body().isEmpty() && !JvmStatement.endsInJump(arm.body()));
        for (JvmStatement.Arm arm : choice.arms()) {
            code.add(arm.values().isEmpty() ? CodeBlock.of("default") : CodeBlock.of("case $L", list(arm.values())));
            code.add(arrows ? " -> " : ":");
            if (arrows) {
                braced(arm.body(), code).add("\n");
            } else if (arm.body().size() <= 1) {
                print(
                        arm.body().isEmpty()
                                ? new JvmStatement.Break("")
                                : arm.body().get(0),
                        code.add("$W"));
            } else {
                print(arm.body(), code.add("\n").indent());
                code.unindent();
            }
        }
        code.endControlFlow();
    }

    private CodeBlock.Builder braced(List<JvmStatement> body, CodeBlock.Builder code) {
        print(body, code.add("{\n").indent());
        return code.unindent().add("}");
    }

    public CodeBlock print(JvmExpr expr) {
        if (expr instanceof Local local) {
            return CodeBlock.of("$L", names.of(local));
        } else if (expr instanceof Member member) {
            return CodeBlock.of("$L", names.of(member));
        } else if (expr instanceof Literal literal) {
            return CodeBlock.of("$L", literal(literal));
        } else if (expr instanceof Text text) {
            return CodeBlock.of("$L", JavaLiterals.string(text.value()));
        } else if (expr instanceof EnumConstant constant) {
            return CodeBlock.of("$T.$L", names.of(constant.type()), constant.name());
        } else if (expr instanceof Element element) {
            return CodeBlock.of("$L[$L]", print(element.array()), print(element.index()));
        } else if (expr instanceof Call call) {
            return CodeBlock.of(
                    "$L($L)",
                    callee(call),
                    call.arguments().stream().map(this::print).collect(CodeBlock.joining(", ")));
        } else if (expr instanceof JvmExpr.New made) {
            return CodeBlock.of(
                    "new $T($L)",
                    names.of(made.type()),
                    made.arguments().stream().map(this::erased).collect(CodeBlock.joining(",$W")));
        } else if (expr instanceof Hook hook) {
            return hookCall.apply(hook.name());
        } else if (expr instanceof Cast cast) {
            return CodeBlock.of("($T) $L", names.of(cast.type()), operand(cast.operand()));
        } else if (expr instanceof Widened widened) {
            return print(widened.operand());
        } else if (expr instanceof Null) {
            return CodeBlock.of("null");
        } else if (expr instanceof InstanceOf test) {
            return CodeBlock.of("$L instanceof $T", operand(test.operand()), names.of(test.tested()));
        } else if (expr instanceof Not not) {
            return CodeBlock.of("!$L", operand(not.operand()));
        } else if (expr instanceof Conditional choice) {
            String form = choice.yes() instanceof Literal ? "$L ? $L : $L" : "$L$>$>\n? $L\n: $L$<$<";
            return CodeBlock.of(form, condition(choice.condition()), print(choice.yes()), print(choice.no()));
        } else if (expr instanceof Binary flip
                && flip.operator() == Operator.XOR
                && flip.right() instanceof Literal mask
                && mask.value() == -1) {
            return CodeBlock.of("~$L", operand(flip.left()));
        } else if (expr instanceof Binary binary) {
            boolean chained =
                    binary.left() instanceof Binary left && symbol(left).equals(symbol(binary));
            return infix(
                    chained ? print(binary.left()) : operand(binary.left()), symbol(binary), operand(binary.right()));
        } else if (expr instanceof Compare compare) {
            return CodeBlock.of(
                    "$L $L $L", side(compare.left()), compare.relation().symbol(), side(compare.right()));
        }
        Logical logical = (Logical) expr;
        return infix(
                condition(logical.left(), logical), logical.isAnd() ? "&&" : "||", condition(logical.right(), logical));
    }

    /** A variable of a generic type has wildcards, which no parameter with other arguments would take. */
    private CodeBlock erased(JvmExpr expr) {
        return names.of(expr.type()) instanceof ParameterizedTypeName
                ? CodeBlock.of("($T) $L", raw(expr.type()), operand(expr))
                : print(expr);
    }

    private TypeName raw(ClassDesc type) {
        TypeName name = names.of(type);
        return name instanceof ParameterizedTypeName generic ? generic.rawType() : name;
    }

    private CodeBlock callee(Call call) {
        if (call.callee() instanceof Self access) {
            return CodeBlock.of("$L", names.method(access, call.name()));
        }
        return call.callee() instanceof Static type
                ? CodeBlock.of("$T.$L", raw(type.owner()), call.name())
                : CodeBlock.of("$L.$L", receiver(((Virtual) call.callee()).receiver()), call.name());
    }

    private CodeBlock receiver(JvmExpr object) {
        return object instanceof Cast ? CodeBlock.of("($L)", print(object)) : operand(object);
    }

    private String literal(Literal literal) {
        return switch (literal.notation()) {
            case NUMBER -> JavaLiterals.number(literal.of(), literal.value());
            case HEX -> "0x" + Long.toHexString(literal.value()) + (literal.of().isWide() ? "L" : "");
            case CODE -> literal.value() < 0 ? "NO_CODE" : Long.toString(literal.value());
            case CHARACTER -> JavaLiterals.ofByte((int) literal.value());
            case BLOCK ->
                names.blocks().isEmpty()
                        ? Long.toString(literal.value())
                        : names.blocks().get((int) literal.value());
        };
    }

    private static String symbol(Binary binary) {
        return binary.unsigned() ? ">>>" : binary.operator().symbol();
    }

    private static CodeBlock infix(CodeBlock left, String symbol, CodeBlock right) {
        return CodeBlock.of("$L$W$L $L", left, symbol, right);
    }

    /** In parentheses if it has an operator of its own, whatever Java's precedence, so that a reader need not know that. */
    private CodeBlock operand(JvmExpr expr) {
        if (expr instanceof Widened widened) {
            return operand(widened.operand());
        }
        boolean compound = expr instanceof Binary
                || expr instanceof InstanceOf
                || expr instanceof Compare
                || expr instanceof Logical
                || expr instanceof Conditional;
        return compound ? CodeBlock.of("($L)", print(expr)) : print(expr);
    }

    private CodeBlock side(JvmExpr expr) {
        return expr instanceof Binary binary && binary.operator() == Operator.SUBTRACT ? print(expr) : operand(expr);
    }

    private CodeBlock condition(JvmExpr expr, Logical around) {
        return expr instanceof Logical inner && inner.isAnd() != around.isAnd() ? operand(expr) : condition(expr);
    }

    private CodeBlock condition(JvmExpr expr) {
        return expr instanceof Conditional ? operand(expr) : print(expr);
    }

    private CodeBlock list(List<Literal> values) {
        return values.stream().map(this::print).collect(CodeBlock.joining(",$W"));
    }
}
