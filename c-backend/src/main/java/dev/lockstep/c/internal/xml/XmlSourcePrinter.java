package dev.lockstep.c.internal.xml;

import dev.lockstep.c.internal.text.CLiterals;
import dev.lockstep.c.internal.text.CWriter;
import dev.lockstep.c.internal.value.CStruct;
import dev.lockstep.c.internal.value.CStruct.Member;
import dev.lockstep.compiler.internal.binding.Automaton;
import dev.lockstep.compiler.internal.binding.Mapping;
import dev.lockstep.compiler.internal.binding.Name;
import dev.lockstep.compiler.internal.binding.Notation;
import dev.lockstep.compiler.internal.binding.Records;
import dev.lockstep.compiler.internal.binding.Route;
import dev.lockstep.compiler.internal.value.Field;
import dev.lockstep.compiler.internal.value.Scalar;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Prints the tables of an XML binding, as {@code lockstep_xml_tables.h} lays them out, and its three functions. */
public final class XmlSourcePrinter {
    private static final int MAX_WORDS = 254;
    private static final int MAX_ROWS = 65_535;
    private static final Set<String> FAST_CONVERSIONS = Set.of("signed", "unsigned", "float", "double");

    private final XmlLayout layout;
    private final boolean fast;

    /** Whether tags and text are read in bulk, which the fast shape does unless a path tests children or goes up. */
    private final boolean inBulk;

    private final XmlLoans loans;
    private final XmlTrackRooms trackRooms;
    private final XmlTrackTables tracks = new XmlTrackTables(this);
    private final XmlRooms rooms;
    private final CWriter out = new CWriter(0);
    private final Map<String, String> tables = new HashMap<>();
    private final Map<Integer, Integer> starts = new HashMap<>();
    private final List<String> nodes = new ArrayList<>();
    private final List<String> fields = new ArrayList<>();

    /** The reader knows the first four by their numbers. */
    private final List<String> words = new ArrayList<>(List.of(
            "",
            "http://www.w3.org/XML/1998/namespace",
            "http://www.w3.org/2000/xmlns/",
            "http://www.w3.org/2001/XMLSchema-instance"));

    private XmlSourcePrinter(XmlLayout layout, boolean fast) {
        this.layout = layout;
        this.fast = fast;
        this.trackRooms = new XmlTrackRooms(layout, fast);
        this.loans = new XmlLoans(layout);
        this.inBulk = fast && !trackRooms.testsChildren() && loans.isEmpty();
        this.rooms = new XmlRooms(layout);
    }

    public static String print(XmlLayout layout, boolean fast) {
        return new XmlSourcePrinter(layout, fast).source();
    }

    private String source() {
        out.comment(XmlHeaderPrinter.NOTICE)
                .line("#include \"" + layout.name() + ".h\"")
                .blank();
        addNodes(XmlRooms.FINDER, List.of(), Map.of(), 0, false);
        tracks.add(rooms.automaton(XmlRooms.FINDER), kind -> new XmlTrackTables.Rows(0, 0), true);
        layout.values().structs().keySet().forEach(this::addShape);
        if (Math.max(nodes.size(), fields.size()) >= MAX_ROWS || words.size() > MAX_WORDS) {
            throw new IllegalArgumentException("this binding is too large for C, which takes 250 namespaces and values"
                    + " of conditions, and fewer than " + MAX_ROWS + " steps and getters: split it");
        }
        String nodeTable = table("lockstep_xml_node_t", "nodes", nodes);
        String fieldTable = table("lockstep_xml_field_t", "fields", fields);
        String trackTable = tracks.print(trackRooms, layout.name() + "_state_t");
        String tracker = trackRooms.hasTracks() ? "lockstep_xml_follow" : "NULL";
        String loanTable = loans.print(this, shape -> Objects.requireNonNull(starts.get(shape)), tracker);
        String wordTable = strings("words", words);
        String kindTable = table("lockstep_xml_kind_t", "kinds", kinds());
        out.verbatim("""
                #if %2$s > 65000
                #error "LOCKSTEP_XML_ATTRIBUTE_BYTES or LOCKSTEP_XML_VALUE_BYTES is too large for this binding"
                #endif

                static bool %1$s_deliver(lockstep_xml_reader_t *reader) {
                    %1$s_state_t *state = (%1$s_state_t *)(void *)reader;
                    return state->on_record == NULL || state->on_record(&state->record, reader->user);
                }

                """.formatted(layout.name(), rooms.workArea(fast)));
        out.open("static const lockstep_xml_binding_t " + layout.name() + "_binding =")
                .line(cell("nodes", nodeTable) + ",")
                .line(cell("fields", fieldTable) + ",")
                .line(cell("words", wordTable) + ",")
                .line(cell("kinds", kindTable) + ",")
                .line(cell("tracks", trackTable) + ",")
                .line(cell("ancestors", loanTable) + ",")
                .line(cell("follow", loans.isEmpty() ? tracker : "lockstep_xml_lend") + ",")
                .line(cell("deliver", layout.name() + "_deliver") + ",")
                .line(cell("wipe", fast ? "lockstep_xml_fast_wipe" : "NULL") + ",")
                .line(cell("bind_name", layout.hasNames() ? "lockstep_xml_bind_name" : "NULL") + ",")
                .line(cell("extend_run", layout.hasRuns() ? "lockstep_xml_extend_run" : "NULL") + ",");
        for (String part : List.of("error", "frames", "work", "record")) {
            out.line(cell(part, offset(layout.name() + "_state_t", part)) + ",");
        }
        out.line(cell("record_size", "sizeof(" + layout.name() + "_t)") + ",")
                .line(cell("frame_room", rooms.frames(fast)) + ",")
                .line(cell("work_room", rooms.workArea(fast)) + ",")
                .line(cell("text_room", rooms.text()) + ",")
                .line(cell("name_room", XmlRooms.shared("NAME_BYTES", fast)) + ",")
                .line(cell("namespace_room", XmlRooms.shared("NAMESPACE_BYTES", fast)) + ",")
                .line(cell("depth_room", XmlRooms.shared("DEPTH", fast)))
                .close("};");
        return out.blank().verbatim(functions()).toString();
    }

