package dev.lockstep.html.token;

import dev.lockstep.html.HtmlErrorCode;
import dev.lockstep.html.encoding.Wtf8;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Writes tokens down as the html5lib suite does, with adjacent text joined. */
final class Recorder implements TokenSink {
    record Mistake(HtmlErrorCode code, long offset) {}

    final List<List<Object>> tokens = new ArrayList<>();
    final List<Mistake> errors = new ArrayList<>();

    @Override
    public void text(byte[] utf8, int from, int to, long start, long end, boolean verbatim) {
        characters(Wtf8.decode(utf8, from, to));
    }

    private void characters(String text) {
        boolean joins =
                !tokens.isEmpty() && tokens.get(tokens.size() - 1).get(0).equals("Character");
        Object before = joins ? tokens.remove(tokens.size() - 1).get(1) : "";
        tokens.add(List.of("Character", before + text));
    }

    @Override
    public void nullCharacter(long offset) {
        characters("\0");
    }

    @Override
    public void startTag(TagToken tag) {
        Map<String, String> attributes = new TreeMap<>();
        for (int i = 0; i < tag.attributeCount(); i++) {
            attributes.put(
                    tag.attribute(i).name().toString(), tag.attribute(i).value().toString());
        }
        String name = tag.name().toString();
        tokens.add(
                tag.isSelfClosing()
                        ? List.of("StartTag", name, attributes, true)
                        : List.of("StartTag", name, attributes));
    }

    @Override
    public void endTag(TagToken tag) {
        tokens.add(List.of("EndTag", tag.name().toString()));
    }

    @Override
    public void comment(TokenText data, long start, long end) {
        tokens.add(List.of("Comment", data.toString()));
    }

    @Override
    public void processingInstruction(TokenText target, TokenText data, long start, long end) {
        tokens.add(List.of("ProcessingInstruction", target.toString(), data.toString()));
    }

    @Override
    public void doctype(DoctypeToken doctype) {
        tokens.add(Arrays.asList(
                "DOCTYPE", doctype.name(), doctype.publicId(), doctype.systemId(), !doctype.forceQuirks()));
    }

    @Override
    public void endOfFile(long offset) {}

    @Override
    public void error(HtmlErrorCode code, long offset) {
        errors.add(new Mistake(code, offset));
    }

    @Override
    public boolean allowsCdata() {
        return false;
    }
}
