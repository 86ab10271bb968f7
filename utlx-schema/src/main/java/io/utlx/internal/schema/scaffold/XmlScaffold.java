package io.utlx.internal.schema.scaffold;

import io.utlx.internal.base.Wording;
import io.utlx.internal.types.ElementType;
import io.utlx.internal.types.Member;
import io.utlx.internal.types.Particle;
import io.utlx.internal.types.ValueType;
import io.utlx.udm.XmlElement;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The body of a mapping to XML. Of a choice it has the first alternative, and names the others. */
final class XmlScaffold {
    private final Draft draft = new Draft();
    private final boolean all;
    private final Map<String, String> prefixes;
    private final Set<String> used = new LinkedHashSet<>();
    private final Set<ElementType> open = new HashSet<>();

    /** The elements of one type share its children. */
    private final Set<Particle> shown = Collections.newSetFromMap(new IdentityHashMap<>());

    private XmlScaffold(boolean all, Map<String, String> prefixes) {
        this.all = all;
        this.prefixes = prefixes;
    }

    /** Writes for the first root of a document, with the prefixes that the schema itself uses. */
    static String of(ElementType document, Map<String, String> usual, boolean all) {
        List<Particle> roots = ((Particle.Group) document.content().children()).parts();
        ElementType root = ((Particle.Child) roots.get(0)).element();
        // Which namespaces the root must declare shows only when all is written.
        XmlScaffold trial = new XmlScaffold(all, Map.of());
        trial.document(root, roots);
        Map<String, String> prefixes = new LinkedHashMap<>();
        for (String namespace : trial.used) {
            boolean isDefault = namespace.isEmpty() || (namespace.equals(root.namespace()) && !trial.used.contains(""));
            String prefix = isDefault ? "" : usual.getOrDefault(namespace, "ns");
            for (int i = 2; prefixes.containsValue(prefix); i++) {
                prefix = "ns" + i;
            }
            prefixes.put(namespace, prefix);
        }
        XmlScaffold scaffold = new XmlScaffold(all, prefixes);
        scaffold.document(root, roots);
        return scaffold.draft.toString();
    }

    private void document(ElementType root, List<Particle> roots) {
        String others = roots.size() == 1
                ? ""
                : "to write another root element, add #Name to the schema: " + namesOf(roots.subList(1, roots.size()));
        draft.nest("{", others, () -> element(root, "", false, "", true), "}");
    }

    private static String namesOf(List<Particle> alternatives) {
        return Wording.list(alternatives.stream().map(XmlScaffold::nameOf).toList());
    }

    private static String nameOf(Particle particle) {
        if (particle instanceof Particle.Group group) {
            return group.parts().isEmpty()
                    ? "nothing"
                    : nameOf(group.parts().get(0)) + (group.parts().size() > 1 ? "..." : "");
        }
        return particle instanceof Particle.Child child ? child.element().name() : "any element";
    }

    private void element(ElementType element, String facts, boolean repeats, String description, boolean isRoot) {
        used.add(element.namespace());
        String prefix = prefixes.getOrDefault(element.namespace(), "");
        String key = Draft.key(prefix.isEmpty() ? element.name() : prefix + ":" + element.name());
        String said = description.isEmpty() ? element.description() : description;
        ElementType.Content content = element.content();
        boolean isSimple = content.children().equals(Particle.NONE);
        boolean whole = all && (isSimple || shown.add(content.children()));
        List<Member> attributes = content.attributes().stream()
                .filter(each -> whole || each.required())
                .toList();
        ValueType text = isSimple ? content.text() : null;
        String many = repeats ? "may repeat" : "";
        if (text != null && attributes.isEmpty() && !isRoot) {
            draft.add(key + Draft.placeholder(text) + ",", Draft.remark(said, Draft.nameOf(text), facts, many));
        } else if (draft.isFull() || !open.add(element)) {
            draft.add(key + "null,", Draft.remark(said, "as above", facts, many));
        } else {
            Runnable inside = () -> {
                if (isRoot) {
                    declarations();
                }
                attributes.forEach(this::attribute);
                if (text != null) {
                    draft.add("_text: " + Draft.placeholder(text) + ",", Draft.nameOf(text));
                }
                children(content.children(), whole, false, false, new HashSet<>());
            };
            draft.nest(key + (repeats ? "[{" : "{"), Draft.remark(said, facts, many), inside, repeats ? "}]," : "},");
            open.remove(element);
        }
    }

    private void declarations() {
        prefixes.forEach((namespace, prefix) -> {
            if (!namespace.isEmpty()) {
                draft.add(Draft.key(XmlElement.declarationKey(prefix)) + Draft.quoted(namespace) + ",", "");
            }
        });
    }

    private void attribute(Member attribute) {
        draft.add(
                Draft.key(attribute.name()) + Draft.placeholder(attribute.type()) + ",",
                Draft.remark(
                        attribute.description(),
                        Draft.nameOf(attribute.type()),
                        attribute.required() ? "" : "optional"));
    }

    private void children(
            Particle particle, boolean whole, boolean inOptional, boolean inRepeated, Set<String> written) {
        boolean optional = inOptional || particle.min() == 0;
        boolean repeats = inRepeated || particle.max() > 1;
        if (optional && !whole) {
            return;
        }
        if (particle instanceof Particle.Child child) {
            if (written.add(child.element().namespace() + " " + child.element().name())) {
                element(child.element(), optional ? "optional" : "", repeats, child.description(), false);
            }
        } else if (!(particle instanceof Particle.Group group)) {
            draft.add("", optional ? "other elements may stand here" : "another element must stand here");
        } else if (group.order() == Particle.Order.CHOICE && group.parts().size() > 1) {
            children(group.parts().get(0), whole, optional, repeats, written);
            draft.add(
                    "",
                    "or in place of " + nameOf(group.parts().get(0)) + ": "
                            + namesOf(group.parts().subList(1, group.parts().size())));
        } else {
            group.parts().forEach(part -> children(part, whole, optional, repeats, written));
        }
    }
}
