package dev.lockstep.processor.message;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.lockstep.compiler.internal.message.Variable;
import dev.lockstep.processor.value.Delegate;
import dev.lockstep.processor.value.StructTypes;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Writes the codec of a generated class, and the static methods that stand for its methods. */
final class CodecMembers {
    private static final ClassName CODEC = ClassName.get("dev.lockstep", "MessageCodec");
    private static final ClassName PARSER = CODEC.peerClass("MessageParser");
    private static final String REFUSAL =
            "\n\n@throws IllegalArgumentException if it would not read back equal; nothing is written";

    private static final ParameterSpec BYTES = parameter(byte[].class, "bytes");
    private static final ParameterSpec BUFFER = parameter(ByteBuffer.class, "buffer");
    private static final ParameterSpec IN = parameter(InputStream.class, "in");
    private static final ParameterSpec FILE = parameter(Path.class, "file");

    private final StructTypes types;
    private final ClassName message;
    private final Delegate codec;

    CodecMembers(StructTypes types, CodeBlock blueprint) {
        this.types = types;
        this.message = types.root().name();
        this.codec = new Delegate(types, ParameterizedTypeName.get(CODEC, message), "CODEC", blueprint);
    }

    void addTo(TypeSpec.Builder outer, List<Variable> inputs) {
        outer.addField(codec.field());
        addReaders(outer);
        addWriters(outer);
        ParameterSpec handler = consumer(CODEC.peerClass("MessageException"), "handler");
        outer.addMethod(codec.method(
                        "withBadRecordHandler",
                        codec.type(),
                        "A codec that reports damage and goes on.",
                        List.of(handler))
                .build());
        NameAllocator names = new NameAllocator();
        inputs.forEach(input -> outer.addMethod(inputSetter(input, names)));
        outer.addMethod(codec.getter("codec"));
    }

    private void addReaders(TypeSpec.Builder outer) {
        ParameterSpec action = consumer(message, "action");
        TypeName list = ParameterizedTypeName.get(ClassName.get(List.class), message);
        TypeName stream = ParameterizedTypeName.get(ClassName.get(Stream.class), message);
        String asValue = "each message to the action, as an immutable value.";
        String asView = "each message as a reused view, which is valid only until the action returns.";
        addForInputs(
                outer, "read", message, "The input's one message. It is an error if there is none, or more follows.");
        addForInputs(outer, "readAll", list, "All the messages, as immutable values.");
        addForInputs(
                outer, "stream", stream, "The messages as values, read on demand. Close a file's stream after use.");
        addForInputs(outer, "forEach", TypeName.VOID, "Gives " + asValue, action);
        outer.addMethod(codec.method("parser", PARSER, "A push parser that gives " + asValue, List.of(action))
                .build());
        if (!types.root().isRecord()) {
            addForInputs(outer, "forEachView", TypeName.VOID, "Shows " + asView, action);
            outer.addMethod(codec.method("viewParser", PARSER, "A push parser that shows " + asView, List.of(action))
                    .build());
        }
    }

    private void addForInputs(
            TypeSpec.Builder outer, String name, TypeName returns, String javadoc, ParameterSpec... others) {
        for (ParameterSpec input : List.of(BYTES, BUFFER, IN, FILE)) {
            MethodSpec.Builder method = codec.method(
                    name,
                    returns,
                    javadoc,
                    Stream.concat(Stream.of(input), Stream.of(others)).toList());
            if (input.equals(FILE) || (input.equals(IN) && !name.equals("stream"))) {
                method.addException(IOException.class);
            }
            outer.addMethod(method.build());
        }
    }

    private void addWriters(TypeSpec.Builder outer) {
        ParameterSpec one = ParameterSpec.builder(message, "message").build();
        Stream.of(
                        codec.method("toBytes", BYTES.type(), "The bytes of a message." + REFUSAL, List.of(one)),
                        codec.method(
                                "write",
                                TypeName.VOID,
                                "Writes a message at the buffer's position." + REFUSAL
                                        + "\n@throws java.nio.BufferOverflowException if it does not fit; nothing is written",
                                List.of(one, BUFFER)),
                        codec.method(
                                        "write",
                                        TypeName.VOID,
                                        "Writes a message in one call. The stream is not flushed." + REFUSAL,
                                        List.of(one, parameter(OutputStream.class, "out")))
                                .addException(IOException.class),
                        codec.method("sizeOf", TypeName.INT, "The bytes that writing a message gives.", List.of(one)),
                        codec.method("maxSize", TypeName.INT, "The most bytes that writing gives.", List.of()))
                .forEach(method -> outer.addMethod(method.build()));
    }

    private MethodSpec inputSetter(Variable input, NameAllocator names) {
        String stem = RoutinesClass.camelCase(input.name());
        return MethodSpec.methodBuilder(
                        names.newName("with" + Character.toUpperCase(stem.charAt(0)) + stem.substring(1)))
                .addJavadoc("A codec that reads and writes with this value of the input {@code $L}.\n", input.name())
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .returns(codec.type())
                .addParameter(input.role() == Variable.Role.BOOLEAN_INPUT ? TypeName.BOOLEAN : TypeName.INT, "value")
                .addStatement("return $N.withInput($S, value)", codec.field(), input.name())
                .build();
    }

    private static ParameterSpec parameter(Class<?> type, String name) {
        return ParameterSpec.builder(type, name).build();
    }

    private static ParameterSpec consumer(TypeName of, String name) {
        return ParameterSpec.builder(
                        ParameterizedTypeName.get(ClassName.get(Consumer.class), WildcardTypeName.supertypeOf(of)),
                        name)
                .build();
    }
}