    private List<String> kinds() {
        Records records = layout.binding().records();
        boolean union = records.kinds().size() > 1;
        return IntStream.range(0, records.kinds().size())
                .mapToObj(kind -> row(
                        cell("start", Objects.requireNonNull(starts.get(kind))),
                        cell("tag_size", union ? "sizeof(" + layout.name() + "_kind_t)" : "0"),
                        cell("offset", union ? offset(layout.name() + "_t", "as") : "0"),
                        cell("opening", records.isOpening(kind))))
                .toList();
    }

    private String functions() {
        return """
                void %1$s_start(
                    %1$s_state_t *state, %1$s_on_record_t on_record, lockstep_xml_on_error_t on_error, void *user) {
                    lockstep_xml_start(&state->reader, &%1$s_binding, on_error, user);
                    %4$sstate->on_record = on_record;
                }

                lockstep_xml_code_t %1$s_feed(const uint8_t *start, const uint8_t *end, %1$s_state_t *state) {
                    return %2$s_feed(start, end, %3$s);
                }

                lockstep_xml_code_t %1$s_end(%1$s_state_t *state) {
                    return %2$s_end(%3$s);
                }
                """.formatted(
                        layout.name(),
                        inBulk ? "lockstep_xml_fast" : "lockstep_xml",
                        inBulk ? "&state->reader, &state->fast" : "&state->reader",
                        inBulk ? "lockstep_xml_fast_start(&state->reader, &state->fast);\n    " : "");
    }

    /** Comes after the shapes that are nested in it. */
    private void addShape(int shape) {
        CStruct struct = layout.struct(shape);
        // These rows lie before the struct's own, so that nothing takes them for its members.
        Map<Integer, Integer> unmatchedRows = new HashMap<>();
        for (Member member : struct.members()) {
            Mapping mapping = layout.shape(shape).mappings().get(member.index());
            if (mapping.notation() instanceof Notation.SchemaTypes) {
                unmatchedRows.put(member.index(), fields.size());
                fields.add(field(struct, member, mapping, 0, "NO_ALTERNATIVE"));
            }
        }
        int firstField = fields.size();
        List<Integer> firstRows = new ArrayList<>();
        for (Member member : struct.members()) {
            firstRows.add(fields.size());
            Mapping mapping = layout.shape(shape).mappings().get(member.index());
            if (mapping.spaced()) {
                fields.add(spacedText(struct, member, mapping));
            }
            for (int source = 0; source < mapping.routes().size(); source++) {
                fields.add(field(struct, member, mapping, source, mapping.isTextRun(source) ? "RUN" : from(mapping)));
            }
        }
        starts.put(shape, nodes.size());
        addNodes(
                shape, firstRows, unmatchedRows, firstField, layout.shape(shape).strict());
        tracks.add(
                rooms.automaton(shape),
                field -> new XmlTrackTables.Rows(
                        firstRows.get(field),
                        layout.shape(shape).mappings().get(field).spaced() ? 2 : 1),
                false);
    }

