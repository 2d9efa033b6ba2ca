package dev.lockstep.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.lockstep.cli.files.InputFile;
import dev.lockstep.cli.files.StandardOutput;
import dev.lockstep.cli.html.Declarations;
import dev.lockstep.cli.html.Selection;
import dev.lockstep.cli.xpath.Query;
import dev.lockstep.html.HtmlDocument;
import dev.lockstep.html.HtmlError;
import dev.lockstep.html.HtmlFormat;
import dev.lockstep.html.HtmlInput;
import dev.lockstep.html.HtmlLimit;
import dev.lockstep.html.HtmlLimitException;
import dev.lockstep.html.HtmlOptions;
import dev.lockstep.html.HtmlParser;
import java.io.BufferedWriter;
import java.io.EOFException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PushbackInputStream;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "html", description = "Parses HTML as a browser does, and writes it again, its tree, or parts of it.")
final class HtmlCommand implements Callable<Integer> {
    private static final String STANDARD_INPUT = "-";
    private static final byte[] GZIP = {0x1f, (byte) 0x8b, 8};

    private final InputStream standardInput;
    private final OutputStream standardOutput;

    @Parameters(paramLabel = "FILE", description = "A file, or - for standard input (the default).")
    private List<String> files = new ArrayList<>();

    @Option(names = "--tree", description = "Write the tree, in the format of html5lib's tests.")
    private boolean tree;

    @Option(names = "--xpath", paramLabel = "EXPR", description = "Write the result of an XPath 1.0 expression.")
    private @Nullable String xpath;

    @Option(names = "--text", description = "With --xpath, write the text of each node, and not its markup.")
    private boolean text;

    @Option(names = "--errors", description = "List the parse errors, in place of the HTML.")
    private boolean errors;

    @Option(names = "--encoding", paramLabel = "NAME", description = "Read this, unless a file has a byte-order mark.")
    private @Nullable String encoding;

    @Option(names = "--scripting", description = "Read the content of noscript as text. No script is run.")
    private boolean scripting;

    @Option(names = "--limit", paramLabel = "NAME=N", description = "Change a limit. Its error gives the name.")
    private List<String> limits = new ArrayList<>();

    @Spec
    private CommandSpec spec;

    /** {@code System.out} would hide a closed pipe. */
    HtmlCommand() {
        this(System.in, new FileOutputStream(FileDescriptor.out));
    }

    HtmlCommand(InputStream standardInput, OutputStream standardOutput) {
        this.standardInput = standardInput;
        this.standardOutput = standardOutput;
    }

    @Override
    public Integer call() throws IOException {
        HtmlParser parser = new HtmlParser(options());
        checkUsage();
        Writer out = new BufferedWriter(new OutputStreamWriter(new StandardOutput(standardOutput), UTF_8));
        int status = Exit.OK;
        try {
            Selection selection = xpath == null ? null : new Selection(xpath, text);
            for (String file : files.isEmpty() ? List.of(STANDARD_INPUT) : files) {
                HtmlDocument page = read(file, parser);
                if (page == null) {
                    status = Exit.BAD_INPUT;
                } else if (selection != null && Selection.isTooDeep(page)) {
                    say(file + ": --xpath cannot search a page that is over " + Selection.DEEPEST + " levels deep");
                    status = Exit.BAD_INPUT;
                } else {
                    write(file, page, selection, out);
                    out.flush();
                }
            }
        } catch (Query.Failure failure) {
            throw usage("--xpath: " + failure.getMessage());
        } catch (StandardOutput.Failure failure) {
            failure.rethrowUnlessPipeClosed();
        }
        return status;
    }

