package dev.lockstep.compiler.internal.plan.jvm;

import static dev.lockstep.compiler.internal.plan.jvm.ExprLowering.LOADED;
import static dev.lockstep.compiler.internal.plan.jvm.ExprLowering.UNLOADED;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.BYTE_AT_CURSOR;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.FAILURE_KIND;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.KEYWORDS;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.STATE;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.TRUE;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.WORDS;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.advance;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.binary;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.call;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.cursor;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.give;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.hex;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.inherited;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.number;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.performInherited;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.remaining;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.set;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.typeOf;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.when;
import static dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Local.BLOCK;
import static dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Local.C;
import static dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Local.END;
import static dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Local.IN;
import static dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Local.P;
import static dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Local.STOP;
import static java.lang.constant.ConstantDescs.CD_int;
import static java.lang.constant.ConstantDescs.CD_void;

import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Failure;
import dev.lockstep.compiler.internal.model.Operator;
import dev.lockstep.compiler.internal.model.Relation;
import dev.lockstep.compiler.internal.model.Type;
import dev.lockstep.compiler.internal.plan.Op;
import dev.lockstep.compiler.internal.plan.Ops;
import dev.lockstep.compiler.internal.plan.Plan;
import dev.lockstep.compiler.internal.plan.WordList;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Compare;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.EnumConstant;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Hook;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Literal;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Logical;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Member;
import dev.lockstep.compiler.internal.source.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Lowers one part of a routine to the body of a method, with its {@link Region regions} as labelled statements. A jump to
 * the next block falls through, one further on is a {@code break}, one back is a {@code continue}, and one to another part
 * returns.
 */
final class PartLowering {
    private final Plan plan;
    private final Plan.Part part;
    private final Region.Group whole;
    private final RunLowering runs;
    private final boolean traced;

    /** Whether its local holds the byte under the cursor. */
    private boolean loaded;

    private int current;

    PartLowering(Plan.Part part, RunLowering runs, boolean traced) {
        this.plan = runs.plan();
        this.part = part;
        this.whole = Region.of(part);
        this.runs = runs;
        this.traced = traced;
    }

    List<JvmStatement> lower() {
        List<JvmStatement> code = new ArrayList<>(
                whole.hasSwitch() || whole.members().get(0).hasSwitch() ? List.of(set(BLOCK, STATE)) : List.of());
        boolean isFeed = part.firstId() < plan.endEntries().size();
        code.addAll(!isFeed && whole.hasSwitch() && !whole.isLoop() ? arms() : group(whole));
        return code;
    }

    private List<JvmStatement> group(Region.Group group) {
        List<Region> members = group.members();
        List<JvmStatement> code = new ArrayList<>(group.hasSwitch() ? List.of(enter(group)) : List.of());
        code.addAll(member(members, 0));
        code = labelled(code, members, 1);
        return group.isLoop() ? List.of(new JvmStatement.While(group.head().name(), TRUE, code)) : code;
    }

    /** At the end of input most blocks are entered only from outside. Those are arms of one switch, and need no label. */
    private List<JvmStatement> arms() {
        Set<Integer> targets = part.blocks().stream()
                .flatMap(block -> Ops.targets(block.ops()).stream())
                .collect(Collectors.toSet());
        List<Region> shared = new ArrayList<>();
        List<JvmStatement.Arm> arms = new ArrayList<>();
        for (Region member : whole.members()) {
            boolean isShared = member instanceof Region.Group
                    || targets.contains(member.head().id());
            boolean isLast = arms.size() == whole.members().size() - 1;
            arms.add(new JvmStatement.Arm(
                    isLast
                            ? List.of()
                            : member.blocks()
                                    .map(block -> Jvm.block(block.id()))
                                    .toList(),
                    isShared
                            ? List.of(new JvmStatement.Break(member.head().name()))
                            : block(member.head(), List.of())));
            if (isShared) {
                shared.add(member);
            }
        }
        return labelled(List.of(new JvmStatement.Switch(BLOCK, arms)), shared, 0);
    }

    /** Each member follows a block that has its name as the label, and that holds all the code before. */
    private List<JvmStatement> labelled(List<JvmStatement> before, List<Region> members, int from) {
        List<JvmStatement> code = before;
        for (int i = from; i < members.size(); i++) {
            code = new ArrayList<>(
                    List.of(new JvmStatement.Labelled(members.get(i).head().name(), true, code)));
            code.addAll(member(members, i));
        }
        return code;
    }

