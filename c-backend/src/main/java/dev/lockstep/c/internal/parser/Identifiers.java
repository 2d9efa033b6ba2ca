package dev.lockstep.c.internal.parser;

import dev.lockstep.c.internal.options.COptions;
import dev.lockstep.c.internal.text.Reserved;
import dev.lockstep.compiler.internal.model.Buffer;
import dev.lockstep.compiler.internal.model.Declarations;
import dev.lockstep.compiler.internal.model.Output;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.Variable;
import dev.lockstep.compiler.internal.model.Verdict;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The identifiers of one parser. Public ones follow fixed rules, so a clash between two is the user's to mend. Private
 * ones step aside.
 */
public final class Identifiers {
    /**
     * The other name of an output whose own is reserved.
     *
     * @param condition the preprocessor's test for the dialects that reserve it, unless all do
     */
    record Alias(String name, Optional<String> condition) {}

    private final String prefix;
    private final String upperPrefix;
    private final Map<String, String> owners = new HashMap<>();
    private final Set<String> outputs = new HashSet<>();
    private final Map<String, Alias> aliases = new HashMap<>();

    public Identifiers(Declarations declarations, COptions options) {
        prefix = options.name() + "_";
        upperPrefix = upper(prefix);
        for (String stem : List.of("start", "feed", "end", "free", "consumed_last", "hook_t")) {
            claim(symbol(stem), "the parser's " + symbol(stem));
        }
        claimType(symbol("state"), "the state");
        claimType(symbol("result"), "the result type");
        claim(guard(), "the include guard");
        results(declarations, options).forEach(result -> claim(result(result), "the result " + result));
        if (options.hooks() == COptions.Hooks.GLOBAL) {
            declarations.hooks().forEach(hook -> claim(hook(hook), "the hook " + hook));
            declarations.spans().forEach(span -> claim(span(span), "the span " + span));
        }
        if (!declarations.pausable().isEmpty()) {
            claimType(symbol("verdict"), "the verdict type");
            claim(symbol("pausable_hook_t"), "the type of a pausable hook");
            for (Verdict verdict : Verdict.values()) {
                claim(verdict(verdict), "the verdict " + verdict);
            }
        }
        if (!declarations.spans().isEmpty()) {
            claim(symbol("span_t"), "the type of a span");
        }
        if (options.has(COptions.Flag.EXPLAIN_FAILURES)) {
            claimType(symbol("failure"), "the type of a failure");
            Failures.KINDS.forEach(kind -> claim(failure(kind), "the failure " + kind));
            Failures.FUNCTIONS.forEach(stem -> claim(symbol(stem), "the parser's " + symbol(stem)));
            Failures.NOT_BYTES.forEach(stem -> claim(result(stem), "the constant " + stem));
        }
        Set<String> types = new HashSet<>();
        if (!declarations.inputs().isEmpty()) {
            claimType(symbol("inputs"), "the type of the inputs");
        }
        for (Output output : declarations.outputs()) {
            outputs.add(output.name());
            if (output instanceof Variable variable && variable.storage() instanceof Storage.Choice choice) {
                claimType(enumTag(variable), "the enum " + variable.name());
                types.add(enumTag(variable) + "_t");
                for (String value : choice.values()) {
                    claim(enumerator(variable, value), "the value " + value + " of " + variable.name());
                }
            } else if (output instanceof Buffer buffer && buffer.layout() instanceof Buffer.Raw raw) {
                types.add(raw.cType());
            }
        }
        options.allocator().ifPresent(allocator -> {
            claim(allocator.allocate(), "the allocator");
            claim(allocator.deallocate(), "the deallocator");
        });
        nameMembers(declarations.outputs(), types);
    }

