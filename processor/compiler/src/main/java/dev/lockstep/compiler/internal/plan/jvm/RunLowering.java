package dev.lockstep.compiler.internal.plan.jvm;

import static dev.lockstep.compiler.internal.plan.jvm.ExprLowering.LOADED;
import static dev.lockstep.compiler.internal.plan.jvm.ExprLowering.UNLOADED;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.ARITHMETIC;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.BYTE_AT_CURSOR;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.TABLES;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.TRUE;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.WORDS;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.advance;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.binary;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.call;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.cursor;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.give;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.hex;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.number;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.perform;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.remaining;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.set;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.when;
import static dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Local.C;
import static dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Local.END;
import static dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Local.FROM;
import static dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Local.IN;
import static dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Local.P;
import static dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Local.STOP;
import static dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Local.STOPS;
import static dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Local.WORD;
import static java.lang.constant.ConstantDescs.CD_Long;
import static java.lang.constant.ConstantDescs.CD_int;
import static java.lang.constant.ConstantDescs.CD_long;

import dev.lockstep.compiler.internal.model.Buffer;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Exprs;
import dev.lockstep.compiler.internal.model.Operator;
import dev.lockstep.compiler.internal.model.Relation;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.Type;
import dev.lockstep.compiler.internal.plan.Op;
import dev.lockstep.compiler.internal.plan.Plan;
import dev.lockstep.compiler.internal.plan.Scanner;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Binary;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Call;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Cast;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Compare;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Element;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Logical;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Member;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Self;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Lowers runs, and writes the methods that scan for their ends. */
record RunLowering(Plan plan, ActionLowering actions) {
    /** A scanner that cannot test a word at once tests this many bytes for each test of the chunk's end. */
    private static final int UNROLLED = 4;

    private static final String RUN = "run";
    private static final String HEAD = "head";
    private static final String ROW = "row";

    /**
     * Lowers a run, and the code that waits for the byte after it and loads that. A run that ends in its head has that byte
     * already, and jumps past the code.
     */
    List<JvmStatement> lower(Op.Run run, List<JvmStatement> loadNext) {
        List<JvmStatement> rest =
                Stream.concat(whole(run).stream(), loadNext.stream()).toList();
        if (run.unrolled() == 0) {
            return rest;
        }
        return List.of(new JvmStatement.Labelled(
                RUN, false, Stream.concat(Stream.of(head(run)), rest.stream()).toList()));
    }

    /**
     * Takes the first bytes of a run from one word, which is also what it copies. That spares a short field the test of
     * the array's bounds for each byte, and the start of a loop.
     */
    private JvmStatement head(Op.Run run) {
        List<JvmStatement> row = new ArrayList<>();
        for (int i = 0; i < run.unrolled(); i++) {
            JvmExpr shifted = i == 0 ? WORD : new Binary(Operator.SHIFT_RIGHT, true, WORD, number(Byte.SIZE * i));
            JvmExpr next = binary(Operator.AND, new Cast(CD_int, shifted), hex(Type.I32, 0xff));
            row.addAll(step(next, run.scanner(), new JvmStatement.Break(ROW), actions.lower(run.folds())));
        }
        row.addAll(copies(run, "appendWord", WORD, number(run.unrolled())));
        row.add(new JvmStatement.Break(HEAD));
        List<JvmStatement> code = new ArrayList<>(run.copies().isEmpty() ? List.of() : List.of(set(FROM, P)));
        code.add(set(WORD, call(WORDS, "get8", CD_long, IN, P)));
        code.add(new JvmStatement.Labelled(ROW, false, row));
        code.addAll(copies(run, "appendWord", WORD, binary(Operator.SUBTRACT, P, FROM)));
        code.add(new JvmStatement.Break(RUN));
        JvmExpr fits = remaining(END, Relation.AT_LEAST, Long.BYTES);
        for (Expr limit : run.limits()) {
            fits = new Logical(true, fits, LOADED.lower(Exprs.compare(Relation.AT_LEAST, limit, run.unrolled())));
        }
        return new JvmStatement.Labelled(HEAD, false, List.of(when(fits, code)));
    }

