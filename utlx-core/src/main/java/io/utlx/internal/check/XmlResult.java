package io.utlx.internal.check;

import io.utlx.config.Format;
import io.utlx.internal.base.Wording;
import io.utlx.internal.compile.Port;
import io.utlx.internal.dialect.Rule;
import io.utlx.internal.syntax.Span;
import io.utlx.internal.types.ElementType;
import io.utlx.internal.types.Member;
import io.utlx.internal.types.ObjectType;
import io.utlx.internal.types.ObjectType.Others;
import io.utlx.internal.types.Particle;
import io.utlx.internal.types.ScalarType;
import io.utlx.internal.types.ValueType;
import io.utlx.internal.types.ValueType.Basic;
import io.utlx.internal.types.ValueType.Constant;
import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Checks a result against an XML Schema, as the writer will make elements of it. */
final class XmlResult {
    /** In the declarations around an element: the default namespace, or any prefix, that is not known. */
    private static final String UNKNOWN = "?";

    /** A child that the script writes, and its place in the content model. */
    private record Written(Member member, ContentModel.Place place, Pass.Site site) {}

    private final Pass pass;
    private final Port output;
    private final boolean wrapsArrays;
    private final boolean mayReadXml;
    private final Set<String> wrongNamespaces = new HashSet<>();

    XmlResult(Pass pass, Port output) {
        this.pass = pass;
        this.output = output;
        Value wrap = Pass.option(output, "wrapArrays");
        this.wrapsArrays = wrap.isNull() ? !pass.follows(Rule.ARRAYS_REPEAT_THEIR_ELEMENT) : wrap.isTruthy();
        this.mayReadXml = pass.script.inputs().subList(0, pass.script.declaredInputs()).stream()
                .anyMatch(input -> !Set.of(Format.JSON, Format.JSONL, Format.CSV, Format.YAML)
                        .contains(input.format()));
    }

    void document(ValueType result, ElementType document, Span at) {
        Map<String, String> scope = Map.of("", "");
        for (ValueType option : Unions.present(result)) {
            if (!(option instanceof ObjectType object) || !object.isBuilt() || object.others() != Others.NONE) {
                continue;
            }
            Collection<Member> members = object.members().values();
            Value rootName = Pass.option(output, "rootName");
            if (members.isEmpty()
                    || (members.size() == 1
                            && XmlElement.isChildKey(members.iterator().next().name()))) {
                content(object, document, scope, !members.isEmpty(), at);
            } else if (members.stream().filter(Member::required).count() > 1) {
                String name = rootName.isNull() ? "root" : rootName.text();
                if (pass.model(document.content()).placesOf(name).isEmpty()) {
                    pass.findings.mistake(
                            Results.startOf(pass, object, document, at),
                            "The result is not one element, and so is written inside " + Absence.shown(name),
                            new Absence(pass.effort, name, List.of(document)).hint());
                } else {
                    content(ObjectType.built(Map.of(name, Member.required(name, object))), document, scope, true, at);
                }
            }
        }
    }

    private void content(ObjectType object, ElementType element, Map<String, String> scope, boolean whole, Span at) {
        Span start = Results.startOf(pass, object, element, at);
        ContentModel model = pass.model(element.content());
        boolean retyped = object.members().keySet().stream().anyMatch(key -> key.matches("@.+:type"));
        Set<String> names = new HashSet<>();
        List<Written> children = new ArrayList<>();
        for (Member member : object.members().values()) {
            pass.effort.spend(1);
            String key = member.name();
            Pass.Site site = Results.siteOf(pass, member, at);
            names.add(ContentModel.localName(key));
            if (isOfNoSchema(key) || (!object.isBuilt() && !pass.sites.containsKey(member))) {
                continue;
            }
            Offer offer = model.find(key);
            if (XmlElement.isTextKey(key)) {
                text(member.type(), element, site.value());
            } else if (offer == null) {
                unknown(key, element, site.key()).ifPresent(names::add);
            } else if (key.startsWith("@")) {
                simple(member.type(), offer.type(), key, site.value());
            } else {
                child(member, likeliest(model.placesOf(key)), scope, site).ifPresent(children::add);
            }
        }
        if (!retyped && !object.isCopyOfElement() && model.isComplete()) {
            checkOrder(children, element);
            if (whole && object.others() == Others.NONE) {
                required(element, names, start);
            }
        }
    }

    /** A namespace declaration, or an attribute such as {@code xsi:type}. */
    private static boolean isOfNoSchema(String key) {
        return key.equals("@xmlns") || (key.startsWith("@") && key.contains(":") && ContentModel.isEverywhere(key));
    }

