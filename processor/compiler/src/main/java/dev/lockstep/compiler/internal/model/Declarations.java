package dev.lockstep.compiler.internal.model;

import java.util.List;

/**
 * What a parser shows to the application, whether an interface or the grammar's own text declared it.
 *
 * @param pausable those of the hooks that answer with a {@link Verdict}
 * @param spans the callbacks that receive input in pieces; they are not among the hooks
 * @param locals those of the outputs that are scratch space, and no business of the application
 * @param inputs those of the outputs that the application sets and the grammar only reads. A start leaves them alone
 */
public record Declarations(
        List<Output> outputs,
        List<String> hooks,
        List<String> finishCodes,
        List<String> yieldCodes,
        List<String> pausable,
        List<String> spans,
        List<String> locals,
        List<String> inputs) {

    /** With no locals or inputs. */
    public Declarations(
            List<Output> outputs,
            List<String> hooks,
            List<String> finishCodes,
            List<String> yieldCodes,
            List<String> pausable,
            List<String> spans) {
        this(outputs, hooks, finishCodes, yieldCodes, pausable, spans, List.of(), List.of());
    }

    public Declarations withLocals(List<String> names) {
        return new Declarations(outputs, hooks, finishCodes, yieldCodes, pausable, spans, names, inputs);
    }

    public Declarations withInputs(List<String> names) {
        return new Declarations(outputs, hooks, finishCodes, yieldCodes, pausable, spans, locals, names);
    }

    /** The name of the Java method that sets an input. */
    public static String setter(String input) {
        return "set" + Character.toUpperCase(input.charAt(0)) + input.substring(1);
    }

    public boolean isInput(Output output) {
        return inputs.contains(output.name());
    }

    public List<Variable> inputVariables() {
        return variables().stream().filter(this::isInput).toList();
    }

    public List<Variable> variables() {
        return outputs(Variable.class);
    }

    public List<Buffer> buffers() {
        return outputs(Buffer.class);
    }

    private <T extends Output> List<T> outputs(Class<T> kind) {
        return outputs.stream().filter(kind::isInstance).map(kind::cast).toList();
    }
}