    private List<JvmStatement> whole(Op.Run run) {
        List<JvmStatement> code = new ArrayList<>();
        if (!run.copies().isEmpty() || !run.counters().isEmpty()) {
            code.add(set(FROM, P));
        }
        JvmExpr stop = END;
        for (Expr limit : run.limits()) {
            JvmExpr most = LOADED.as(limit.type() == Type.I32 ? Type.I32 : Type.U64, limit);
            code.add(set(STOP, call(ARITHMETIC, "within", CD_int, P, stop, most)));
            stop = STOP;
        }
        if (run.stride().isPresent()) {
            code.add(stride(run.stride().get(), stop));
        }
        if (callsScanner(run)) {
            code.add(scan(run.scanner(), stop));
        } else {
            code.add(run.folds().isEmpty() ? set(P, stop) : bytewise(run.scanner(), stop, actions.lower(run.folds())));
        }
        code.addAll(copies(run, "append", IN, FROM, P, END));
        run.counters().forEach(counter -> code.add(count(counter)));
        return code;
    }

    /** The quick method may spoil stale bytes, so a buffer in which those can be seen does without it. */
    private List<JvmStatement> copies(Op.Run run, String quickMethod, JvmExpr... arguments) {
        List<JvmStatement> code = new ArrayList<>();
        for (Buffer copy : run.copies()) {
            JvmStatement append = plan.indexed().contains(copy)
                    ? perform(Member.of(copy), "appendExactly", IN, FROM, P)
                    : perform(Member.of(copy), quickMethod, arguments);
            code.addAll(actions.terminated(copy, List.of(append)));
        }
        return code;
    }

    /** The scanners that some run calls; the others are in line. */
    List<JvmClass.Method> scanners() {
        return plan.feed().blocks().stream()
                .flatMap(block -> block.ops().stream())
                .flatMap(
                        op -> op instanceof Op.Run run && callsScanner(run) ? Stream.of(run.scanner()) : Stream.empty())
                .distinct()
                .flatMap(RunLowering::methods)
                .toList();
    }

    private static boolean callsScanner(Op.Run run) {
        return run.folds().isEmpty() && !run.scanner().accepts().equals(Exprs.TRUE);
    }

    /** A run over a few bytes, such as blanks, is most often of none or one. */
    private static boolean isOftenEmpty(Scanner scanner) {
        return scanner.bytes().size() < Long.BYTES && scanner.sequences().isEmpty();
    }

    /** A test for an empty run at each place is profiled apart from the others. */
    private static JvmStatement scan(Scanner scanner, JvmExpr stop) {
        String name = name("scan", scanner);
        JvmExpr begins = new Logical(true, new Compare(Relation.LESS, P, stop), UNLOADED.lower(scanner.accepts()));
        return isOftenEmpty(scanner)
                ? when(begins, set(P, callScanner(name, cursor(1), stop)))
                : set(P, callScanner(name, P, stop));
    }

    private JvmStatement stride(Op.Stride stride, JvmExpr stop) {
        JvmExpr fits = remaining(stop, Relation.AT_LEAST, Op.Stride.BYTES);
        List<JvmStatement> body = new ArrayList<>(actions.lower(stride.folds()));
        body.add(advance(Op.Stride.BYTES));
        return new JvmStatement.While(
                "",
                stride.accepts().equals(Exprs.TRUE) ? fits : new Logical(true, fits, LOADED.lower(stride.accepts())),
                body);
    }

    private static JvmStatement count(Op.Counter counter) {
        Storage storage = counter.variable().storage();
        Member variable = Member.of(counter.variable());
        JvmExpr length = binary(Operator.SUBTRACT, P, FROM);
        JvmExpr moved = binary(
                counter.step() > 0 ? Operator.ADD : Operator.SUBTRACT,
                variable,
                storage.type().isWide() ? new Cast(CD_long, length) : length);
        return set(variable, ExprLowering.narrowed(storage, moved));
    }

    private static JvmStatement bytewise(Scanner scanner, JvmExpr stop, List<JvmStatement> work) {
        return new JvmStatement.While(
                "",
                new Compare(Relation.LESS, P, stop),
                step(BYTE_AT_CURSOR, scanner, new JvmStatement.Break(""), work));
    }

