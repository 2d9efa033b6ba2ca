package dev.lockstep.compiler.internal.plan.layout;

import dev.lockstep.compiler.internal.model.Edge;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Exprs;
import dev.lockstep.compiler.internal.model.Symbols;
import dev.lockstep.compiler.internal.options.Options;
import dev.lockstep.compiler.internal.options.Options.Optimisation;
import dev.lockstep.compiler.internal.plan.Op;
import dev.lockstep.compiler.internal.plan.Plan;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Writes the choice among a state's edges, with the likeliest one last and in line. */
final class Dispatch {
    /** Beyond this many edges, one indirect jump beats a row of tests. */
    private static final int MAX_TESTED = 4;

    /** With no more edges than this that are likely at all, the likeliest is tested ahead of any switch. */
    private static final int MAX_CONTENDERS = 6;

    /** Beyond this many bytes, a switch goes through a table of classes. */
    private static final int MAX_LISTED = 40;

    private final ByteTests tests;
    private final Options options;

    Dispatch(ByteTests tests, Options options) {
        this.tests = tests;
        this.options = options;
    }

    /** A byte that no edge takes cannot occur. {@code body} is called once for each edge, the likeliest first. */
    List<Op> of(List<Edge> edges, Edge likeliest, int contenders, Function<Edge, List<Op>> body) {
        List<Op> inLine = body.apply(likeliest);
        List<Edge> others = new ArrayList<>(edges);
        others.remove(likeliest);
        others.sort(Comparator.comparingInt(edge -> edge.on().size()));
        Symbols possible = options.has(Optimisation.SIMPLIFY_ELSE) ? Edge.symbols(edges) : Symbols.BYTES;
        boolean favourite = options.shape() == Plan.Shape.THREADED && contenders <= MAX_CONTENDERS;
        List<Op> ops = new ArrayList<>();
        if (others.isEmpty()) {
            return inLine;
        } else if (!favourite && worthASwitch(edges)) {
            return switchOn(edges, edge -> edge.equals(likeliest) ? inLine : body.apply(edge));
        } else if (others.size() > 1
                && edges.size() <= MAX_TESTED
                && tests.needsTable(likeliest.on(), possible)
                && isWidest(likeliest, edges)) {
            // Testing the narrow edges first spares a table for the wide one.
            ops.addAll(row(others, possible, body));
        } else {
            ops.add(new Op.If(
                    Exprs.not(tests.test(likeliest.on(), possible)),
                    among(others, narrowed(possible, likeliest), body)));
        }
        ops.addAll(inLine);
        return ops;
    }

    /** The edges are in order of size. */
    private List<Op> among(List<Edge> edges, Symbols possible, Function<Edge, List<Op>> body) {
        if (worthASwitch(edges)) {
            return switchOn(edges, body);
        }
        List<Op> ops = row(edges.subList(0, edges.size() - 1), possible, body);
        ops.addAll(body.apply(edges.get(edges.size() - 1)));
        return ops;
    }

    private List<Op> row(List<Edge> edges, Symbols possible, Function<Edge, List<Op>> body) {
        List<Op> ops = new ArrayList<>();
        Symbols left = possible;
        for (Edge edge : edges) {
            ops.add(new Op.If(tests.test(edge.on(), left), body.apply(edge)));
            left = narrowed(left, edge);
        }
        return ops;
    }

    private Symbols narrowed(Symbols possible, Edge excluded) {
        return options.has(Optimisation.SIMPLIFY_ELSE) ? possible.minus(excluded.on()) : possible;
    }

    /** Small code has no class tables, and a switch that lists wide sets byte by byte would be larger than the tests. */
    private boolean worthASwitch(List<Edge> edges) {
        int listed = Edge.symbols(edges).size() - widest(edges).on().size();
        return edges.size() > MAX_TESTED && (options.shape() == Plan.Shape.THREADED || listed <= 2 * edges.size());
    }

    private List<Op> switchOn(List<Edge> edges, Function<Edge, List<Op>> body) {
        Edge rest = widest(edges);
        List<Edge> listed = edges.stream().filter(edge -> !edge.equals(rest)).toList();
        Optional<Expr> classOf = Edge.symbols(listed).size() > Math.max(MAX_LISTED, listed.size())
                ? tests.classOf(listed.stream().map(Edge::on).toList())
                : Optional.empty();
        List<Op.Arm> arms = new ArrayList<>();
        for (Edge edge : listed) {
            List<Integer> values = classOf.isPresent()
                    ? List.of(arms.size() + 1)
                    : edge.on().stream().boxed().toList();
            arms.add(new Op.Arm(values, body.apply(edge)));
        }
        List<Op> ops = new ArrayList<>(List.of(new Op.Switch(classOf.orElse(Expr.Input.CURRENT), arms)));
        ops.addAll(body.apply(rest));
        return ops;
    }

    private static boolean isWidest(Edge edge, List<Edge> edges) {
        return edge.equals(widest(edges));
    }

    private static Edge widest(List<Edge> edges) {
        return Collections.max(edges, Comparator.comparingInt(edge -> edge.on().size()));
    }
}