    /** The results without their prefix, in the order of their values. */
    static List<String> results(Declarations declarations, COptions options) {
        List<String> results = new ArrayList<>(List.of("OK", "FAIL", "DONE"));
        declarations.finishCodes().forEach(code -> results.add("FINISH_" + code));
        declarations.yieldCodes().forEach(code -> results.add("YIELD_" + code));
        if (!declarations.pausable().isEmpty()) {
            results.add("PAUSED");
        }
        if (options.strings() != COptions.Strings.IN_STRUCT) {
            results.add("OUT_OF_MEMORY");
        }
        return results;
    }

    String symbol(String stem) {
        return prefix + stem;
    }

    String stateType() {
        return symbol("state_t");
    }

    String inputsType() {
        return symbol("inputs_t");
    }

    String resultType() {
        return symbol("result_t");
    }

    String guard() {
        return upperPrefix + "H";
    }

    String result(String stem) {
        return upperPrefix + stem;
    }

    String hook(String hook) {
        return symbol(hook + "_hook");
    }

    String span(String span) {
        return symbol(span + "_span");
    }

    String verdictType() {
        return symbol("verdict_t");
    }

    String verdict(Verdict verdict) {
        return upperPrefix + verdict.name();
    }

    String failure(String kind) {
        return upperPrefix + "FAILURE_" + kind;
    }

    String enumTag(Variable variable) {
        return symbol("out_" + variable.name());
    }

    String enumerator(Variable variable, String value) {
        return upperPrefix + upper(variable.name() + "_" + value);
    }

    /** The name of an output in plain C99. */
    public String member(Output output) {
        return alias(output)
                .filter(alias -> alias.condition().isEmpty())
                .map(Alias::name)
                .orElse(output.name());
    }

    Optional<Alias> alias(Output output) {
        return Optional.ofNullable(aliases.get(output.name()));
    }

    /** A new name for a static function or table. */
    String freshSymbol(String stem) {
        return fresh(symbol(stem));
    }

    /** A new name for a private enumerator or macro. */
    String freshConstant(String stem) {
        return fresh(upperPrefix + stem);
    }

    /** A new name for a private macro without parameters, which would also replace a member of that name. */
    String freshMacro(String stem) {
        String name = freshConstant(stem);
        return outputs.contains(name) ? freshMacro(stem) : name;
    }

    private String fresh(String wanted) {
        String name = wanted;
        while (Reserved.contains(name) || owners.putIfAbsent(name, "the parser") != null) {
            name += "_";
        }
        return name;
    }

    /** C++ forbids a member to share its name with a type that the struct uses. */
    private void nameMembers(List<Output> outputs, Set<String> types) {
        Set<String> taken = new HashSet<>(types);
        outputs.forEach(output -> taken.add(output.name()));
        for (Output output : outputs) {
            String name = output.name();
            boolean always = Reserved.belongsToCompiler(name) || Reserved.always(name) || name.equals(guard());
            Optional<String> condition = Reserved.condition(name)
                    .or(() -> types.contains(name) ? Optional.of(Reserved.IN_CPLUSPLUS) : Optional.empty());
            if (always || condition.isPresent()) {
                String alias = Reserved.belongsToCompiler(name) ? "out" + name : name + "_";
                while (!taken.add(alias)) {
                    alias += "_";
                }
                aliases.put(name, new Alias(alias, always ? Optional.empty() : condition));
            }
            // A private macro must not replace a member either.
            owners.putIfAbsent(name, "an output");
        }
    }

    private void claimType(String tag, String owner) {
        claim(tag, owner);
        claim(tag + "_t", owner);
    }

    private void claim(String name, String owner) {
        if (Reserved.contains(name)) {
            throw new IllegalArgumentException(
                    owner + " would be called " + name + ", which C reserves: rename it, or the parser");
        }
        String other = owners.putIfAbsent(name, owner);
        if (other != null) {
            throw new IllegalArgumentException(
                    other + " and " + owner + " would both be called " + name + " in C: rename one of them");
        }
    }

    private static String upper(String name) {
        return name.toUpperCase(Locale.ROOT);
    }
}
