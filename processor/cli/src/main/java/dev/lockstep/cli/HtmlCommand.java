package dev.lockstep.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.cli.html.Extraction;
import dev.lockstep.cli.html.HtmlSearch;
import dev.lockstep.cli.html.PageFile;
import dev.lockstep.cli.io.InputFile;
import dev.lockstep.cli.io.LimitNames;
import dev.lockstep.cli.io.Unpacking;
import dev.lockstep.html.HtmlDocument;
import dev.lockstep.html.HtmlError;
import dev.lockstep.html.HtmlFormat;
import dev.lockstep.html.HtmlInput;
import dev.lockstep.html.HtmlLimit;
import dev.lockstep.html.HtmlLimitException;
import dev.lockstep.html.HtmlLinks;
import dev.lockstep.html.HtmlOptions;
import dev.lockstep.html.HtmlParser;
import dev.lockstep.html.HtmlSelector;
import dev.lockstep.html.HtmlSelectorException;
import java.io.BufferedWriter;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "html", description = "Parses HTML as a browser does, and writes it again, its tree, or parts of it.")
final class HtmlCommand extends MarkupCommand {

    @Option(names = "--tree", description = "Write the tree, in the format of html5lib's tests.")
    private boolean tree;

    @Option(names = "--select", paramLabel = "CSS", description = "Write the elements that match a CSS selector.")
    private @Nullable String select;

    @Option(names = "--attribute", paramLabel = "NAME", description = "With --select, write this attribute of each.")
    private @Nullable String attribute;

    @Option(names = "--url", paramLabel = "URL", description = "The page's address. Makes each --attribute absolute.")
    private @Nullable String address;

    @Option(names = "--errors", description = "List the parse errors, in place of the HTML.")
    private boolean errors;

    @Option(names = "--encoding", paramLabel = "NAME", description = "Read this, unless a file has a byte-order mark.")
    private @Nullable String encoding;

    @Option(names = "--scripting", description = "Read the content of noscript as text. No script is run.")
    private boolean scripting;

    HtmlCommand() {}

    HtmlCommand(InputStream standardInput, OutputStream standardOutput) {
        super(standardInput, standardOutput);
    }

    @Override
    Task prepare(OutputStream bytes) {
        HtmlParser parser = new HtmlParser(limited(
                HtmlOptions.defaults().withScripting(scripting), List.of(HtmlLimit.values()), HtmlOptions::withLimit));
        checkUsage();
        Writer out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8));
        HtmlSearch selection = xpath == null ? null : new HtmlSearch(xpath, text);
        Extraction extraction = select == null ? null : new Extraction(selector(select), text, attribute, address);
        return file -> {
            HtmlDocument page = read(file, parser);
            if (page == null) {
                return false;
            } else if (selection != null && HtmlSearch.isTooDeep(page)) {
                say(file + ": --xpath cannot search a page that is over " + HtmlSearch.DEEPEST + " levels deep");
                return false;
            }
            write(file, page, selection, extraction, out);
            out.flush();
            return true;
        };
    }

    /** Null if it failed, which has then been explained. */
    private @Nullable HtmlDocument read(String file, HtmlParser parser) {
        try (InputStream opened = file.equals(InputFile.STANDARD_INPUT) ? null : InputFile.open(file)) {
            return parser.parse(encoded(HtmlInput.of(Unpacking.of(opened == null ? standardInput : opened))));
        } catch (IOException problem) {
            say(file + ": cannot read: "
                    + (problem instanceof EOFException ? "it is cut short" : problem.getMessage()));
        } catch (HtmlLimitException beyond) {
            say(file + ":" + beyond.line() + ":" + beyond.column() + ": " + beyond.reason() + " Raise it with --limit "
                    + LimitNames.of(beyond.limit()) + "=N.");
        } catch (OutOfMemoryError full) {
            say(file + ": " + InputFile.TOO_LARGE);
        }
        return null;
    }

    private void write(
            String file, HtmlDocument page, @Nullable HtmlSearch selection, @Nullable Extraction extraction, Writer out)
            throws IOException {
        boolean whole = selection == null && extraction == null && (tree || text || !errors);
        if (errors) {
            writeErrors(file, page, out);
        }
        if (files().size() > 1 && whole) {
            out.write("==> " + file + " <==\n");
        }
        if (selection != null) {
            selection.write(page, out);
        } else if (extraction != null) {
            extraction.write(page, out);
        } else if (tree) {
            HtmlFormat.TREE.write(page, out);
        } else if (text) {
            out.append(page.readableText()).append('\n');
        } else if (whole) {
            PageFile.write(page, out);
        }
    }

    private HtmlSelector selector(String css) {
        try {
            return HtmlSelector.of(css);
        } catch (HtmlSelectorException malformed) {
            throw usage("--select: column " + malformed.column() + ": " + malformed.reason());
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
        require(!tree || xpath == null, "--tree and --xpath exclude each other.");
        require(select == null || (!tree && xpath == null), "--select excludes --tree and --xpath.");
        require(!text || (!tree && attribute == null), "--text excludes --tree and --attribute.");
        require(attribute == null || select != null, "--attribute needs --select.");
        require(address == null || attribute != null, "--url needs --attribute, such as href or src.");
        if (address != null) {
            try {
                HtmlLinks.of(new HtmlParser().parse(""), address);
            } catch (IllegalArgumentException relative) {
                throw usage("--url: " + relative.getMessage());
            }
        }
        try {
            encoded(HtmlInput.ofText(""));
        } catch (IllegalArgumentException unknown) {
            throw usage("--encoding: '" + encoding + "' is not an encoding of the web, such as windows-1252.");
        }
    }

    private void say(String message) {
        err().println(message);
    }
}