    /** Takes the next byte, or leaves if it does not belong. */
    private static List<JvmStatement> step(JvmExpr next, Scanner scanner, JvmStatement leave, List<JvmStatement> work) {
        List<JvmStatement> code = new ArrayList<>(List.of(set(C, next)));
        if (!scanner.accepts().equals(Exprs.TRUE)) {
            code.add(when(LOADED.lower(Exprs.not(scanner.accepts())), leave));
        }
        code.addAll(work);
        code.add(advance(1));
        return code;
    }

    private static Stream<JvmClass.Method> methods(Scanner scanner) {
        if (scanner.sequences().isEmpty()) {
            return Stream.of(singleBytes(name("scan", scanner), scanner));
        }
        String ascii = name("skipAsciiOf", scanner);
        JvmExpr isOver = new Logical(
                false,
                new Compare(Relation.EQUAL, STOP, END),
                new Compare(Relation.AT_LEAST, new Element(IN, STOP), number(0)));
        List<JvmStatement> round = List.of(
                set(STOP, callScanner(ascii, P, END)),
                when(isOver, give(STOP)),
                set(
                        P,
                        call(
                                TABLES,
                                "skipSequences",
                                CD_int,
                                ExprLowering.table(scanner.sequences().get()),
                                IN,
                                STOP,
                                END)),
                when(new Compare(Relation.EQUAL, P, STOP), give(STOP)));
        return Stream.of(
                method(name("scan", scanner), List.of(new JvmStatement.While("", TRUE, round))),
                singleBytes(ascii, scanner));
    }

    private static JvmClass.Method singleBytes(String name, Scanner scanner) {
        List<JvmStatement> step = step(BYTE_AT_CURSOR, scanner, give(P), List.of());
        List<JvmStatement> code = new ArrayList<>();
        code.add(new JvmStatement.Comment(scanner.bytes().toString()));
        if (isOftenEmpty(scanner)) {
            // The JIT prepares a loop at some cost, which a run of one should not pay.
            code.add(when(new Compare(Relation.AT_LEAST, P, END), give(P)));
            code.addAll(step);
        }
        code.add(scanner.stops().map(RunLowering::wordwise).orElseGet(() -> unrolled(step)));
        code.add(bytewise(scanner, END, List.of()));
        code.add(give(P));
        return method(name, code);
    }

    private static JvmStatement unrolled(List<JvmStatement> step) {
        return new JvmStatement.While(
                "",
                remaining(END, Relation.AT_LEAST, UNROLLED),
                Collections.nCopies(UNROLLED, step).stream()
                        .flatMap(List::stream)
                        .toList());
    }

    private static JvmStatement wordwise(Expr stops) {
        JvmExpr first = new Binary(
                Operator.SHIFT_RIGHT, true, call(CD_Long, "numberOfTrailingZeros", CD_int, STOPS), number(3));
        return new JvmStatement.While(
                "",
                remaining(END, Relation.AT_LEAST, Long.BYTES),
                List.of(
                        set(WORD, call(WORDS, "get8", CD_long, IN, P)),
                        set(STOPS, LOADED.lower(stops)),
                        when(
                                new Compare(Relation.NOT_EQUAL, STOPS, LOADED.lower(Exprs.constant(Type.I64, 0))),
                                give(binary(Operator.ADD, P, first))),
                        advance(Long.BYTES)));
    }

    private static JvmClass.Method method(String name, List<JvmStatement> body) {
        return new JvmClass.Method(Self.PRIVATE_STATIC, name, CD_int, List.of(IN, P, END), body);
    }

    private static JvmExpr callScanner(String name, JvmExpr from, JvmExpr stop) {
        return new Call(Self.PRIVATE_STATIC, name, CD_int, List.of(IN, from, stop));
    }

    /** In camel case. An underscore stays where no capital would show it, so that distinct names stay distinct. */
    private static String name(String verb, Scanner scanner) {
        StringBuilder name = new StringBuilder(verb);
        for (String word : scanner.name().split("_", -1)) {
            boolean isWord = !word.isEmpty() && Character.isLetter(word.charAt(0));
            name.append(isWord ? word.charAt(0) + word.substring(1).toLowerCase(Locale.ROOT) : "_" + word);
        }
        return name.toString();
    }
}