    /** Null if it failed, which has then been explained. */
    private @Nullable HtmlDocument read(String file, HtmlParser parser) {
        try (InputStream opened = file.equals(STANDARD_INPUT) ? null : InputFile.open(file)) {
            return parser.parse(encoded(HtmlInput.of(unzipped(opened == null ? standardInput : opened))));
        } catch (IOException problem) {
            say(file + ": cannot read: "
                    + (problem instanceof EOFException ? "its gzip is cut short" : problem.getMessage()));
        } catch (HtmlLimitException beyond) {
            say(file + ":" + beyond.getMessage() + " Raise it with --limit " + name(beyond.limit()) + "=N.");
        } catch (OutOfMemoryError full) {
            say(file + ": its tree does not fit in memory; give Java more, as with LOCKSTEP_OPTS=-Xmx8g");
        }
        return null;
    }

    /** A page that was saved as a server sent it is often gzip, and would parse as nonsense without an error. */
    private static InputStream unzipped(InputStream in) throws IOException {
        PushbackInputStream peeked = new PushbackInputStream(in, GZIP.length);
        byte[] start = peeked.readNBytes(GZIP.length);
        peeked.unread(start);
        return Arrays.equals(start, GZIP) ? new GZIPInputStream(peeked) : peeked;
    }

    private void write(String file, HtmlDocument page, @Nullable Selection selection, Writer out) throws IOException {
        boolean markup = !tree && !errors && selection == null;
        if (errors) {
            writeErrors(file, page, out);
        }
        if (files.size() > 1 && (tree || markup)) {
            out.write("==> " + file + " <==\n");
        }
        if (selection != null) {
            selection.write(page, out);
        } else if (tree) {
            HtmlFormat.TREE.write(page, out);
        } else if (markup) {
            HtmlFormat.OUTER.write(page, out);
            out.write('\n');
            Declarations.otherThanUtf8(page)
                    .ifPresent(meta -> say(file + ":" + meta.range().line() + ":"
                            + meta.range().column()
                            + ": warning: the output is UTF-8, but keeps this declaration of another encoding"));
        }
    }

    private void writeErrors(String file, HtmlDocument page, Writer out) throws IOException {
        for (HtmlError error : page.errors()) {
            out.write(file + ":" + error.line() + ":" + error.column() + ": " + error.code() + "\n");
        }
        long unlisted = page.errorCount() - page.errors().size();
        if (unlisted > 0) {
            say(file + ": " + unlisted + " more not listed; raise the limit with --limit errors=N");
        }
    }

    private HtmlInput encoded(HtmlInput input) {
        return encoding == null ? input : input.withEncoding(encoding);
    }

    private void checkUsage() {
        if (tree && xpath != null) {
            throw usage("--tree and --xpath exclude each other.");
        } else if (text && xpath == null) {
            throw usage("--text needs --xpath. For all the text of a page, give --xpath /html/body.");
        }
        try {
            encoded(HtmlInput.ofText(""));
        } catch (IllegalArgumentException unknown) {
            throw usage("--encoding: '" + encoding + "' is not an encoding of the web, such as windows-1252.");
        }
    }

    private HtmlOptions options() {
        HtmlOptions options = HtmlOptions.defaults().withScripting(scripting);
        for (String setting : limits) {
            String[] parts = setting.split("=", 2);
            HtmlLimit limit = Arrays.stream(HtmlLimit.values())
                    .filter(known -> name(known).equalsIgnoreCase(parts[0].replace('_', '-')))
                    .findFirst()
                    .orElseThrow(() -> usage("--limit: '" + parts[0] + "' is not one of "
                            + Arrays.stream(HtmlLimit.values())
                                    .map(HtmlCommand::name)
                                    .collect(joining(", ")) + "."));
            try {
                options = options.withLimit(limit, Integer.parseInt(parts.length == 2 ? parts[1] : ""));
            } catch (IllegalArgumentException malformed) {
                throw usage("--limit " + parts[0] + "=N needs a number from 0 to " + Integer.MAX_VALUE + ".");
            }
        }
        return options;
    }

    private static String name(HtmlLimit limit) {
        return limit.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private void say(String message) {
        spec.commandLine().getErr().println(message);
    }

    private ParameterException usage(String message) {
        return new ParameterException(spec.commandLine(), message);
    }
}