    /** A derived type repeats the children of its base, which are then no further places. */
    private static List<ContentModel.Place> likeliest(List<ContentModel.Place> places) {
        List<ContentModel.Place> own =
                places.stream().filter(place -> !place.derived()).toList();
        return own.isEmpty() ? places : own;
    }

    /** Reports a name that the element cannot have, and gives the one that it was probably meant to be. */
    private Optional<String> unknown(String key, ElementType element, Span at) {
        Absence absence = new Absence(pass.effort, key, List.of(element));
        boolean allowed = pass.model(element.content()).allowsOthersLike(key);
        if (!allowed || absence.isNearMiss()) {
            pass.findings.add(
                    at,
                    new Findings.Finding(!allowed, absence.messageForResult("the document"), absence.hint()),
                    Findings.IfRightElsewhere.STANDS);
        }
        return allowed ? Optional.empty() : absence.suggestion();
    }

    private Optional<Written> child(
            Member member, List<ContentModel.Place> places, Map<String, String> outer, Pass.Site site) {
        ValueType values = pass.unions.spliced(member.type());
        List<ValueType> options = Unions.present(values);
        ElementType element = places.get(0).element();
        if (places.size() > 1 && places.stream().map(this::namesIn).distinct().count() > 1) {

            return Optional.empty();
        }
        if (!options.isEmpty() && options.stream().noneMatch(option -> suits(option, element))) {
            boolean wantsText = Sort.of(element) == Sort.LEAF;
            pass.findings.mistake(
                    site.value(),
                    element.name() + " holds " + (wantsText ? "a simple value" : "elements") + ", but this is "
                            + Sort.of(options.get(0)).phrase(),
                    wantsText ? null : new Absence(pass.effort, "", List.of(element)).hint());
        }
        boolean isInOneNamespace =
                places.stream().allMatch(place -> place.element().namespace().equals(element.namespace()));
        for (ValueType option : options) {
            Map<String, String> scope = declaredIn(option, outer);
            if (isInOneNamespace && !mayKeepNamespace(option)) {
                checkNamespace(member.name(), element, scope, site.key());
            }
            if (option instanceof ObjectType object) {
                boolean sharesWrapper = wrapsArrays
                        && Sort.ARRAY.isIn(member.type())
                        && object.members().size() == 1;
                content(object, element, scope, !sharesWrapper, site.value());
            } else if (Sort.of(option).isPlainScalar() && Sort.of(element) == Sort.LEAF) {
                text(option, element, site.value());
                required(element, Set.of(), site.key());
            }
        }
        return places.size() == 1 && !options.isEmpty()
                ? Optional.of(new Written(member, places.get(0), site))
                : Optional.empty();
    }

    private List<String> namesIn(ContentModel.Place place) {
        return pass.model(place.element().content()).offers().stream()
                .map(Offer::marked)
                .toList();
    }

    private boolean suits(ValueType option, ElementType element) {
        Sort sort = Sort.of(option);
        ContentModel model = pass.model(element.content());
        if (sort == Sort.BRANCH) {
            return model.allowsOthersLike("")
                    || model.offers().stream().anyMatch(offer -> !offer.name().startsWith("@"));
        }
        boolean isEmpty =
                option instanceof Constant constant && constant.value().text().isBlank();
        boolean isText = sort.isPlainScalar()
                || (option instanceof ElementType copy
                        && !copy.origin().isSample()
                        && copy.content().text() != null
                        && copy.content().children() instanceof Particle.Group group
                        && group.parts().isEmpty());
        return !isText || isEmpty || Sort.of(element) == Sort.LEAF;
    }

    private void text(ValueType value, ElementType element, Span at) {
        ValueType text = element.content().text();
        if (text != null && element.content().derived().isEmpty()) {
            simple(value, text, element.name(), at);
        } else if (Sort.of(element) == Sort.BRANCH && !Unions.present(value).isEmpty()) {
            pass.findings.mistake(at, element.name() + " holds elements, and no text", null);
        }
    }

    private void simple(ValueType value, ValueType expected, String name, Span at) {
        ValueType misfit = Fit.misfit(Basic.SCALAR, value);
        if (misfit != null) {
            pass.findings.mistake(
                    at,
                    name + " holds a simple value, but this is "
                            + Sort.of(misfit).phrase(),
                    null);
        }
        List<ValueType> allowed = Unions.present(expected);
        for (ValueType option : Unions.present(value)) {
            if (option instanceof Constant constant && allowed.stream().allMatch(ScalarType.class::isInstance)) {
                boolean skipped = constant.value().text().isEmpty()
                        && Pass.option(output, "skipEmpty").isTruthy();
                if (!skipped) {
                    Results.checkConstant(
                            pass,
                            constant,
                            allowed.stream().map(ScalarType.class::cast).toList(),
                            name,
                            at);
                }
            }
        }
    }

