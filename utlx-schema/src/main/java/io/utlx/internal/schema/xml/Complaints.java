package io.utlx.internal.schema.xml;

import io.utlx.internal.base.Wording;
import io.utlx.internal.schema.common.Rules;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;

/** Puts what the JDK's validator says of one tag into plain words. It goes by the codes of the specification. */
final class Complaints {
    private static final Pattern FACET =
            Pattern.compile("(?s)^.*with respect to (\\w+) '(.*)'(?: for type '|\\. It must)");
    private static final Pattern DIGITS = Pattern.compile("limited to (\\d+)\\.$");
    private static final Pattern TYPE = Pattern.compile("'([^']*)'\\.$");
    private static final Pattern ATTRIBUTE = Pattern.compile("(?s)^.*[Aa]ttribute '([^']*)'");
    private static final Pattern EXPECTED = Pattern.compile("ne of '\\{(.*)}' is expected");
    private static final Pattern TIMES = Pattern.compile("(maximum|minimum) of '(\\d+)' times");

    /** The codes that only say where the error before them was found. */
    private static final Set<String> SEQUELS = Set.of("cvc-attribute.3", "cvc-type.3.1.3", "cvc-complex-type.2.2");

    /**
     * The element whose tag the messages are about.
     *
     * @param around the outline of its parent
     */
    record Subject(
            String namespace, String name, Outline around, Outline outline, Attributes attributes, String text) {}

    /** A broken rule; the step leads from the element to an attribute, or is empty. */
    record Complaint(String step, String rule, @Nullable String value) {}

    private Complaints() {}

    static String ofRoot(Outline document, String namespace, String name) {
        String other = wrongNamespace(document, namespace, name);
        return other != null ? other : "is not the root element; expected " + Wording.list(document.childNames());
    }

    private static @Nullable String wrongNamespace(Outline around, String namespace, String name) {
        String declared = around.child(namespace, name) == null ? around.namespaceOf(name) : null;
        return declared == null ? null : "must be in " + namespace(declared) + ", but is in " + namespace(namespace);
    }

    private static String namespace(String uri) {
        return uri.isEmpty() ? "no namespace" : "the namespace " + Wording.clip(uri, 200);
    }

    static List<Complaint> of(List<String> messages, Subject subject) {
        List<Complaint> complaints = new ArrayList<>();
        for (int i = 0; i < messages.size(); i++) {
            String message = messages.get(i);
            if (i + 1 < messages.size() && SEQUELS.contains(code(messages.get(i + 1))) && !isOfStructure(message)) {
                String sequel = messages.get(++i);
                complaints.add(
                        code(sequel).equals("cvc-attribute.3")
                                ? ofAttribute(sequel, ofValue(message), subject)
                                : new Complaint("", ofValue(message), subject.text.strip()));
            } else {
                complaints.add(ofStructure(message, subject));
            }
        }
        return complaints;
    }

    private static boolean isOfStructure(String message) {
        return code(message).matches("cvc-(complex-type|type|elt|attribute)\\..*");
    }

    private static String code(String message) {
        return message.substring(0, Math.max(0, message.indexOf(':')));
    }

    private static String ofValue(String message) {
        String code = code(message);
        Matcher facet = FACET.matcher(message);
        if (code.endsWith("Digits-valid")) {
            String rule = Rules.limit(code.split("-", -1)[1], found(DIGITS, message));
            return Objects.requireNonNullElse(rule, asItIs(message));
        }
        if (code.startsWith("cvc-datatype-valid")) {
            return "must be " + Rules.kind(found(TYPE, message).replaceFirst("^#AnonType.*", "value"));
        }
        if (!code.endsWith("-valid") || !facet.lookingAt()) {
            return code.equals("cvc-id.2") ? "must be an ID that occurs only once" : asItIs(message);
        }
        String limit = facet.group(2);
        if (code.equals("cvc-enumeration-valid")) {
            return Rules.oneOf(List.of(limit.substring(1, limit.length() - 1).split(", ", -1)));
        }
        // The JDK writes the decimal 0 as 0.0.
        String plain = code.endsWith("clusive-valid") ? limit.replaceFirst("^(-?\\d+)\\.0$", "$1") : limit;
        return Objects.requireNonNullElse(Rules.limit(facet.group(1), plain), asItIs(message));
    }

    private static Complaint ofAttribute(String message, String rule, Subject subject) {
        String name = found(ATTRIBUTE, message);
        return new Complaint(".@" + name, rule, subject.attributes.getValue(name));
    }

    private static Complaint ofStructure(String message, Subject subject) {
        String attribute = found(ATTRIBUTE, message);
        return switch (code(message)) {
            case "cvc-complex-type.3.2.1", "cvc-complex-type.3.2.2" ->
                new Complaint(
                        ".@" + attribute,
                        "is not allowed" + Rules.suggestion(attribute, subject.outline.attributeNames()),
                        null);
            case "cvc-complex-type.3.1", "cvc-attribute.4" ->
                ofAttribute(message, "must be " + found(TYPE, message), subject);
            case "cvc-elt.5.2.2.1", "cvc-elt.5.2.2.2.1", "cvc-elt.5.2.2.2.2" ->
                new Complaint("", "must be " + found(TYPE, message), subject.text.strip());
            default -> new Complaint("", ofElement(message, attribute, subject), null);
        };
    }

    private static String ofElement(String message, String attribute, Subject subject) {
        Matcher times = TIMES.matcher(message);
        return switch (code(message)) {
            case "cvc-complex-type.2.4.a", "cvc-complex-type.2.4.d" -> misplaced(message, subject);
            case "cvc-complex-type.2.4.b" -> "is incomplete" + expected(message);
            case "cvc-complex-type.2.4.e", "cvc-complex-type.2.4.f" ->
                times.find() ? "may occur at most " + times.group(2) + " times" : misplaced(message, subject);
            case "cvc-complex-type.2.4.c" -> "is not declared in the schema";
            case "cvc-complex-type.2.1" -> "must be empty";
            case "cvc-complex-type.2.2", "cvc-type.3.1.2" -> "must have a simple value, and no elements";
            case "cvc-complex-type.2.3" -> "must have only elements, and no text";
            case "cvc-complex-type.4" -> "lacks the required attribute " + attribute;
            case "cvc-type.3.1.1" -> "must have no attributes";
            case "cvc-elt.3.1" -> "must not be nil";
            default -> asItIs(message);
        };
    }

    private static String misplaced(String message, Subject subject) {
        String other = wrongNamespace(subject.around, subject.namespace, subject.name);
        if (other != null) {
            return other;
        }
        boolean known = subject.around.child(subject.namespace, subject.name) != null;
        String near = known ? "" : Rules.suggestion(subject.name, subject.around.childNames());
        return "is not allowed here" + (near.isEmpty() ? expected(message) : near);
    }

    private static String expected(String message) {
        String listed = found(EXPECTED, message)
                .replaceAll("WC\\[[^]]*]", "any element")
                .replaceAll("\"[^\"]*\":", "");
        return listed.isEmpty()
                ? ""
                : "; expected " + Wording.list(new LinkedHashSet<>(List.of(listed.split(", ", -1))));
    }

    private static String found(Pattern pattern, String message) {
        Matcher matcher = pattern.matcher(message);

        return matcher.find() ? matcher.group(1) : "";
    }

    private static String asItIs(String message) {
        return "is invalid: "
                + Wording.clip(message.replaceFirst("^[\\w.-]+: ", "").replaceFirst("\\.$", ""), 200);
    }
}