    private void addNodes(
            int shape, List<Integer> firstRows, Map<Integer, Integer> unmatchedRows, int firstField, boolean strict) {
        int first = nodes.size();
        for (Automaton.State state : rooms.automaton(shape).states()) {
            List<String> moves = new ArrayList<>();
            state.moves().forEach(move -> moves.add(move(shape, move, first)));
            Stream<Integer> rows = Stream.concat(
                    state.goals().stream().map(goal -> firstRows.get(goal.field()) + goal.source()),
                    state.unmatched().stream().map(goal -> unmatchedRows.get(goal.field())));
            List<?> goals = shape == XmlRooms.FINDER
                    ? Records.goalAt(state).stream()
                            .map(goal -> goal.field() == Records.STRAY ? "LOCKSTEP_XML_STRAY" : "" + goal.field())
                            .toList()
                    : rows.toList();
            nodes.add(row(
                    cell("moves", table("lockstep_xml_move_t", "moves", moves)),
                    cell("goals", numbers("uint16_t", goals.stream())),
                    cell("move_count", moves.size()),
                    cell("goal_count", goals.size()),
                    cell("first_field", firstField),
                    cell("field_count", fields.size() - firstField),
                    cell(
                            "lenient",
                            !strict
                                    || state.goals().stream()
                                            .anyMatch(goal -> goal.route().target() instanceof Route.Element))));
        }
    }

    private String move(int shape, Automaton.Move move, int firstNode) {
        List<String> probes = move.probes().stream().map(this::probe).toList();
        boolean testsType =
                move.probes().stream().anyMatch(probe -> !probe.types().isEmpty());
        List<String> keeps = new ArrayList<>();
        rooms.keeps(shape, move).forEach((keep, room) -> {
            // A type that was cut short could not be told from another, and any word may be the one.
            boolean whole = (testsType && keep.equals(XmlRooms.Keep.XSI_TYPE))
                    || move.searched().stream().map(XmlRooms.Keep::of).anyMatch(keep::equals);
            keeps.add(row(
                    cell("local", string(keep.local())),
                    cell("room", whole ? "LOCKSTEP_XML_ALL_ROOM" : room),
                    cell("prefixed", keep.prefixed())));
        });
        Stream<String> targets = move.targets().stream()
                .map(target -> target == Automaton.NOWHERE ? "LOCKSTEP_XML_NOWHERE" : "" + (firstNode + target));
        return row(
                cell("element", name(move.name())),
                cell("probes", table("lockstep_xml_probe_t", "probes", probes)),
                cell("keeps", table("lockstep_xml_keep_t", "keeps", keeps)),
                cell("targets", numbers("uint16_t", targets)),
                cell("probe_count", probes.size()),
                cell("keep_count", keeps.size()));
    }

    String probe(Automaton.Probe probe) {
        String attribute = name(probe.attribute());
        int count = probe.outcomes().size();
        if (probe.types().isEmpty()) {
            return row(
                    cell("attribute", attribute),
                    cell("words", numbers("uint8_t", probe.values().stream().map(this::word))),
                    cell("types", "NULL"),
                    cell("type_digit", probe.values().isEmpty() ? "lockstep_xml_presence_digit" : "NULL"),
                    cell("word_count", count));
        }
        List<String> types = probe.types().stream().map(this::name).toList();
        return row(
                cell("attribute", attribute),
                cell("words", "NULL"),
                cell("types", table("lockstep_xml_name_t", "types", types)),
                cell("type_digit", "lockstep_xml_type_digit"),
                cell("word_count", count));
    }

    private String field(CStruct struct, Member member, Mapping mapping, int source, String from) {
        Field field = member.field();
        Route.Target target = mapping.routes().get(source).target();
        boolean scalar = field.item() instanceof Scalar;
        boolean choice = !member.alternatives().isEmpty();
        String inner = choice ? offset(member.type(), "as") : "0";
        String size = choice ? "sizeof(" + member.kindType() + ")" : "0";
        if (scalar) {
            inner = member.capacity() > 0 ? offset(struct.type(), member.length()) : "0";
            size = member.capacity() > 0 ? "" + member.capacity() : "sizeof(" + member.type() + ")";
        }
        return row(
                cell("count", "LOCKSTEP_XML_" + field.count()),
                cell("from", "LOCKSTEP_XML_FROM_" + from),
                cell("max_items", member.isList() ? field.maxItems().orElseThrow() : 0),
                cell(
                        "start",
                        scalar
                                ? 0
                                : Objects.requireNonNull(
                                        starts.get(field.structs().get(source)))),
                cell(
                        "kind",
                        XmlConversion.zone(mapping).orElse(layout.isMap(field) ? "LOCKSTEP_XML_KEYED" : "" + source)),
                cell("name", string(layout.getterOf(struct, member))),
                cell(
                        "default_text",
                        mapping.defaultText().map(XmlSourcePrinter::string).orElse("NULL")),
                cell("convert", converter(XmlConversion.ofItem(mapping).name())),
                cell(
                        "spellings",
                        mapping.notation() instanceof Notation.Spellings spellings
                                ? strings("spellings", spellings.texts())
                                : "NULL"),
                cell("attribute", target instanceof Route.Attribute attribute ? name(attribute.name()) : "{NULL, 0}"),
                cell("offset", offset(struct.type(), member.name())),
                cell("stride", member.arrayLength() > 0 ? member.arrayLength() : "sizeof(" + member.type() + ")"),
                cell("presence", offset(struct.type(), XmlLayout.presence(struct, member))),
                cell("inner", inner),
                cell("size", size));
    }

