package dev.lockstep.c.internal;

import dev.lockstep.c.internal.options.COptions;
import dev.lockstep.c.internal.options.COptions.Flag;
import dev.lockstep.compiler.internal.Frontend;
import dev.lockstep.compiler.internal.options.GrammarSettings;
import dev.lockstep.compiler.internal.plan.Plan;
import dev.lockstep.compiler.internal.source.Includes;
import dev.lockstep.compiler.internal.source.Source;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The C that XML bindings share: tokenizers, which are compiled from grammars, and what is written by hand. */
final class XmlSupport {
    private static final List<String> COMMON = List.of(
            "lockstep_xml.h",
            "lockstep_xml.c",
            "lockstep_xml_ancestors.h",
            "lockstep_xml_ancestors.c",
            "lockstep_xml_binary.c",
            "lockstep_xml_dates.h",
            "lockstep_xml_dates.c",
            "lockstep_xml_floats.c",
            "lockstep_xml_lists.c",
            "lockstep_xml_messages.c",
            "lockstep_xml_private.h",
            "lockstep_xml_prolog.c",
            "lockstep_xml_records.c",
            "lockstep_xml_spans.h",
            "lockstep_xml_tables.h",
            "lockstep_xml_tags.c",
            "lockstep_xml_times.h",
            "lockstep_xml_times.c",
            "lockstep_xml_tracks.h",
            "lockstep_xml_tracks.c",
            "lockstep_xml_types.c",
            "lockstep_xml_values.h",
            "lockstep_xml_values.c",
            "lockstep_xml_writer.h",
            "lockstep_xml_writer.c");
    private static final List<String> FAST = List.of(
            "lockstep_xml_fast.h",
            "lockstep_xml_fast.c",
            "lockstep_xml_fast_bytes.c",
            "lockstep_xml_fast_records.c",
            "lockstep_xml_fast_tags.c",
            "lockstep_xml_fast_text.c",
            "lockstep_xml_fast_types.c");
    private static final Map<String, String> SMALL_FILES = with(Map.of(), tokenizer(), COMMON);
    private static final Map<String, String> FAST_FILES = with(SMALL_FILES, plainTokenizer(), FAST);

    private XmlSupport() {}

    static Map<String, String> files(boolean fast) {
        return fast ? FAST_FILES : SMALL_FILES;
    }

    private static Map<String, String> with(Map<String, String> others, CFiles tokenizer, List<String> resources) {
        Map<String, String> files = new TreeMap<>(others);
        files.put(tokenizer.name() + ".h", tokenizer.header());
        files.put(tokenizer.name() + ".c", tokenizer.source());
        resources.forEach(name -> files.put(name, resource(name)));
        return Collections.unmodifiableMap(files);
    }

    private static CFiles tokenizer() {
        Source grammar = new Source(
                "lockstep_xml_tokens", "%define SMALL\n%define CONTROLS\n%include \"" + Includes.XML_TOKENS + "\"");
        COptions options = COptions.builder("lockstep_xml_tokens")
                .enable(Flag.EOF_SUPPORT)
                .shape(Plan.Shape.LOOP)
                .build();
        return CBackend.generate(Frontend.check(grammar, GrammarSettings.standalone()), options);
    }

    /** What the fast shape tries first. */
    private static CFiles plainTokenizer() {
        String name = "lockstep_xml_plain";
        Source grammar = new Source(name, resource(name + ".lockstep"));
        COptions options = COptions.builder(name).build();
        return CBackend.generate(Frontend.check(grammar, GrammarSettings.standalone()), options);
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(XmlSupport.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.US_ASCII);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
