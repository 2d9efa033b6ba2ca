package dev.lockstep.benchmarks.head;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lockstep.benchmarks.work.Contestant;
import dev.lockstep.benchmarks.work.Goal;
import dev.lockstep.benchmarks.work.MissingPeerException;
import dev.lockstep.benchmarks.work.Toolchain;
import dev.lockstep.benchmarks.work.Workload;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** The answer is the sum of the lengths of the header values. */
public final class HeadWorkload implements Workload {
    static final String BUILT_IN_REQUEST = """
            GET /stations/north-pier/tides?from=2026-03-14&days=7&units=metric HTTP/1.1
            Host: harbour.example.com
            User-Agent: Mozilla/5.0 (Macintosh; Intel Mac OS X 10.15; rv:142.0) Gecko/20100101 Firefox/142.0
            Accept: application/json, text/plain;q=0.8, */*;q=0.5
            Accept-Language: nl-NL,nl;q=0.9,en-US;q=0.6,en;q=0.4
            Accept-Encoding: gzip, br
            Referer: https://harbour.example.com/stations/north-pier
            If-None-Match: W/"5e1d-19c2f7a40b8"
            Cookie: berth=17; chart=night; visitor=0d94c1e67ab2483f95e07c3b
            Cache-Control: max-age=0
            Sec-Fetch-Dest: empty
            Priority: u=4

            """.replace("\n", "\r\n");

    private static final Pattern REQUEST_LINE = Pattern.compile("[A-Z]+ \\S+ HTTP/1\\.[01]\r?\n");

    @Override
    public String name() {
        return "head";
    }

    @Override
    public byte[] generate(int size) {
        return BUILT_IN_REQUEST.getBytes(ISO_8859_1);
    }

    @Override
    public boolean scales() {
        return false;
    }

    @Override
    public boolean recognises(String fileName, String start) {
        return REQUEST_LINE.matcher(start).lookingAt();
    }

    @Override
    public long expected(byte[] input) {
        String request = new String(input, ISO_8859_1);
        if (!request.endsWith("\r\n\r\n") || request.indexOf("\r\n\r\n") != request.length() - 4) {
            throw new IllegalArgumentException("it is not one head with CRLF line ends and no body");
        }
        return request.lines()
                .skip(1)
                .mapToInt(line -> line.substring(line.indexOf(':') + 1).strip().length())
                .sum();
    }

    @Override
    public List<Contestant> contestants() {
        return List.of(
                new Contestant.InJava("lockstep", LockstepHeadReader::new),
                new Contestant.InJava("lockstep-bytecode", DynamicHeadReader::new),
                new Contestant.InJava("netty", input -> new NettyHeadReader(input.bytes())),
                new Contestant.GeneratedJava("ragel-java", tools -> tools.ragelJava("head/RagelHead.rl")),
                new Contestant.InC("lockstep-c", tools -> tools.lockstep("head/lockstep.c")),
                new Contestant.InC("llhttp", HeadWorkload::llhttp),
                new Contestant.InC("ragel-c", tools -> tools.ragelC("head/ragel_head.rl")),
                new Contestant.InC(
                        "picohttpparser",
                        tools -> List.of(
                                tools.source("head/picohttpparser.c"),
                                tools.library("h2o", "phr_parse_request", "libh2o-dev"))));
    }

    @Override
    public List<Goal> goals() {
        return List.of(
                new Goal.Times("lockstep", 6, "netty"),
                new Goal.Times("lockstep", 20, "ragel-java"),
                new Goal.Times("lockstep", 1, "llhttp"),
                new Goal.NoAllocation("lockstep"),
                new Goal.Times("lockstep-bytecode", 0.9, "lockstep"),
                new Goal.Times("lockstep-c", 1.5, "llhttp"),
                new Goal.Times("lockstep-c", 1.5, "ragel-c"),
                new Goal.Aim("lockstep-c", "picohttpparser"));
    }

    @Override
    public List<String> streaming() {
        return List.of("lockstep", "lockstep-c");
    }

    /** From its sources, laid out as in a release or as Debian installs them. */
    private static List<String> llhttp(Toolchain tools) throws MissingPeerException {
        Path home = Path.of(tools.setting("LLHTTP_HOME", "/usr/share/llhttp"));
        Path sources = tools.folderOf("llhttp.c", "node-llhttp", home, home.resolve("src"));
        Path headers = tools.folderOf(
                "llhttp.h", "node-llhttp", home.resolve("include"), home.resolveSibling("include/llhttp"));
        return List.of(
                "-I" + headers,
                tools.source("head/llhttp_head.c"),
                sources.resolve("llhttp.c").toString(),
                sources.resolve("api.c").toString(),
                sources.resolve("http.c").toString());
    }
}
