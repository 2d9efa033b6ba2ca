package dev.lockstep.html.tree;

import dev.lockstep.html.HtmlNamespace;
import dev.lockstep.html.token.AsciiText;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Gives names of SVG and MathML back the case and the namespace that the tokenizer knows nothing of. */
final class ForeignNames {
    private static final Map<String, String> SVG_ELEMENTS = byLowerCase("""
            altGlyph altGlyphDef altGlyphItem animateColor animateMotion animateTransform clipPath feBlend
            feColorMatrix feComponentTransfer feComposite feConvolveMatrix feDiffuseLighting feDisplacementMap
            feDistantLight feDropShadow feFlood feFuncA feFuncB feFuncG feFuncR feGaussianBlur feImage feMerge
            feMergeNode feMorphology feOffset fePointLight feSpecularLighting feSpotLight feTile feTurbulence
            foreignObject glyphRef linearGradient radialGradient textPath""");
    private static final Map<String, String> SVG_ATTRIBUTES = byLowerCase("""
            attributeName attributeType baseFrequency baseProfile calcMode clipPathUnits diffuseConstant edgeMode
            filterUnits glyphRef gradientTransform gradientUnits kernelMatrix kernelUnitLength keyPoints keySplines
            keyTimes lengthAdjust limitingConeAngle markerHeight markerUnits markerWidth maskContentUnits maskUnits
            numOctaves pathLength patternContentUnits patternTransform patternUnits pointsAtX pointsAtY pointsAtZ
            preserveAlpha preserveAspectRatio primitiveUnits refX refY repeatCount repeatDur requiredExtensions
            requiredFeatures specularConstant specularExponent spreadMethod startOffset stdDeviation stitchTiles
            surfaceScale systemLanguage tableValues targetX targetY textLength viewBox viewTarget xChannelSelector
            yChannelSelector zoomAndPan""");

    private ForeignNames() {}

    static String svgElement(String name) {
        return SVG_ELEMENTS.getOrDefault(name, name);
    }

    static String attribute(HtmlNamespace ofElement, String name) {
        return switch (ofElement) {
            case SVG -> SVG_ATTRIBUTES.getOrDefault(name, name);
            case MATHML -> name.equals("definitionurl") ? "definitionURL" : name;
            default -> name;
        };
    }

    static Optional<HtmlNamespace> namespaceOf(String attribute) {
        return switch (attribute) {
            case "xlink:actuate",
                    "xlink:arcrole",
                    "xlink:href",
                    "xlink:role",
                    "xlink:show",
                    "xlink:title",
                    "xlink:type" -> Optional.of(HtmlNamespace.XLINK);
            case "xml:lang", "xml:space" -> Optional.of(HtmlNamespace.XML);
            case "xmlns", "xmlns:xlink" -> Optional.of(HtmlNamespace.XMLNS);
            default -> Optional.empty();
        };
    }

    private static Map<String, String> byLowerCase(String names) {
        return Arrays.stream(names.split("\\s", -1)).collect(Collectors.toMap(AsciiText::toLowerCase, name -> name));
    }
}
