package dev.lockstep.workbench.grammar;

import dev.lockstep.c.internal.CMembers;
import dev.lockstep.c.internal.options.COptions;
import dev.lockstep.c.internal.text.CLiterals;
import dev.lockstep.compiler.internal.model.Buffer;
import dev.lockstep.compiler.internal.model.Declarations;
import dev.lockstep.compiler.internal.model.Output;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes the hooks and adapters through which {@code driver.c} runs one generated parser. */
final class CGlue {
    private static final String ADAPTERS = """
            static const char *const @_glue_results[] = {%s};
            static void @_glue_release(void *state);
            static int @_glue_start(void *memory) {
                @_state_t *state = memory;
                %s
                %s
            }
            static int @_glue_feed(const uint8_t **start, const uint8_t *end, void *state) { %s }
            static int @_glue_end(void *state) { %s }
            static bool @_glue_consumed_last(void *state) { return @_consumed_last(state); }
            static void @_glue_release(void *state) { %s }
            static void @_glue_print(void *memory) {
                const @_state_t *state = memory;
                (void)state;
                %s
            }
            static const struct parser @_glue = {sizeof(@_state_t), %d, @_glue_results, @_glue_start, @_glue_feed,
                @_glue_end, @_glue_consumed_last, @_glue_release, @_glue_print, @_glue_explain};
            """;

    private static final String HOOK = """
            void @_%1$s_hook(@_state_t *state, uint8_t last) { report("HOOK,%1$s", 0, last, state); }
            """;
    private static final String PAUSABLE_HOOK = """
            @_verdict_t @_%1$s_hook(@_state_t *state, uint8_t last) {
                report("HOOK,%1$s", 0, last, state);
                return (@_verdict_t)next_verdict();
            }
            """;
    private static final String SPAN = """
            void @_%1$s_span(@_state_t *state, const uint8_t *bytes, size_t length, bool first, bool last) {
                report_piece("SPAN,%1$s", bytes, length, first, last, state);
            }
            """;

    private static final String SILENT = """
            static void @_glue_explain(void *state) { (void)state; }
            """;
    private static final String EXPLAIN = """
            static void @_glue_explain(void *state) {
                static const char *const kinds[] = {"NONE", "NO_MATCH", "OUT_OF_SPACE", "OVERFLOW", "TOO_DEEP", "STOPPED"};
                size_t size = @_failure_message(state, NULL, 0) + 1;
                if (size > 1) {
                    char *message = malloc(size);
                    @_failure_message(state, message, size);
                    printf(",%s %" PRId64 " %d %s", kinds[@_failure_kind(state)], @_failure_offset(state),
                        @_failure_found(state), message);
                    free(message);
                }
            }
            """;
    private static final String DIRECT_FEED =
            "int result = (int)@_feed(*start, end, state); if (result == MORE) *start = end; return result;";
    private static final String ALLOCATOR = """
            void *%s(void *data, size_t size) { (void)data; return malloc(size); }
            void %s(void *data, void *memory) { (void)data; free(memory); }
            """;

    private CGlue() {}

    static String of(Declarations declarations, COptions options) {
        StringBuilder glue = new StringBuilder();
        Map<Output, String> members = CMembers.ofOutputs(declarations, options);
        options.allocator().ifPresent(named -> glue.append(ALLOCATOR.formatted(named.allocate(), named.deallocate())));
        StringBuilder bindings = new StringBuilder();
        for (String hook : declarations.hooks()) {
            glue.append((declarations.pausable().contains(hook) ? PAUSABLE_HOOK : HOOK).formatted(hook));
        }
        declarations.spans().forEach(span -> glue.append(SPAN.formatted(span)));
        if (options.hooks() == COptions.Hooks.PER_STATE) {
            declarations.hooks().forEach(hook -> bindings.append("state->%1$s_hook = @_%1$s_hook; ".formatted(hook)));
            declarations.spans().forEach(span -> bindings.append("state->%1$s_span = @_%1$s_span; ".formatted(span)));
        }
        List<String> results = new ArrayList<>(List.of("MORE,", "FAIL,", "DONE,"));
        declarations.finishCodes().forEach(code -> results.add("DONE," + code));
        int firstYield = results.size();
        declarations.yieldCodes().forEach(code -> results.add("YIELD," + code));
        if (!declarations.pausable().isEmpty()) {
            results.add("YIELD,");
        }
        glue.append(options.has(COptions.Flag.EXPLAIN_FAILURES) ? EXPLAIN : SILENT);
        glue.append(ADAPTERS.formatted(
                results.stream().collect(Collectors.joining("\", \"", "\"", "\"")),
                bindings,
                start(declarations, members),
                options.has(COptions.Flag.INDIRECT_START_PTR) ? "return (int)@_feed(start, end, state);" : DIRECT_FEED,
                options.has(COptions.Flag.EOF_SUPPORT) ? "return (int)@_end(state);" : "(void)state; return NO_END;",
                options.has(COptions.Flag.DYNAMIC_MEMORY) ? "@_free(state);" : "(void)state;",
                declarations.outputs().stream()
                        .map(output -> print(
                                output,
                                (declarations.isInput(output) ? "state->in." : "state->c.") + members.get(output)))
                        .collect(Collectors.joining(" ")),
                firstYield));
        return glue.toString().replace("@", options.name());
    }

    /** Sets inputs between two starts, the second of which must keep them. */
    private static String start(Declarations declarations, Map<Output, String> members) {
        if (declarations.inputs().isEmpty()) {
            return "return (int)@_start(state);";
        }
        StringBuilder code = new StringBuilder("@_start(state, NULL); ");
        for (Variable input : declarations.inputVariables()) {
            code.append("if (next_number()) state->in.%s = (%s)next_setting(); "
                    .formatted(members.get(input), typeOf(input)));
        }
        return code + "@_glue_release(state); return (int)@_start(state, &state->in);";
    }

    private static String typeOf(Variable input) {
        if (input.storage() instanceof Storage.Int size) {
            return CLiterals.type(size);
        }
        return input.storage() instanceof Storage.Choice ? "@_out_" + input.name() + "_t" : "bool";
    }

    private static String print(Output output, String member) {
        if (output instanceof Buffer buffer) {
            String address = buffer.layout() instanceof Buffer.Raw ? "&" : "";
            return "print_bytes(%s, state->%s_counter, %s);"
                    .formatted(address + member, buffer.name(), buffer.terminated());
        }
        if (((Variable) output).storage() instanceof Storage.Real real) {
            return "{ %s bits; memcpy(&bits, &%s, sizeof bits); print_unsigned(bits); }"
                    .formatted(CLiterals.type(real.bits()), member);
        }
        boolean signed = ((Variable) output).storage() instanceof Storage.Int size && size.signed();
        return "print_" + (signed ? "signed" : "unsigned") + "(" + member + ");";
    }
}
