package dev.lockstep.html.tree;

import dev.lockstep.html.HtmlDocument.QuirksMode;
import dev.lockstep.html.token.AsciiText;
import dev.lockstep.html.token.DoctypeToken;
import java.util.List;
import java.util.Objects;

/** What a doctype says about a document's mode. */
final class Quirks {
    private static final String QUIRKY_SYSTEM_ID = "http://www.ibm.com/data/dtd/v11/ibmxhtml1-transitional.dtd";
    private static final List<String> QUIRKY_IDS =
            List.of("-//W3O//DTD W3 HTML Strict 3.0//EN//", "-/W3C/DTD HTML 4.0 Transitional/EN", "HTML");
    private static final List<String> QUIRKY_PREFIXES = List.of(
            "+//Silmaril//dtd html Pro v0r11 19970101//",
            "-//AS//DTD HTML 3.0 asWedit + extensions//",
            "-//AdvaSoft Ltd//DTD HTML 3.0 asWedit + extensions//",
            "-//IETF//DTD HTML 2.0 Level 1//",
            "-//IETF//DTD HTML 2.0 Level 2//",
            "-//IETF//DTD HTML 2.0 Strict Level 1//",
            "-//IETF//DTD HTML 2.0 Strict Level 2//",
            "-//IETF//DTD HTML 2.0 Strict//",
            "-//IETF//DTD HTML 2.0//",
            "-//IETF//DTD HTML 2.1E//",
            "-//IETF//DTD HTML 3.0//",
            "-//IETF//DTD HTML 3.2 Final//",
            "-//IETF//DTD HTML 3.2//",
            "-//IETF//DTD HTML 3//",
            "-//IETF//DTD HTML Level 0//",
            "-//IETF//DTD HTML Level 1//",
            "-//IETF//DTD HTML Level 2//",
            "-//IETF//DTD HTML Level 3//",
            "-//IETF//DTD HTML Strict Level 0//",
            "-//IETF//DTD HTML Strict Level 1//",
            "-//IETF//DTD HTML Strict Level 2//",
            "-//IETF//DTD HTML Strict Level 3//",
            "-//IETF//DTD HTML Strict//",
            "-//IETF//DTD HTML//",
            "-//Metrius//DTD Metrius Presentational//",
            "-//Microsoft//DTD Internet Explorer 2.0 HTML Strict//",
            "-//Microsoft//DTD Internet Explorer 2.0 HTML//",
            "-//Microsoft//DTD Internet Explorer 2.0 Tables//",
            "-//Microsoft//DTD Internet Explorer 3.0 HTML Strict//",
            "-//Microsoft//DTD Internet Explorer 3.0 HTML//",
            "-//Microsoft//DTD Internet Explorer 3.0 Tables//",
            "-//Netscape Comm. Corp.//DTD HTML//",
            "-//Netscape Comm. Corp.//DTD Strict HTML//",
            "-//O'Reilly and Associates//DTD HTML 2.0//",
            "-//O'Reilly and Associates//DTD HTML Extended 1.0//",
            "-//O'Reilly and Associates//DTD HTML Extended Relaxed 1.0//",
            "-//SQ//DTD HTML 2.0 HoTMetaL + extensions//",
            "-//SoftQuad Software//DTD HoTMetaL PRO 6.0::19990601::extensions to HTML 4.0//",
            "-//SoftQuad//DTD HoTMetaL PRO 4.0::19971010::extensions to HTML 4.0//",
            "-//Spyglass//DTD HTML 2.0 Extended//",
            "-//Sun Microsystems Corp.//DTD HotJava HTML//",
            "-//Sun Microsystems Corp.//DTD HotJava Strict HTML//",
            "-//W3C//DTD HTML 3 1995-03-24//",
            "-//W3C//DTD HTML 3.2 Draft//",
            "-//W3C//DTD HTML 3.2 Final//",
            "-//W3C//DTD HTML 3.2//",
            "-//W3C//DTD HTML 3.2S Draft//",
            "-//W3C//DTD HTML 4.0 Frameset//",
            "-//W3C//DTD HTML 4.0 Transitional//",
            "-//W3C//DTD HTML Experimental 19960712//",
            "-//W3C//DTD HTML Experimental 970421//",
            "-//W3C//DTD W3 HTML//",
            "-//W3O//DTD W3 HTML 3.0//",
            "-//WebTechs//DTD Mozilla HTML 2.0//",
            "-//WebTechs//DTD Mozilla HTML//");
    private static final List<String> LOOSE_HTML_4 =
            List.of("-//W3C//DTD HTML 4.01 Frameset//", "-//W3C//DTD HTML 4.01 Transitional//");
    private static final List<String> LOOSE_XHTML =
            List.of("-//W3C//DTD XHTML 1.0 Frameset//", "-//W3C//DTD XHTML 1.0 Transitional//");

    private Quirks() {}

    static boolean conforms(DoctypeToken doctype) {
        return "html".equals(doctype.name())
                && doctype.publicId() == null
                && (doctype.systemId() == null || "about:legacy-compat".equals(doctype.systemId()));
    }

    static QuirksMode modeOf(DoctypeToken doctype) {
        String publicId = Objects.requireNonNullElse(doctype.publicId(), "");
        String systemId = Objects.requireNonNullElse(doctype.systemId(), "");
        if (doctype.forceQuirks()
                || !"html".equals(doctype.name())
                || AsciiText.equalsIgnoreCase(systemId, QUIRKY_SYSTEM_ID)
                || QUIRKY_IDS.stream().anyMatch(id -> AsciiText.equalsIgnoreCase(publicId, id))
                || startsWithAny(publicId, QUIRKY_PREFIXES)) {
            return QuirksMode.QUIRKS;
        } else if (startsWithAny(publicId, LOOSE_HTML_4)) {
            return systemId.isEmpty() ? QuirksMode.QUIRKS : QuirksMode.LIMITED_QUIRKS;
        }
        return startsWithAny(publicId, LOOSE_XHTML) ? QuirksMode.LIMITED_QUIRKS : QuirksMode.NO_QUIRKS;
    }

    private static boolean startsWithAny(String id, List<String> prefixes) {
        return prefixes.stream().anyMatch(prefix -> AsciiText.startsWithIgnoreCase(id, prefix));
    }
}
