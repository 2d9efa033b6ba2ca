package dev.lockstep.html;

/** The namespaces that the parser gives out: the first three to elements, the others to attributes. */
public enum HtmlNamespace {
    HTML("http://www.w3.org/1999/xhtml"),
    SVG("http://www.w3.org/2000/svg"),
    MATHML("http://www.w3.org/1998/Math/MathML"),
    XLINK("http://www.w3.org/1999/xlink"),
    XML("http://www.w3.org/XML/1998/namespace"),
    XMLNS("http://www.w3.org/2000/xmlns/");

    private final String uri;

    HtmlNamespace(String uri) {
        this.uri = uri;
    }

    public String uri() {
        return uri;
    }
}
