package dev.lockstep.cli;

import com.sun.xml.xsom.XSAttributeDecl;
import com.sun.xml.xsom.XSAttributeUse;
import com.sun.xml.xsom.XSComplexType;
import com.sun.xml.xsom.XSElementDecl;
import com.sun.xml.xsom.XSFacet;
import com.sun.xml.xsom.XSModelGroup;
import com.sun.xml.xsom.XSParticle;
import com.sun.xml.xsom.XSSimpleType;
import com.sun.xml.xsom.XSTerm;
import com.sun.xml.xsom.XSType;
import com.sun.xml.xsom.XSVariety;
import dev.lockstep.cli.bind.read.Schema;
import dev.lockstep.cli.bind.read.SchemaFinder;
import dev.lockstep.cli.bind.read.SchemaLoader;
import dev.lockstep.cli.xml.LocalFiles;
import dev.lockstep.xml.XmlWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/** Walks a schema's content models at random. The documents have a valid structure, but pay no heed to most facets. */
final class RandomDocuments {
    private static final int ELEMENTS = 400;
    private static final Map<String, String> TEXTS = Map.ofEntries(
            Map.entry("boolean", "true"),
            Map.entry("float", "1.5"),
            Map.entry("double", "2.5"),
            Map.entry("decimal", "7"),
            Map.entry("base64Binary", "AQID"),
            Map.entry("hexBinary", "CAFE"),
            Map.entry("dateTime", "2024-05-17T09:30:00"),
            Map.entry("date", "2024-05-17Z"),
            Map.entry("time", "09:30:00+01:00"),
            Map.entry("gYear", "2024"),
            Map.entry("gYearMonth", "2024-05"),
            Map.entry("gMonthDay", "--05-17"));

    private final XSElementDecl root;
    private final Random random = new Random(1);
    private int elements;

    RandomDocuments(Path file, Path allowed, String name) throws Exception {
        LocalFiles files = new LocalFiles(false, List.of(allowed));
        Schema schema = SchemaLoader.load(new SchemaFinder(List.of(file), files, List.of()), note -> {});
        this.root = schema.components().getElementDecl(schema.namespace(), name);
    }

    String next() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        XmlWriter xml = XmlWriter.to(out);
        elements = 0;
        element(root, xml, 1);
        xml.finish();
        return out.toString(StandardCharsets.UTF_8);
    }

    private void element(XSElementDecl element, XmlWriter xml, int depth) throws IOException {
        elements++;
        xml.start(element.getTargetNamespace(), element.getName());
        XSType type = element.getType();
        if (type.isSimpleType()) {
            xml.text(text(type.asSimpleType()));
        } else {
            content(type.asComplexType(), xml, depth);
        }
        xml.end();
    }

    private void content(XSComplexType type, XmlWriter xml, int depth) throws IOException {
        Map<String, XSAttributeUse> uses = new TreeMap<>();
        type.getAttributeUses()
                .forEach(use -> uses.putIfAbsent(
                        use.getDecl().getName() + " " + use.getDecl().getTargetNamespace(), use));
        List<XSAttributeDecl> attributes = uses.values().stream()
                .filter(use -> use.isRequired()
                        || use.getDefaultValue() != null
                        || use.getFixedValue() != null
                        || random.nextInt(3) == 0)
                .map(XSAttributeUse::getDecl)
                .toList();
        for (XSAttributeDecl each : attributes) {
            xml.attribute(each.getTargetNamespace(), each.getName(), text(each.getType()));
        }
        if (type.getContentType().asSimpleType() != null) {
            xml.text(text(type.getContentType().asSimpleType()));
        } else if (type.getContentType().asParticle() != null) {
            xml.text(type.isMixed() ? "words" : "");
            particle(type.getContentType().asParticle(), xml, depth);
        }
    }

    private void particle(XSParticle particle, XmlWriter xml, int depth) throws IOException {
        int most = particle.getMaxOccurs().signum() < 0
                ? Integer.MAX_VALUE
                : particle.getMaxOccurs().intValue();
        int times = particle.getMinOccurs().intValue();
        while (times < most && elements < ELEMENTS && random.nextInt(2 + depth / 2) == 0) {
            times++;
        }
        for (int i = 0; i < times; i++) {
            term(particle.getTerm(), xml, depth);
        }
    }

    private void term(XSTerm term, XmlWriter xml, int depth) throws IOException {
        if (term.isElementDecl()) {
            List<XSElementDecl> members = term.asElementDecl().getSubstitutables().stream()
                    .map(XSElementDecl.class::cast)
                    .filter(member -> !member.isAbstract())
                    .filter(member -> member.getType().isSimpleType()
                            || !member.getType().asComplexType().isAbstract())
                    .sorted(Comparator.comparing(XSElementDecl::getName))
                    .toList();
            if (!members.isEmpty()) {
                element(pick(members), xml, depth + 1);
            }
        } else if (term.isWildcard()) {
            xml.start("urn:other", "thing").attribute("n", "1").text("words").end();
        } else {
            XSModelGroup group = term.isModelGroup()
                    ? term.asModelGroup()
                    : term.asModelGroupDecl().getModelGroup();
            List<XSParticle> parts = List.of(group.getChildren());
            boolean picks = group.getCompositor() == XSModelGroup.CHOICE && !parts.isEmpty();
            for (XSParticle part : picks ? List.of(pick(parts)) : parts) {
                particle(part, xml, depth);
            }
        }
    }

    private String text(XSSimpleType type) {
        for (XSSimpleType at = type; at != null && at.isRestriction(); at = at.getSimpleBaseType()) {
            List<XSFacet> listed = at.asRestriction().getDeclaredFacets(XSFacet.FACET_ENUMERATION);
            if (!listed.isEmpty()) {
                return pick(listed).getValue().value;
            }
        }
        if (type.getVariety() == XSVariety.LIST) {
            return text(type.getBaseListType().getItemType());
        } else if (type.getVariety() == XSVariety.UNION) {
            return text(type.getBaseUnionType().getMember(0));
        }
        XSSimpleType primitive = type.getPrimitiveType();
        return TEXTS.getOrDefault(primitive == null ? "" : primitive.getName(), "w" + random.nextInt(1000));
    }

    private <T> T pick(List<T> all) {
        return all.get(random.nextInt(all.size()));
    }
}
