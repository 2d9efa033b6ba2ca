package dev.lockstep.differential;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.processor.GrammarProcessor;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each compiler writes getters as they are declared, whether it has their source or a class file. */
class DeclaredOrderTest {
    private static final String LIBRARY = """
            package library;

            import dev.lockstep.annotations.*;

            public interface Message {
                long BIG = 1L << 40;

                @At("@version") int version();
                @At("@id") int id();
                int sent();
                int from();

                default Runnable task() { return () -> System.out.println(BIG + 0.5 + " " + id()); }

                interface Party {
                    int getName();
                    int getAccount();
                    boolean isBank();
                }

                @XmlBinding(order = "urgent")
                interface Flags {
                    int late();
                    int early();
                    int urgent();
                }
            }
            """;
    private static final String PAYMENT = """
            import dev.lockstep.annotations.*;
            import dev.lockstep.xml.XmlWriter;
            import library.Message;

            @XmlBinding(value = "/pay", order = "kind")
            @EmitC("pay")
            public interface Payment extends Message, Message.Flags {
                int total();
                Message.Party debtor();
                @Override int sent();
                int amount();
                int getKind();

                static String rewrite(String document) throws java.io.IOException {
                    var text = new java.io.StringWriter();
                    XmlWriter xml = XmlWriter.to(text);
                    PaymentXml.write(PaymentXml.read(document.getBytes("UTF-8")), xml);
                    xml.finish();
                    return text.toString();
                }
            }
            """;
    private static final String DOCUMENT = "<pay version=\"1\" id=\"2\"><kind>3</kind><sent>4</sent><from>5</from>"
            + "<urgent>6</urgent><late>7</late><early>8</early><total>9</total>"
            + "<debtor><name>10</name><account>11</account><bank>true</bank></debtor><amount>12</amount></pay>";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"javac, source", "javac, ecj", "ecj, source", "ecj, javac", "ecj, ecj"})
    void elementsAndAttributesAreWrittenAsDeclared(String compiler, String libraryFrom) throws Exception {
        Path message = Files.writeString(
                Files.createDirectories(folder.resolve("library")).resolve("Message.java"), LIBRARY);
        Path payment = Files.writeString(folder.resolve("Payment.java"), PAYMENT);
        if (libraryFrom.equals("source")) {
            compile(compiler, "application", message, payment);
        } else {
            compile(libraryFrom, "jar", message);
            compile(compiler, "application", payment);
        }

        URL[] path = {
            folder.resolve("application").toUri().toURL(),
            folder.resolve("jar").toUri().toURL()
        };
        try (URLClassLoader classes = new URLClassLoader(path, getClass().getClassLoader())) {
            assertThat(classes.loadClass("Payment")
                            .getMethod("rewrite", String.class)
                            .invoke(null, DOCUMENT))
                    .isEqualTo(DOCUMENT);
        }
        assertThat(Files.readString(folder.resolve("application/c/pay.c")))
                .containsSubsequence("put_start(w, pay_text_name", "put_start(w, pay_text_account")
                .containsSubsequence("put_start(w, pay_text_sent", "put_start(w, pay_text_from");
        assertThat(Files.readString(folder.resolve("application/c/pay.h")))
                .as("the members, on whose order an initialiser may rely")
                .containsSubsequence(" amount;", " debtor;", " early;", " total;");
    }

    private void compile(String compiler, String target, Path... sources) throws IOException {
        String own = System.getProperty("java.class.path");
        String output = Files.createDirectories(folder.resolve(target)).toString();
        String classPath = Files.createDirectories(folder.resolve("jar")) + File.pathSeparator + own;
        List<String> arguments = new ArrayList<>(List.of("-source", "17", "-target", "17", "-nowarn"));
        arguments.addAll(List.of("-classpath", classPath, "-d", output, "-s", output));
        arguments.addAll(List.of("-processorpath", own, "-processor", GrammarProcessor.class.getName()));
        List.of(sources).forEach(source -> arguments.add(source.toString()));
        String[] line = arguments.toArray(String[]::new);
        StringWriter said = new StringWriter();
        PrintWriter out = new PrintWriter(said);
        boolean compiled = compiler.equals("ecj")
                ? BatchCompiler.compile(line, out, out, null)
                : ToolProvider.findFirst("javac").orElseThrow().run(out, out, line) == 0;
        assertThat(compiled).as(said.toString()).isTrue();
    }
}
