package dev.lockstep.cli;

import dev.lockstep.cli.bind.model.Bindings;
import dev.lockstep.cli.bind.print.Sources;
import dev.lockstep.cli.bind.read.SchemaFinder;
import dev.lockstep.cli.bind.read.SchemaLoader;
import dev.lockstep.cli.bind.translate.Translator;
import dev.lockstep.cli.io.BadInputException;
import dev.lockstep.cli.io.FileErrors;
import dev.lockstep.cli.io.OutputFiles;
import dev.lockstep.cli.xml.LocalFiles;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "bind", description = "Writes XML bindings, as Java records, from an XML Schema.")
final class BindCommand implements Callable<Integer> {
    @Parameters(
            paramLabel = "SCHEMA",
            arity = "1..*",
            description = "The schema, then any that it needs or that extend it.")
    private List<Path> schemas = new ArrayList<>();

    @Option(
            names = "--root",
            paramLabel = "NAME",
            description =
                    "The root element, as NAME or {URI}NAME. May be repeated, or left out if the schema has only one.")
    private List<String> roots = new ArrayList<>();

    @Option(names = "--package", paramLabel = "NAME", required = true, description = "The package of the types.")
    private String packageName = "";

    @Option(names = "-d", paramLabel = "FOLDER", description = "Where the package's folders go (default: here).")
    private Path folder = Path.of("");

    @Option(names = "--allow", paramLabel = "FOLDER", description = "Let imports open the files in this folder.")
    private List<Path> allowed = new ArrayList<>();

    @Option(names = "--local-files", description = "Let imports open any local file.")
    private boolean localFiles;

    @Option(names = "--catalog", paramLabel = "FILE", description = "Look up imports in this OASIS catalog.")
    private List<Path> catalogs = new ArrayList<>();

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() throws BadInputException {
        require(SourceVersion.isName(packageName), "--package: '" + packageName + "' is not the name of a package.");
        allowed.forEach(each -> require(Files.isDirectory(each), "--allow: '" + each + "' is not a folder."));
        PrintWriter err = spec.commandLine().getErr();
        Bindings bindings = translate(err);
        Sources sources = Sources.of(bindings, packageName);
        Path target = write(sources);
        bindings.gaps()
                .forEach(
                        (gap, names) -> err.println("warning: " + gap.consequence() + ": " + String.join(", ", names)));
        int count = sources.files().size();
        String readers = sources.roots().stream().map(root -> root + "Xml").collect(Collectors.joining(", "));
        spec.commandLine()
                .getOut()
                .println("Wrote " + count + (count == 1 ? " file" : " files") + " in " + target
                        + ". Compile them with Lockstep's processor to get " + readers + ".");
        return Exit.OK;
    }

    private Bindings translate(PrintWriter err) throws BadInputException {
        for (Path file : Stream.concat(schemas.stream(), catalogs.stream()).toList()) {
            if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
                throw new BadInputException("cannot read " + file + ": it is not a file that you may read");
            }
        }
        try {
            SchemaFinder finder = new SchemaFinder(schemas, new LocalFiles(localFiles, allowed), catalogs);
            return Translator.translate(SchemaLoader.load(finder, note -> err.println("note: " + note)), roots);
        } catch (IOException problem) {
            throw new BadInputException("cannot read the schema: " + problem.getMessage());
        } catch (StackOverflowError endless) {
            // XSOM follows references by recursion, and does not look for cycles among them.
            throw new BadInputException(schemas.get(0)
                    + ": a union, attribute group or substitution group contains itself, or thousands are nested");
        }
    }

    private Path write(Sources sources) throws BadInputException {
        Path target = folder;
        try {
            target = folder.resolve(packageName.replace('.', '/'));
            Files.createDirectories(target);
        } catch (IOException | InvalidPathException problem) {
            throw new BadInputException("cannot make the folder " + target + ": " + FileErrors.of(problem));
        }
        OutputFiles files =
                new OutputFiles(target, schemas.get(0).toAbsolutePath().toString());
        sources.files().forEach((type, text) -> files.add(type + ".java", text));
        try {
            files.write();
        } catch (IOException problem) {
            throw new BadInputException(String.valueOf(problem.getMessage()));
        }
        return target;
    }

    private void require(boolean holds, String message) {
        if (!holds) {
            throw new ParameterException(spec.commandLine(), message);
        }
    }
}