    private List<JvmStatement> member(List<Region> members, int index) {
        return members.get(index) instanceof Region.Group inner
                ? group(inner)
                : block(members.get(index).head(), members.subList(index + 1, members.size()));
    }

    private static JvmStatement enter(Region.Group group) {
        Region fallback = group.fallback();
        List<JvmStatement.Arm> arms = new ArrayList<>();
        for (Region choice : group.choices()) {
            if (!choice.equals(fallback)) {
                arms.add(new JvmStatement.Arm(
                        choice.blocks().map(block -> Jvm.block(block.id())).toList(), leaveFor(choice, group)));
            }
        }
        arms.add(new JvmStatement.Arm(List.of(), leaveFor(fallback, group)));
        return when(
                new Compare(Relation.NOT_EQUAL, BLOCK, Jvm.block(group.head().id())),
                new JvmStatement.Switch(BLOCK, arms));
    }

    private static List<JvmStatement> leaveFor(Region member, Region.Group group) {
        return member.head().id() == group.head().id()
                ? List.of()
                : List.of(new JvmStatement.Break(member.head().name()));
    }

    private List<JvmStatement> block(Plan.Block block, List<Region> later) {
        Budget.checkTime();
        loaded = false;
        current = block.id();
        List<Op> ops = block.ops();
        List<JvmStatement> code =
                new ArrayList<>(List.of(new JvmStatement.Comment(block.name() + ", " + block.origin())));
        if (ops.get(ops.size() - 1) instanceof Op.Goto jump
                && !later.isEmpty()
                && later.get(0).contains(jump.block())) {
            code.addAll(steps(ops.subList(0, ops.size() - 1)));
            code.addAll(aim(later.get(0), jump.block()));
        } else {
            code.addAll(steps(ops));
        }
        return code;
    }

    private static List<JvmStatement> aim(Region region, int block) {
        return region.hasSwitch() ? List.of(set(BLOCK, Jvm.block(block))) : List.of();
    }

    /** A nested list ends in a jump, so what it loads is of no use afterwards. */
    private List<JvmStatement> steps(List<Op> ops) {
        boolean loadedBefore = loaded;
        List<JvmStatement> code = new ArrayList<>();
        for (int i = 0; i < ops.size(); i++) {
            Op op = ops.get(i);
            if (op instanceof Op.Run run && run.unrolled() > 0 && ops.get(i + 1) instanceof Op.Await await) {
                code.addAll(runs.lower(run, List.of(suspendAtEnd(await.block()), set(C, BYTE_AT_CURSOR))));
                code.addAll(trace(await.block()));
                loaded = true;
                i++;
                continue;
            }
            boolean loadsForItself = op instanceof Op.Run || op instanceof Op.While;
            if (!loaded && !loadsForItself && Ops.exprs(op).contains(Expr.Input.CURRENT)) {
                code.add(set(C, BYTE_AT_CURSOR));
                loaded = true;
            }
            code.addAll(step(op));
            loaded &= !(op instanceof Op.Advance || op instanceof Op.Keyword);
        }
        loaded = loadedBefore;
        return code;
    }

    private List<JvmStatement> step(Op op) {
        return switch (op.kind()) {
            case PERFORM -> runs.actions().lower(((Op.Perform) op).action());
            case AWAIT -> await(((Op.Await) op).block());
            case ADVANCE -> List.of(advance(((Op.Advance) op).count()));
            case IF -> List.of(when(LOADED.lower(((Op.If) op).condition()), steps(((Op.If) op).body())));
            case SWITCH -> List.of(choose((Op.Switch) op));
            case WHILE -> List.of(repeat((Op.While) op));
            case RUN -> runs.lower((Op.Run) op, List.of());
            case EXPECT -> expect((Op.Expect) op);
            case KEYWORD -> keyword((Op.Keyword) op);
            case GOTO -> goTo(((Op.Goto) op).block());
            case AGAIN -> List.of(new JvmStatement.Continue(""));
            case REST -> List.of(leave("suspend", ((Op.Rest) op).block()));
            case YIELD -> List.of(pause((Op.Yield) op));
            case FINISH -> List.of(finish((Op.Finish) op));
            case FAIL -> List.of(fail(((Op.Fail) op).failure()));
            case LOOK_UP, NEXT -> throw new IllegalArgumentException("a step for C alone: " + op);
        };
    }

    private List<JvmStatement> await(int block) {
        List<JvmStatement> code = new ArrayList<>(List.of(suspendAtEnd(block)));
        code.addAll(trace(block));
        return code;
    }

