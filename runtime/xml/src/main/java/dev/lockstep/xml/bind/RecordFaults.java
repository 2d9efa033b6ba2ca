package dev.lockstep.xml.bind;

import dev.lockstep.xml.XmlBindingException;
import dev.lockstep.xml.engine.Engine;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/**
 * Words and places the faults of records. Each is thrown at once, or kept for the record's end if bad ones are skipped. If
 * bad values are dropped, it costs only the least that can be left out. A slot is given where the fault is in one value,
 * which the caller then does not keep.
 */
final class RecordFaults {
    /** In place of an attribute's index: the fault is in the element. */
    static final int ELEMENT = -1;

    private static final int QUOTED_CHARACTERS = 60;

    private final Engine engine;
    private final RereadBudget repeats;
    private Handlers handlers = Handlers.NONE;
    private boolean inHandler;

    RecordFaults(Engine engine, RereadBudget repeats) {
        this.engine = engine;
        this.repeats = repeats;
    }

    void handleWith(Handlers newHandlers) {
        handlers = newHandlers;
    }

    /** Whether what has just been caught was thrown by the application's handler. */
    boolean handlerThrew() {
        return inHandler;
    }

    void reset() {
        inHandler = false;
    }

    /** At the innermost open element. */
    XmlBindingException here(String reason) {
        return new XmlBindingException(engine.errorAtElement(reason), engine.path(), null);
    }

    void raise(Frame frame, String reason) {
        raise(frame, null, reason);
    }

    void raise(Frame frame, @Nullable FieldSlot slot, String reason) {
        if (!frame.isDoomed()) {
            raise(frame, slot, here(reason));
        }
    }

    void raise(Frame frame, XmlBindingException fault) {
        if (!frame.isDoomed()) {
            raise(frame, null, fault);
        }
    }

    /** Quotes the text after the reason. */
    void raise(
            Frame frame,
            @Nullable FieldSlot slot,
            int attribute,
            String reason,
            String found,
            @Nullable Throwable cause) {
        if (!frame.isDoomed()) {
            String path = path(attribute);
            XmlBindingException fault =
                    new XmlBindingException(engine.errorAtElement(reason + ", found " + quoted(found)), path, found);
            fault.initCause(cause);
            raise(frame, slot, fault);
        }
    }

    private void raise(Frame frame, @Nullable FieldSlot slot, XmlBindingException fault) {
        boolean onlyValue = slot != null && !slot.isRequired;
        if (handlers.values() != null && (onlyValue || frame.unit != frame.record)) {
            repeats.keepPath(fault.path());
            frame.unit.isDropped = !onlyValue;
            reportDrop(frame.record, fault);
        } else if (handlers.records() == null && !frame.record.isTentative) {
            throw fault;
        } else {
            repeats.keepPath(fault.path());
            frame.record.fault = fault;
        }
    }

    private void reportDrop(Frame record, XmlBindingException fault) {
        if (record.isTentative) {
            record.drops = record.drops == null ? new ArrayList<>() : record.drops;
            record.drops.add(fault);
        } else {
            inHandler = true;
            Objects.requireNonNull(handlers.values()).onBadValue(fault);
            inHandler = false;
        }
    }

    /** A tentative record has passed its tests, so its faults count. */
    void confirm(Frame record) {
        record.isTentative = false;
        handOverDrops(record, record);
        if (record.fault != null && handlers.records() == null) {
            throw record.fault;
        }
    }

    /** A holder has passed its tests, so its faults are those of the frame that it stood in for. */
    void handOver(Frame holder, Frame owner) {
        if (!owner.isDoomed()) {
            handOverDrops(holder, owner.record);
            if (holder.fault != null) {
                raise(owner, null, holder.fault);
            }
        }
    }

    private void handOverDrops(Frame from, Frame record) {
        List<XmlBindingException> drops = from.drops;
        from.drops = null;
        reportDrops(drops, record);
    }

