package io.utlx.internal.schema.format.xsd;

import static io.utlx.internal.schema.format.XmlSyntax.attribute;
import static io.utlx.internal.schema.format.XmlSyntax.child;
import static io.utlx.internal.schema.format.XmlSyntax.children;

import io.utlx.internal.schema.format.XmlSyntax;
import io.utlx.internal.schema.usdl.Conversion;
import io.utlx.internal.schema.usdl.Field;
import io.utlx.internal.schema.usdl.Names;
import io.utlx.udm.XmlElement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Flattens the particles and attributes of one complex type into fields. */
final class ContentModel {
    private static final String[] PARTICLES = {"element", "sequence", "all", "choice", "group", "any"};

    /**
     * What the groups around a particle say of it.
     *
     * @param branches for each choice around it, by number, which of its branches this is
     */
    private record Context(
            boolean optional, boolean repeated, @Nullable String oneof, Map<Integer, Integer> branches) {
        Context within(XmlElement particle) {
            return new Context(
                    optional || occurs(particle, "minOccurs") == 0,
                    repeated || occurs(particle, "maxOccurs") > 1,
                    oneof,
                    branches);
        }

        boolean excludes(Context other) {
            return branches.entrySet().stream()
                    .anyMatch(branch -> !other.branches
                            .getOrDefault(branch.getKey(), branch.getValue())
                            .equals(branch.getValue()));
        }
    }

    private final XsdIndex index;
    private final Declarations declarations;
    private final Conversion conversion;
    private final String owner;
    private final Map<String, Field> elements = new LinkedHashMap<>();
    private final Map<String, List<Context>> occurrences = new HashMap<>();
    private final Map<String, Field> attributes = new LinkedHashMap<>();
    private final Set<String> prohibited = new HashSet<>();
    private final Set<XmlElement> openGroups = new HashSet<>();
    private final Names oneofs = new Names(UnaryOperator.identity());
    private int choices;

    ContentModel(XsdIndex index, Declarations declarations, Conversion conversion, String owner) {
        this.index = index;
        this.declarations = declarations;
        this.conversion = conversion;
        this.owner = owner;
    }

    List<Field> fields() {
        return Stream.concat(elements.values().stream(), attributes.values().stream())
                .toList();
    }

    void addContent(XmlElement parent) {
        children(parent, PARTICLES).forEach(particle -> particle(particle, new Context(false, false, null, Map.of())));
        addAttributes(parent);
    }

    /** A restriction has the attributes of its bases that it does not mention. */
    void inheritAttributes(XmlElement base) {
        Set<XmlElement> seen = new HashSet<>();
        for (XmlElement type = base; type != null && seen.add(type); ) {
            conversion.budget().tick();
            XmlElement content = child(type, "simpleContent", "complexContent");
            XmlElement derivation = content == null ? null : child(content, "extension", "restriction");
            addAttributes(derivation == null ? type : derivation);
            type = derivation == null ? null : index.find(XsdIndex.TYPE, derivation, "base");
        }
    }

    private static int occurs(XmlElement particle, String bound) {
        Integer number = XmlSyntax.integer(particle, bound);
        return number != null ? number : attribute(particle, bound) == null ? 1 : Integer.MAX_VALUE;
    }

    private void particle(XmlElement particle, Context outer) {
        if (occurs(particle, "maxOccurs") == 0) {
            return;
        }
        Context context = outer.within(particle);
        conversion.descend(() -> {
            switch (particle.name().local()) {
                case "element" -> element(particle, context, outer.repeated);
                case "any" -> conversion.warn(owner, "xs:any allows elements that have no field");
                case "choice" -> choice(particle, context);
                case "group" ->
                    inGroup(particle, group -> children(group, PARTICLES).forEach(inner -> particle(inner, context)));
                default -> children(particle, PARTICLES).forEach(inner -> particle(inner, context));
            }
        });
    }

    private void choice(XmlElement choice, Context context) {
        List<XmlElement> members = children(choice, PARTICLES);
        boolean plain = !context.repeated
                && members.size() == children(choice, "element").size();
        String oneof = plain && !members.isEmpty() ? oneofs.fresh("choice") : null;
        int number = choices++;
        for (int branch = 0; branch < members.size(); branch++) {
            Map<Integer, Integer> branches = new HashMap<>(context.branches);
            branches.put(number, branch);
            particle(members.get(branch), new Context(true, context.repeated, oneof, branches));
        }
    }

    private void inGroup(XmlElement reference, Consumer<XmlElement> action) {
        XmlElement group = index.find(reference.name().local(), reference, "ref");
        String name = "the group " + attribute(reference, "ref", "");
        if (group == null) {
            conversion.warn(owner, name + " is not defined in this file, so its fields are missing");
        } else if (!openGroups.add(group)) {
            conversion.warn(owner, name + " holds itself");
        } else {
            conversion.descend(() -> action.accept(group));
            openGroups.remove(group);
        }
    }

    private void element(XmlElement element, Context context, boolean inRepeatedGroup) {
        Field field = declarations.field(element, owner);
        field.required = !context.optional;
        field.array = context.repeated;
        field.oneof = context.oneof;
        int least = occurs(element, "minOccurs");
        int most = occurs(element, "maxOccurs");
        field.minItems = least > 1 ? least : null;
        field.maxItems = most > 1 && most < Integer.MAX_VALUE && !inRepeatedGroup ? most : null;
        List<Context> earlier = occurrences.computeIfAbsent(field.name, name -> new ArrayList<>());
        Field first = elements.putIfAbsent(field.name, field);
        if (first != null) {
            conversion.budget().tick(earlier.size());
            first.required = false;
            first.array |= field.array || !earlier.stream().allMatch(context::excludes);
            first.minItems = null;
            first.maxItems = null;
            first.oneof = Objects.equals(first.oneof, field.oneof) ? first.oneof : null;
            if (!first.type.name.equals(field.type.name)
                    || !Objects.equals(first.type.schemaType, field.type.schemaType)) {
                conversion.warn(owner + "." + field.name, "it occurs with different types, and is read with the first");
            }
        }
        earlier.add(context);
    }

    private void addAttributes(XmlElement parent) {
        for (XmlElement member : children(parent, "attribute", "attributeGroup", "anyAttribute")) {
            switch (member.name().local()) {
                case "attribute" -> addAttribute(member);
                case "attributeGroup" -> inGroup(member, this::addAttributes);
                default -> conversion.warn(owner, "xs:anyAttribute allows attributes that have no field");
            }
        }
    }

    private void addAttribute(XmlElement declaration) {
        Field field = declarations.field(declaration, owner);
        String use = attribute(declaration, "use", "optional");
        field.attribute = true;
        field.required = use.equals("required");
        if (use.equals("prohibited")) {
            prohibited.add(field.name);
        } else if (!prohibited.contains(field.name)) {
            attributes.putIfAbsent(field.name, field);
        }
    }
}
