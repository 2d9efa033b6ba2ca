package dev.lockstep.cli;

import dev.lockstep.cli.io.InputFile;
import dev.lockstep.cli.xml.AsJson;
import dev.lockstep.cli.xml.Canonical;
import dev.lockstep.cli.xml.EachDocument;
import dev.lockstep.cli.xml.Job;
import dev.lockstep.cli.xml.LocalFiles;
import dev.lockstep.cli.xml.ReadOptions;
import dev.lockstep.cli.xml.ReferencePurpose;
import dev.lockstep.cli.xml.Reformat;
import dev.lockstep.cli.xml.Transform;
import dev.lockstep.cli.xml.ValidityCheck;
import dev.lockstep.cli.xml.WellFormedCheck;
import dev.lockstep.cli.xml.XmlFile;
import dev.lockstep.cli.xml.XmlSearch;
import dev.lockstep.xml.XmlLimit;
import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.tools.XmlData;
import dev.lockstep.xml.tools.XmlSchema;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "xml", description = "Checks, validates, repairs, queries, transforms or rewrites XML files.")
final class XmlCommand extends MarkupCommand {
    @Option(names = "--encoding", paramLabel = "NAME", description = "Read this encoding, whatever a file declares.")
    private @Nullable String encoding;

    @Option(names = "--local-files", description = "Let references, such as to a DTD, open any local file.")
    private boolean localFiles;

    @Option(names = "--allow", paramLabel = "FOLDER", description = "Let references open the files in this folder.")
    private List<Path> folders = new ArrayList<>();

    @Option(names = "--recover", description = "Repair what is broken, and list the repairs on standard error.")
    private boolean recover;

    @Option(names = "--xinclude", description = "Replace XInclude elements, from the files beside the document.")
    private boolean xinclude;

    @Option(names = "--sequence", description = "Take any number of documents from a file, each in turn.")
    private boolean sequence;

    @Option(names = "--drop-blanks", description = "Drop the blank text between elements.")
    private boolean dropBlanks;

    @Option(names = "--merge-cdata", description = "Turn CDATA sections into text.")
    private boolean mergeCdata;

    @Option(names = "--valid", description = "Validate against the DTD, which may be a file beside the document.")
    private boolean valid;

    @Option(
            names = "--schema",
            paramLabel = "FILE",
            description = "Validate against an XML Schema. Repeat it for several that belong together.")
    private List<String> xsds = new ArrayList<>();

    @Option(names = "--relaxng", paramLabel = "FILE", description = "Validate against RELAX NG, in either syntax.")
    private @Nullable String relaxNg;

    @Option(names = "--xslt", paramLabel = "FILE", description = "Apply a stylesheet of XSLT 1.0, 2.0 or 3.0.")
    private @Nullable String xslt;

    @Option(names = "--param", paramLabel = "NAME=VALUE", description = "With --xslt, set a parameter to a string.")
    private List<String> parameters = new ArrayList<>();

    @Option(names = "--canonical", description = "Write Canonical XML 1.0, with comments.")
    private boolean canonical;

    @Option(names = "--format", description = "Write the document, or its JSON, indented and in UTF-8.")
    private boolean format;

    @Option(names = "--json", description = "Write JSON that groups repeated names.")
    private boolean json;

    @Option(names = "--json-list", paramLabel = "NAME", description = "With --json, always give this name a list.")
    private List<String> lists = new ArrayList<>();

    @Option(names = "--json-ordered", description = "Write JSON that keeps every node, in order.")
    private boolean jsonOrdered;

    @Option(
            names = "--ns",
            paramLabel = "PREFIX=URI",
            description = "With --xpath, bind a prefix. The document's own are bound, and _ is the root's namespace.")
    private List<String> prefixes = new ArrayList<>();

    XmlCommand() {}

    XmlCommand(InputStream standardInput, OutputStream standardOutput) {
        super(standardInput, standardOutput);
    }

    @Override
    Task prepare(OutputStream out) {
        checkUsage();
        XmlOptions options = limited(XmlOptions.defaults(), List.of(XmlLimit.values()), XmlOptions::withLimit);
        LocalFiles files = new LocalFiles(localFiles, folders);
        ReadOptions reading = new ReadOptions(
                options.withBlanksDropped(dropBlanks)
                        .withCdataMerged(mergeCdata)
                        .withSequence(sequence),
                charset(),
                files,
                purposes(),
                recover,
                xinclude);
        Optional<Job> job =
                job(out, name -> new XmlFile(name, standardInput, ReadOptions.ofRules(options, files), err()));
        return file -> job.isPresent() && new XmlFile(file, standardInput, reading, err()).undergo(job.get());
    }

