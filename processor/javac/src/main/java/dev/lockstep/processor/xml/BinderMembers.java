package dev.lockstep.processor.xml;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.lockstep.processor.value.Delegate;
import dev.lockstep.processor.value.StructTypes;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Writes the binder of a generated class, and the static methods that stand for its methods. */
final class BinderMembers {
    private static final ClassName BINDER = ClassName.get("dev.lockstep.xml", "XmlBinder");
    private static final ClassName PARSER = BINDER.peerClass("XmlRecordParser");
    private static final String REFUSAL = "\n\n@throws IllegalArgumentException if a value would not read back equal";

    private static final List<ParameterSpec> INPUTS = List.of(
            ParameterSpec.builder(InputStream.class, "in").build(),
            ParameterSpec.builder(Path.class, "file").build(),
            ParameterSpec.builder(ArrayTypeName.of(TypeName.BYTE), "bytes").build(),
            ParameterSpec.builder(BINDER.peerClass("XmlInput"), "input").build());

    private final StructTypes types;
    private final ClassName record;
    private final Delegate binder;

    BinderMembers(StructTypes types, CodeBlock wiring) {
        this.types = types;
        this.record = types.rootName();
        this.binder = new Delegate(types, ParameterizedTypeName.get(BINDER, record), "BINDER", wiring);
    }

    void addReaders(TypeSpec.Builder outer) {
        ParameterSpec action = ParameterSpec.builder(
                        ParameterizedTypeName.get(ClassName.get(Consumer.class), WildcardTypeName.supertypeOf(record)),
                        "action")
                .build();
        TypeName list = ParameterizedTypeName.get(ClassName.get(List.class), record);
        TypeName stream = ParameterizedTypeName.get(ClassName.get(Stream.class), record);
        outer.addField(binder.field())
                .addMethods(forInputs(
                        "forEach", TypeName.VOID, "Gives each record to the action, as an immutable value.", action))
                .addMethods(forInputs(
                        "forEachView",
                        TypeName.VOID,
                        "Shows each record as a reused view, which is valid only until the action returns.",
                        action))
                .addMethods(forInputs("readAll", list, "All the records, as immutable values."))
                .addMethods(forInputs(
                        "read", record, "The document's record. It is an error if there is none, or a second."))
                .addMethods(forInputs(
                        "stream", stream, "The records as values, read on demand. Close the stream after use."))
                .addMethod(binder.method(
                                "parser",
                                PARSER,
                                "A push parser that gives each record to the action, as an immutable value.",
                                List.of(action))
                        .build())
                .addMethod(binder.method(
                                "viewParser",
                                PARSER,
                                "A push parser that shows each record as a reused view, which is valid only until the"
                                        + " action returns.",
                                List.of(action))
                        .build())
                .addMethod(configurer(
                        "withOptions",
                        BINDER.peerClass("XmlOptions"),
                        "options",
                        "A binder with other limits, or a resolver."))
                .addMethod(configurer(
                        "withBadRecordHandler",
                        BINDER.peerClass("BadRecordHandler"),
                        "handler",
                        "A binder that reports bad records and goes on."))
                .addMethod(configurer(
                        "withBadValueHandler",
                        BINDER.peerClass("BadValueHandler"),
                        "handler",
                        "A binder that reports and drops a bad optional value or list item, and keeps the record."))
                .addMethod(binder.method(
                                "readElement",
                                record,
                                "Reads the element whose start tag a reader is at, and leaves the reader at its end tag.",
                                List.of(ParameterSpec.builder(BINDER.peerClass("XmlReader"), "reader")
                                        .build()))
                        .addException(IOException.class)
                        .build())
                .addMethod(binder.getter("binder"));
    }

    void addWriters(TypeSpec.Builder outer) {
        NameAllocator names = types.newScope();
        TypeName records = ParameterizedTypeName.get(ClassName.get(Iterable.class), WildcardTypeName.subtypeOf(record));
        ParameterSpec one =
                ParameterSpec.builder(record, names.newName("value")).build();
        ParameterSpec many =
                ParameterSpec.builder(records, names.newName("values")).build();
        ParameterSpec xml = ParameterSpec.builder(BINDER.peerClass("XmlWriter"), names.newName("xml"))
                .build();
        Map<ParameterSpec, String> targets = new LinkedHashMap<>();
        targets.put(
                ParameterSpec.builder(OutputStream.class, names.newName("out")).build(),
                "as a document in UTF-8. The stream is flushed, and left open.");
        targets.put(
                ParameterSpec.builder(Path.class, names.newName("file")).build(),
                "as a document in UTF-8. The file is replaced only on success.");
        targets.put(xml, "inside the elements of the binding's path. The writer is not finished or flushed.");
        targets.forEach((target, how) -> outer.addMethod(writer("write", "Writes one record " + how, one, target))
                .addMethod(writer("write", "Writes records, one at a time, " + how, many, target)));
        outer.addMethod(writer("writeElement", "Writes the record's own element, without those around it.", one, xml));
    }

    private MethodSpec writer(String name, String javadoc, ParameterSpec records, ParameterSpec target) {
        return binder.method(name, TypeName.VOID, javadoc + REFUSAL, List.of(records, target))
                .addException(IOException.class)
                .build();
    }

    private List<MethodSpec> forInputs(String name, TypeName returns, String javadoc, ParameterSpec... others) {
        List<MethodSpec> methods = new ArrayList<>();
        for (ParameterSpec input : INPUTS) {
            List<ParameterSpec> parameters =
                    Stream.concat(Stream.of(input), Stream.of(others)).toList();
            methods.add(binder.method(name, returns, javadoc, parameters)
                    .addException(IOException.class)
                    .build());
        }
        return methods;
    }

    private MethodSpec configurer(String name, ClassName type, String parameter, String javadoc) {
        return binder.method(
                        name,
                        binder.type(),
                        javadoc,
                        List.of(ParameterSpec.builder(type, parameter).build()))
                .build();
    }
}
