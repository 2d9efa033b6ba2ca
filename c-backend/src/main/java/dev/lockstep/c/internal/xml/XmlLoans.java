package dev.lockstep.c.internal.xml;

import static dev.lockstep.c.internal.xml.XmlSourcePrinter.cell;
import static dev.lockstep.c.internal.xml.XmlSourcePrinter.offset;
import static dev.lockstep.c.internal.xml.XmlSourcePrinter.row;

import dev.lockstep.c.internal.value.CStruct;
import dev.lockstep.c.internal.value.CStruct.Member;
import dev.lockstep.compiler.internal.binding.Context;
import dev.lockstep.compiler.internal.binding.XmlBinding;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** The state and the tables of the paths that go up, as {@code lockstep_xml_ancestors.h} lays them out. */
final class XmlLoans {
    /**
     * A context at one depth.
     *
     * @param values the shape that they are read into
     */
    private record Loan(Context context, int values, int depth) {}

    private final XmlLayout layout;
    private final XmlRooms rooms;
    private final List<Loan> loans = new ArrayList<>();

    XmlLoans(XmlLayout layout) {
        this.layout = layout;
        this.rooms = new XmlRooms(layout);
        XmlBinding binding = layout.binding();
        for (int i = 0; i < binding.contexts().size(); i++) {
            Context context = binding.contexts().get(i);
            for (int depth : context.depths(binding.records(), binding.shapes())) {
                loans.add(new Loan(context, binding.shapes().size() + i, depth));
            }
        }
    }

    boolean isEmpty() {
        return loans.isEmpty();
    }

    /** Those of the state, each followed by the indent of the next. */
    String members() {
        if (loans.isEmpty()) {
            return "";
        }
        List<String> members = new ArrayList<>(List.of(
                "lockstep_xml_lender_t lender",
                "lockstep_xml_ancestor_t ancestors[" + loans.size() + "]",
                "lockstep_xml_frame_t ancestor_frames[" + loans.size() * frames() + "]",
                "char ancestor_work[" + loans.size() + " * (" + work() + ")]"));
        for (int i = 0; i < loans.size(); i++) {
            members.add(layout.struct(loans.get(i).values()).type() + " ancestor_" + i);
        }
        return String.join(";\n    ", members) + ";\n    ";
    }

    /** Gives what the binding points to. It needs the first node of each shape. */
    String print(XmlSourcePrinter out, IntUnaryOperator starts, String tracker) {
        String state = layout.name() + "_state_t";
        List<String> rows = new ArrayList<>();
        for (Loan loan : loans) {
            List<String> pieces = pieces(loan);
            rows.add(row(
                    cell("pieces", out.table("lockstep_xml_piece_t", "pieces", pieces)),
                    cell("values", offset(state, "ancestor_" + rows.size())),
                    cell("size", "sizeof(" + layout.struct(loan.values()).type() + ")"),
                    cell("piece_count", pieces.size()),
                    cell("start", starts.applyAsInt(loan.values())),
                    cell("borrower", starts.applyAsInt(loan.context().shape())),
                    cell("depth", loan.depth()),
                    cell("up", loan.context().up())));
        }
        if (rows.isEmpty()) {
            return "NULL";
        }
        String all = row(
                cell("loans", out.table("lockstep_xml_loan_t", "loans", rows)),
                cell("tracker", tracker),
                cell("lender", offset(state, "lender")),
                cell("ancestors", offset(state, "ancestors")),
                cell("frames", offset(state, "ancestor_frames")),
                cell("work", offset(state, "ancestor_work")),
                cell("frame_room", frames()),
                cell("work_room", work()),
                cell("count", loans.size()));
        return out.table("lockstep_xml_ancestors_t", "ancestors", List.of(all));
    }

    private List<String> pieces(Loan loan) {
        CStruct from = layout.struct(loan.values());
        CStruct to = layout.struct(loan.context().shape());
        List<String> pieces = new ArrayList<>();
        for (Member lent : from.members()) {
            List<String> sources = parts(from, lent);
            List<String> targets =
                    parts(to, to.members().get(loan.context().fields().get(lent.index())));
            for (int i = 0; i < sources.size(); i++) {
                pieces.add(row(
                        cell("to", offset(to.type(), targets.get(i))),
                        cell("from", offset(from.type(), sources.get(i))),
                        cell("size", "sizeof(((" + from.type() + " *)0)->" + sources.get(i) + ")")));
            }
        }
        return pieces;
    }

    private static List<String> parts(CStruct struct, Member member) {
        String presence = XmlLayout.presence(struct, member);
        return member.length().isEmpty()
                ? List.of(member.name(), presence)
                : List.of(member.name(), presence, member.length());
    }

    private long frames() {
        return loans.stream()
                .mapToLong(loan -> rooms.frames(loan.values(), 0).fixed())
                .max()
                .orElseThrow();
    }

    /** C has no empty arrays. */
    private String work() {
        return "1 + " + rooms.texts();
    }
}