    private Set<ReferencePurpose> purposes() {
        Set<ReferencePurpose> purposes = EnumSet.noneOf(ReferencePurpose.class);
        if (valid) {
            purposes.add(ReferencePurpose.DTD);
        }
        if (xinclude) {
            purposes.add(ReferencePurpose.INCLUDES);
        }
        if (xslt != null) {
            purposes.add(ReferencePurpose.DOCUMENTS);
        }
        return purposes;
    }

    /** Built from the last step back. Nothing if a schema or the stylesheet is faulty, which has then been explained. */
    private Optional<Job> job(OutputStream out, Function<String, XmlFile> rules) {
        Job rest = output(out);
        if (xslt != null) {
            Optional<Job> transform =
                    Transform.of(rules.apply(xslt), pairs("--param", parameters), this::usage, out, rest);
            if (transform.isEmpty()) {
                return transform;
            }
            rest = transform.get();
        }
        List<Optional<XmlSchema>> schemas = Stream.concat(
                        xsds.isEmpty()
                                ? Stream.empty()
                                : Stream.of(ValidityCheck.xsd(
                                        xsds.stream().map(rules).toList())),
                        Stream.ofNullable(relaxNg).map(rules).map(ValidityCheck::relaxNg))
                .toList();
        boolean validates = valid || !schemas.isEmpty();
        if (rest == null && !validates && (recover || xinclude || dropBlanks || mergeCdata)) {
            rest = new Reformat(out, false);
        }
        if (rest != null && sequence) {
            rest = new EachDocument(rest, out);
        }
        if (schemas.contains(Optional.<XmlSchema>empty())) {
            return Optional.empty();
        } else if (validates) {
            return Optional.of(new ValidityCheck(
                    valid, schemas.stream().flatMap(Optional::stream).toList(), rest));
        }
        return Optional.of(rest != null ? rest : new WellFormedCheck());
    }

    private @Nullable Job output(OutputStream out) {
        if (xpath != null) {
            return new XmlSearch(xpath, pairs("--ns", prefixes), text, out);
        } else if (json) {
            return new AsJson(XmlData.grouped().withLists(lists.toArray(String[]::new)), format, out);
        } else if (jsonOrdered) {
            return new AsJson(XmlData.ordered(), format, out);
        }
        return canonical ? new Canonical(out) : format ? new Reformat(out, true) : null;
    }

    private void checkUsage() {
        List<String> outputs = Stream.of(
                        xpath != null ? "--xpath" : "",
                        json ? "--json" : "",
                        jsonOrdered ? "--json-ordered" : "",
                        canonical ? "--canonical" : "",
                        format && !json && !jsonOrdered ? "--format" : "")
                .filter(option -> !option.isEmpty())
                .toList();
        require(outputs.size() < 2, String.join(" and ", outputs) + " exclude each other.");
        require(!text || xpath != null, "--text needs --xpath. For all the text of a document, give --xpath /.");
        require(!sequence || !(recover || xinclude), "--sequence excludes --recover and --xinclude.");
        require(prefixes.isEmpty() || xpath != null, "--ns needs --xpath.");
        require(lists.isEmpty() || json, "--json-list needs --json.");
        require(parameters.isEmpty() || xslt != null, "--param needs --xslt.");
        folders.forEach(folder -> require(Files.isDirectory(folder), "--allow: '" + folder + "' is not a folder."));
        long readers = Stream.concat(xsds.stream(), Stream.of(relaxNg, xslt))
                .filter(InputFile.STANDARD_INPUT::equals)
                .count();
        require(
                readers + (files().contains(InputFile.STANDARD_INPUT) ? 1 : 0) < 2,
                "Only one of the document, a schema and the stylesheet can come from standard input.");
    }

    private Map<String, String> pairs(String option, List<String> settings) {
        Map<String, String> pairs = new LinkedHashMap<>();
        for (String setting : settings) {
            int equals = setting.indexOf('=');
            require(equals > 0, option + ": '" + setting + "' is not a name, an equals sign and a value.");
            pairs.put(setting.substring(0, equals), setting.substring(equals + 1));
        }
        return pairs;
    }

    private @Nullable Charset charset() {
        try {
            return encoding == null ? null : Charset.forName(encoding);
        } catch (IllegalArgumentException unknown) {
            throw usage("--encoding: '" + encoding + "' is not an encoding that Java knows, such as windows-1252.");
        }
    }
}