    private static JvmStatement suspendAtEnd(int block) {
        return when(new Compare(Relation.AT_LEAST, P, END), leave("suspend", block));
    }

    private List<JvmStatement> trace(int block) {
        return traced
                ? List.of(
                        performInherited("consumedUpTo", P),
                        new JvmStatement.Perform(new Hook("", CD_void, List.of(Jvm.block(block)))))
                : List.of();
    }

    private JvmStatement choose(Op.Switch choice) {
        Literal.Notation notation =
                choice.value() instanceof Expr.Input ? Literal.Notation.CHARACTER : Literal.Notation.NUMBER;
        List<JvmStatement.Arm> arms = choice.arms().stream()
                .map(arm -> new JvmStatement.Arm(
                        arm.values().stream()
                                .map(value -> new Literal(Type.I32, value, notation))
                                .toList(),
                        steps(arm.body())))
                .toList();
        return new JvmStatement.Switch(LOADED.lower(choice.value()), arms);
    }

    private JvmStatement repeat(Op.While loop) {
        List<JvmStatement> body = new ArrayList<>(trace(current));
        body.addAll(steps(loop.body()));
        return new JvmStatement.While(
                "", new Logical(true, new Compare(Relation.LESS, P, END), UNLOADED.lower(loop.condition())), body);
    }

    private List<JvmStatement> expect(Op.Expect expect) {
        JvmExpr differs = remaining(END, Relation.LESS, expect.length());
        for (Op.Word word : expect.words()) {
            Type type = word.bytes() == Long.BYTES ? Type.U64 : Type.U32;
            JvmExpr read = call(WORDS, "get" + word.bytes(), typeOf(type), IN, cursor(word.offset()));
            JvmExpr folded = word.mask() == 0 ? read : binary(Operator.OR, read, hex(type, word.mask()));
            differs = new Logical(false, differs, new Compare(Relation.NOT_EQUAL, folded, hex(type, word.value())));
        }
        return List.of(new JvmStatement.Comment(expect.text()), when(differs, steps(expect.otherwise())));
    }

    private List<JvmStatement> keyword(Op.Keyword keyword) {
        Member found = Member.of(WordList.FOUND);
        return List.of(
                set(STOP, call(keywords(keyword.list()), "endOfWord", CD_int, IN, P, END)),
                set(found, call(keywords(keyword.list()), "identify", CD_int, IN, P, STOP, END)),
                when(new Compare(Relation.LESS, found, number(keyword.list().least())), steps(keyword.otherwise())),
                set(P, STOP));
    }

    static Member keywords(WordList list) {
        return new Member(Member.Role.CONSTANT, list.name(), KEYWORDS);
    }

    private List<JvmStatement> goTo(int block) {
        if (!part.contains(block)) {
            return List.of(leave("jump", block));
        }
        Region.Route route = whole.route(current, block);
        String label = route.region().head().name();
        List<JvmStatement> code = new ArrayList<>(aim(route.region(), block));
        code.add(route.backwards() ? new JvmStatement.Continue(label) : new JvmStatement.Break(label));
        return code;
    }

    private static JvmStatement leave(String how, int block) {
        return give(inherited(how, CD_int, Jvm.block(block), P));
    }

    private static JvmExpr code(List<String> declared, String name) {
        return new Literal(Type.I32, declared.indexOf(name), Literal.Notation.CODE);
    }

    private JvmStatement pause(Op.Yield pause) {
        JvmExpr code = code(plan.declarations().yieldCodes(), pause.code());
        return new JvmStatement.Return(
                inherited("yielded", CD_int, code, Jvm.block(pause.block()), P),
                pause.code().isEmpty() ? "paused" : pause.code());
    }

    private JvmStatement finish(Op.Finish finish) {
        String name = finish.code().orElse("");
        JvmExpr code = code(plan.declarations().finishCodes(), name);
        return new JvmStatement.Return(inherited("finish", CD_int, code, cursor(finish.consumed() ? 1 : 0)), name);
    }

    private JvmStatement fail(int reason) {
        Failure failure = plan.failures().get(reason);
        JvmExpr kind = new EnumConstant(FAILURE_KIND, failure.fault().name());
        return give(
                failure.betweenBytes()
                        ? inherited("fail", CD_int, kind, number(reason), P)
                        : inherited("fail", CD_int, kind, number(reason), IN, P));
    }
}