    void reportDrops(@Nullable List<XmlBindingException> drops, Frame record) {
        if (drops != null) {
            drops.forEach(fault -> reportDrop(record, fault));
        }
    }

    void missing(Frame frame, BoundField field) {
        String paths =
                field.sources().stream().map(Model.Source::path).distinct().collect(Collectors.joining(" or "));
        // Without @At, it is easy to take the getter for an attribute's.
        String what = paths.equals(field.name()) ? "the child element <" + paths + ">" : paths;
        raise(frame, what + " is missing, and " + field.name() + "() needs a value");
    }

    void refused(Frame frame, RuntimeException refusal) {
        String why = Objects.requireNonNullElse(
                refusal.getMessage(), refusal.getClass().getName());
        XmlBindingException fault = here("the record's constructor refused the values: " + why);
        fault.initCause(refusal);
        raise(frame, null, fault);
    }

    void unmatched(Frame frame, Model.Unmatched choice) {
        FieldSlot slot = frame.slots[choice.field()];
        String name = slot.field.name();
        String reason = "expected an xsi:type that " + name + "() has an alternative for"
                + (choice.path().isEmpty() ? "" : " (" + choice.path() + ")");
        int type = engine.attributeIndex(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, "type");
        if (type < 0) {
            raise(frame, slot, reason + ", but the element has none");
        } else {
            raise(frame, slot, type, reason, engine.attributeValue(type).toString(), null);
        }
    }

    void stray(Frame record, String records) {
        int type = engine.attributeIndex(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, "type");
        String typed = type < 0
                ? ""
                : " with the xsi:type " + quoted(engine.attributeValue(type).toString());
        raise(
                record,
                records + " has no record that binds " + new NamePattern(engine.namespace(), engine.localName())
                        + typed);
    }

    void repeatedKey(Frame entry) {
        raise(
                entry,
                null,
                ELEMENT,
                "expected a key that " + entry.mapName() + "() does not have yet",
                (String) entry.get(0),
                null);
    }

    void repeated(Frame frame, FieldSlot slot) {
        raise(frame, slot, secondValue(slot.field));
    }

    void unreadEntity(Frame frame, @Nullable FieldSlot slot, int attribute, String entity) {
        if (!frame.isDoomed()) {
            String reason = "the value is not known, because the entity &" + entity + "; was not read";
            raise(frame, slot, new XmlBindingException(engine.errorAtElement(reason), path(attribute), null));
        }
    }

    private String path(int attribute) {
        return engine.path() + (attribute == ELEMENT ? "" : "/@" + engine.attributeName(attribute));
    }

    static String unknownElements(String entity) {
        return "what the binding would match here is not known, because the entity &" + entity
                + "; was not read; give a resolver that opens it or its DTD";
    }

    static String secondValue(BoundField field) {
        return field.isSpaced()
                ? "expected only one text with the items of " + field.name() + "()"
                : "expected only one value for " + field.name() + "(), which is not a list";
    }

    static String text(byte[] bytes, int from, int to) {
        return new String(bytes, from, to - from, StandardCharsets.UTF_8);
    }

    /** On one line, and cut if it is long. */
    static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints().limit(QUOTED_CHARACTERS).forEach(c -> {
            switch (c) {
                case '\n' -> quoted.append("\\n");
                case '\r' -> quoted.append("\\r");
                case '\t' -> quoted.append("\\t");
                default ->
                    quoted.append(isHidden(c) ? String.format(Locale.ROOT, "<U+%04X>", c) : Character.toString(c));
            }
        });
        return quoted + (text.codePointCount(0, text.length()) > QUOTED_CHARACTERS ? "\"..." : "\"");
    }

    private static boolean isHidden(int c) {
        return Character.isISOControl(c)
                || Character.getType(c) == Character.FORMAT
                || (c != ' ' && Character.isSpaceChar(c));
    }
}