    /** An element that is copied under its own name stays in the namespace that it was read in. */
    private boolean mayKeepNamespace(ValueType option) {
        return option instanceof ElementType
                || (option instanceof ObjectType object && object.isCopyOfElement())
                || (mayReadXml && Sort.of(option) == Sort.UNKNOWN);
    }

    private static Map<String, String> declaredIn(ValueType option, Map<String, String> outer) {
        if (!(option instanceof ObjectType object)) {
            return outer;
        }
        boolean isKnown = object.isBuilt() && object.others() == Others.NONE;
        Map<String, String> scope = new HashMap<>(isKnown ? outer : Map.of());
        for (Member member : object.members().values()) {
            if (member.name().equals("@xmlns") || member.name().startsWith("@xmlns:")) {
                scope.put(
                        member.name().replaceFirst("@xmlns:?", ""),
                        member.required() && member.type() instanceof Constant uri
                                ? uri.value().text()
                                : UNKNOWN);
            }
        }
        return scope;
    }

    private void checkNamespace(String key, ElementType element, Map<String, String> scope, Span at) {
        String prefix = key.substring(0, Math.max(0, key.indexOf(':')));
        String actual = scope.getOrDefault(prefix, UNKNOWN);
        String wanted = element.namespace();
        // One wrong declaration is one mistake, however many elements it reaches.
        if (actual.equals(UNKNOWN)
                || actual.equals(wanted)
                || !wrongNamespaces.add(prefix + " " + actual + " " + wanted)) {
            return;
        }
        String hint = scope.entrySet().stream()
                .filter(declared -> declared.getValue().equals(wanted))
                .map(declared -> declared.getKey().isEmpty()
                        ? element.name()
                        : '"' + declared.getKey() + ":" + element.name() + '"')
                .sorted()
                .findFirst()
                .map(right -> "write " + right)
                .orElse("declare it with " + (prefix.isEmpty() ? "@xmlns" : "\"@xmlns:" + prefix + '"') + ": \""
                        + wanted + '"');
        pass.findings.mistake(
                at,
                element.name() + " belongs in " + namespace(wanted) + ", but is written in " + namespace(actual),
                hint);
    }

    private static String namespace(String uri) {
        return uri.isEmpty() ? "no namespace" : "the namespace " + Wording.clip(uri, 200);
    }

    private void checkOrder(List<Written> children, ElementType element) {
        for (int i = 0; i < children.size(); i++) {
            Written later = children.get(i);
            for (Written earlier : children.subList(0, i)) {
                pass.effort.spend(1);
                boolean together = pass.sites.containsKey(later.member)
                        && (later.site.choice() == null || !later.site.choice().equals(earlier.site.choice()));
                if (together && later.place.mustPrecede(earlier.place)) {
                    pass.findings.mistake(
                            later.site.key(),
                            later.place.element().name() + " must come before "
                                    + earlier.place.element().name() + " in " + element.name(),
                            element.origin().file() + " has them in this order: "
                                    + Wording.list(children.stream()
                                            .sorted(Comparator.comparingInt(child -> child.place.index()))
                                            .map(child -> child.place.element().name())
                                            .toList()));
                    return;
                }
            }
        }
    }

    private void required(ElementType element, Set<String> written, Span at) {
        if (written.contains("@nil") || element.isDocument()) {
            return;
        }
        List<String> missing = new ArrayList<>();
        for (Member attribute : element.content().attributes()) {
            if (attribute.required() && !written.contains(ContentModel.localName(attribute.name()))) {
                missing.add(attribute.name());
            }
        }
        missing.addAll(missingOf(element.content().children(), written));
        Results.reportMissing(pass, element.name(), missing, element.origin(), at);
    }

    private List<String> missingOf(Particle particle, Set<String> written) {
        pass.effort.spend(1);
        if (particle.min() == 0 || particle instanceof Particle.Wildcard) {
            return List.of();
        }
        if (particle instanceof Particle.Child child) {
            return written.contains(child.element().name())
                    ? List.of()
                    : List.of(child.element().name());
        }
        Particle.Group group = (Particle.Group) particle;
        List<List<String>> parts =
                group.parts().stream().map(part -> missingOf(part, written)).toList();
        if (group.order() != Particle.Order.CHOICE || parts.size() == 1) {
            return parts.stream().flatMap(List::stream).toList();
        }
        return parts.isEmpty() || parts.contains(List.of())
                ? List.of()
                : List.of(parts.stream().map(part -> part.get(0)).distinct().collect(Collectors.joining(" or ")));
    }
}