    /** Paths lead to this row. It takes the text as an optional value, and splits it into the list of the next row. */
    private String spacedText(CStruct struct, Member member, Mapping mapping) {
        Route.Target target = mapping.route().target();
        return row(
                cell("count", "LOCKSTEP_XML_OPTIONAL"),
                cell("from", "LOCKSTEP_XML_FROM_" + from(mapping)),
                cell("max_items", 0),
                cell("start", 0),
                cell("kind", 0),
                cell("name", string(layout.getterOf(struct, member))),
                cell("default_text", "NULL"),
                cell("convert", converter(XmlConversion.of(mapping).name())),
                cell("spellings", "NULL"),
                cell("attribute", target instanceof Route.Attribute attribute ? name(attribute.name()) : "{NULL, 0}"),
                cell("offset", 0),
                cell("stride", 0),
                cell("presence", offset(struct.type(), layout.seenText(struct, member))),
                cell("inner", member.capacity() > 0 ? offset(struct.type(), member.length()) : "0"),
                cell("size", 0));
    }

    private String converter(String conversion) {
        if (conversion.isEmpty()) {
            return "NULL";
        }
        return (fast && FAST_CONVERSIONS.contains(conversion) ? "lockstep_xml_fast_" : "lockstep_xml_to_") + conversion;
    }

    private static String from(Mapping mapping) {
        if (!(mapping.field().item() instanceof Scalar)) {
            return "NESTED";
        }
        Route.Target target = mapping.route().target();
        return target instanceof Route.Attribute ? "ATTRIBUTE" : target instanceof Route.Text ? "TEXT" : "ELEMENT";
    }

    String name(Name name) {
        return row(
                cell("local", name.local().equals(Name.ANY) ? "NULL" : string(name.local())),
                cell("space", name.namespace().equals(Name.ANY) ? "LOCKSTEP_XML_WORD_ANY" : word(name.namespace())));
    }

    private int word(String text) {
        if (!words.contains(text)) {
            words.add(text);
        }
        return words.indexOf(text);
    }

    private String strings(String stem, List<String> texts) {
        Stream<String> literals = texts.stream().map(XmlSourcePrinter::string);
        return table(
                "char *const", stem, Stream.concat(literals, Stream.of("NULL")).toList());
    }

    String numbers(String type, Stream<?> numbers) {
        List<String> items = numbers.map(Objects::toString).toList();
        return table(type, "list", items.isEmpty() ? items : List.of(String.join(", ", items)));
    }

    /** Prints an array unless there is an equal one, and gives its name. C has no empty arrays. */
    String table(String type, String stem, List<String> rows) {
        if (rows.isEmpty()) {
            return "NULL";
        }
        String fresh = layout.name() + "_" + stem + "_" + tables.size();
        return tables.computeIfAbsent(type + rows, unused -> {
            String head = "static const " + type + " " + fresh + "[] =";
            if (rows.size() == 1 && rows.get(0).length() < 40) {
                out.line(head + " {" + rows.get(0) + "};");
            } else {
                out.open(head);
                rows.forEach(row -> out.line(row + ","));
                out.close("};").blank();
            }
            return fresh;
        });
    }

    static String offset(String type, String member) {
        return "offsetof(" + type + ", " + member + ")";
    }

    /** A comment names the member, since C++ before C++20 has no designated initialisers. */
    static String cell(String member, Object value) {
        return "/* " + member + " */ " + value;
    }

    static String row(String... cells) {
        return "{" + String.join(", ", cells) + "}";
    }

    static String string(String text) {
        return CLiterals.string(new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1));
    }
}
