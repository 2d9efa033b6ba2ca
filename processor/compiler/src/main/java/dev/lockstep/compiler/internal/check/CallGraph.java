package dev.lockstep.compiler.internal.check;

import dev.lockstep.compiler.internal.model.Buffer;
import dev.lockstep.compiler.internal.model.Output;
import dev.lockstep.compiler.internal.model.Rule;
import dev.lockstep.compiler.internal.model.Statement;
import dev.lockstep.compiler.internal.source.Budget;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Limit;
import dev.lockstep.compiler.internal.source.Problem;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Which rules call which, and so how deep the stack of calls can get. */
final class CallGraph {
    private final Map<String, List<Statement.Invoke>> calls = new LinkedHashMap<>();

    /** The most calls in progress from a call of each rule that cannot lead to recursion, its own included. */
    private final Map<String, Integer> depths = new HashMap<>();

    private CallGraph(List<Rule> rules) {
        rules.forEach(rule -> calls.put(rule.name(), new ArrayList<>()));
        rules.forEach(rule -> collect(rule.body(), callsIn(rule.name())));
    }

    /** The most calls that can be in progress at once. Refuses rules that recurse, as nothing then bounds it. */
    static int depth(List<Rule> rules) {
        CallGraph graph = new CallGraph(rules);
        graph.measure();
        for (Rule rule : rules) {
            if (!graph.depths.containsKey(rule.name())) {
                throw graph.recursionFrom(rule.name());
            }
        }
        return graph.depths.values().stream().reduce(0, Math::max);
    }

    /** The same rules, with those marked that must save their locals. */
    static List<Rule> withSaving(List<Rule> rules) {
        CallGraph graph = new CallGraph(rules);
        graph.measure();
        return rules.stream()
                .map(rule -> !rule.locals().isEmpty() && graph.leadsBack(rule.name()) ? saving(rule) : rule)
                .toList();
    }

    private static Rule saving(Rule rule) {
        for (Output local : rule.locals()) {
            if (local instanceof Buffer buffer) {
                Limit.SAVED_STRING.check(buffer.capacity().orElse(0), rule.at());
            }
        }
        return rule.saving();
    }

    /** A rule that has a depth leads to no recursion, so the search passes it over. */
    private boolean leadsBack(String rule) {
        Set<String> seen = new HashSet<>();
        Deque<String> pending = new ArrayDeque<>(List.of(rule));
        while (!pending.isEmpty() && !seen.contains(rule)) {
            Budget.checkTime();
            for (Statement.Invoke call : callsIn(pending.remove())) {
                if (!depths.containsKey(call.rule()) && seen.add(call.rule())) {
                    pending.add(call.rule());
                }
            }
        }
        return seen.contains(rule);
    }

    private static void collect(List<Statement> block, List<Statement.Invoke> found) {
        for (Statement statement : block) {
            if (statement instanceof Statement.Invoke call) {
                found.add(call);
            }
            for (List<Statement> inner : statement.blocks()) {
                collect(inner, found);
            }
        }
    }

    private List<Statement.Invoke> callsIn(String rule) {
        return calls.getOrDefault(rule, List.of());
    }

    /** Callees before their callers, from a work list, since a chain of rules can be long. */
    private void measure() {
        Map<String, List<String>> callers = new HashMap<>();
        Map<String, Integer> unmeasured = new HashMap<>();
        Deque<String> ready = new ArrayDeque<>();
        calls.forEach((rule, made) -> {
            made.forEach(call -> callers.computeIfAbsent(call.rule(), callee -> new ArrayList<>())
                    .add(rule));
            unmeasured.put(rule, made.size());
            if (made.isEmpty()) {
                ready.add(rule);
            }
        });
        while (!ready.isEmpty()) {
            String rule = ready.remove();
            int below = callsIn(rule).stream()
                    .mapToInt(call -> depths.getOrDefault(call.rule(), 0))
                    .max()
                    .orElse(0);
            depths.put(rule, below + 1);
            for (String caller : callers.getOrDefault(rule, List.of())) {
                if (unmeasured.merge(caller, -1, Integer::sum) == 0) {
                    ready.add(caller);
                }
            }
        }
    }

    /** Every rule without a depth calls another such, so following those calls comes round in a circle. */
    private GrammarException recursionFrom(String start) {
        Set<String> seen = new HashSet<>(Set.of(start));
        Statement.Invoke call = unboundedCall(start);
        while (seen.add(call.rule())) {
            call = unboundedCall(call.rule());
        }
        return new GrammarException(
                Problem.UNDEFINED,
                call.at(),
                "the rule '" + call.rule() + "' recurses here, but the grammar has no 'stack'",
                "Declare how many calls may be in progress at once, as in: stack 32;");
    }

    private Statement.Invoke unboundedCall(String rule) {
        return callsIn(rule).stream()
                .filter(call -> !depths.containsKey(call.rule()))
                .findFirst()
                .orElseThrow();
    }
}
