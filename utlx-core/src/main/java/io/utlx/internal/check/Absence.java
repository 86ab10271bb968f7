package io.utlx.internal.check;

import io.utlx.internal.base.Wording;
import io.utlx.internal.syntax.Span;
import io.utlx.internal.types.ElementType;
import io.utlx.internal.types.ObjectType;
import io.utlx.internal.types.Origin;
import io.utlx.internal.types.ValueType;
import io.utlx.internal.types.ValueType.Union;
import io.utlx.udm.XmlElement;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Words the finding that a name is not among those of a type. */
final class Absence {
    private static final int LONGEST_NAME = 100;
    private static final int LONGEST_SUBJECT = 60;
    private static final int LISTED_WITH_SUGGESTION = 5;
    private static final int LISTED_WITHOUT = 12;
    private static final int SHORTEST_ABBREVIATION = 2;
    private static final int MOST_SEARCHED = 60;

    private final Effort effort;
    private final String name;
    private final List<ValueType> owners;
    private final List<Offer> offers;

    /** The owners are the objects and elements that lack the name, of which there is at least one. */
    Absence(Effort effort, String name, List<ValueType> owners) {
        this.name = name;
        this.owners = owners;
        this.effort = effort;
        this.offers = offersOf(new Union(owners));
    }

    private List<Offer> offersOf(ValueType type) {
        List<Offer> found = Offers.of(type);
        effort.spend(found.size());
        return found;
    }

    /** How a message calls what an expression gives: by its text, if that is short. */
    static String subject(Span expression, String otherwise) {
        boolean isShort = expression.end() - expression.start() <= LONGEST_SUBJECT;
        return isShort && !expression.text().contains("\n") ? expression.text() : otherwise;
    }

    static String shown(String name) {
        String clipped = Wording.clip(name, LONGEST_NAME);
        return name.matches("@?[\\p{L}_][\\p{L}\\p{N}_:.-]*") ? clipped : '"' + clipped + '"';
    }

    static Origin originOf(ValueType owner) {
        return owner instanceof ElementType element ? element.origin() : ((ObjectType) owner).origin();
    }

    Origin origin() {
        return owners.stream()
                .map(Absence::originOf)
                .max(Comparator.comparing(Origin::authority))
                .orElseThrow();
    }

    /** As in "Ntry has no element Amount". */
    String message(String subject) {
        return owner(subject) + " has no " + what() + (origin().isSample() ? " in any sample" : "");
    }

    /** The same for a name that the script writes, and the schema of its output lacks. */
    String messageForResult(String subject) {
        return origin().file() + " has no " + what() + " in " + owner(subject);
    }

    /** An element goes by its own name, and anything else by the subject. */
    private String owner(String subject) {
        return owners.get(0) instanceof ElementType element
                        && !element.isDocument()
                        && owners.stream()
                                .allMatch(other -> other instanceof ElementType same
                                        && same.name().equals(element.name()))
                ? element.name()
                : subject;
    }

    private String what() {
        if (owners.get(0) instanceof ObjectType object && !object.isCopyOfElement()) {
            return (object.isRow() ? "column " : "member ") + shown(name);
        }
        return (name.startsWith("@") ? "attribute " : "element ") + shown(name);
    }

    /** Whether a name is so near that this is probably a slip, even where other names are allowed. */
    boolean isNearMiss() {
        return Wording.closest(ContentModel.localName(name), names()).isPresent();
    }

    Optional<String> suggestion() {
        return nearest(name, names());
    }

    static Optional<String> nearest(String name, List<String> names) {
        String local = ContentModel.localName(name);
        String otherKind = local.startsWith("@") ? local.substring(1) : "@" + local;
        if (names.contains(otherKind)) {
            return Optional.of(otherKind);
        }
        return Wording.closest(local, names)
                .or(() -> names.stream()
                        .filter(other -> ContentModel.localName(other).equals(local))
                        .findFirst())
                .or(() -> names.stream()
                        .filter(other -> abbreviates(other, local) || abbreviates(local, other))
                        .min(Comparator.comparingInt(other -> Math.abs(other.length() - local.length()))));
    }

    /** As {@code Amt} does {@code Amount}. */
    private static boolean abbreviates(String brief, String full) {
        String letters = brief.toLowerCase(Locale.ROOT);
        String word = full.toLowerCase(Locale.ROOT);
        if (letters.length() < SHORTEST_ABBREVIATION
                || letters.length() * 3 < word.length()
                || !word.startsWith(letters.substring(0, 1))) {
            return false;
        }
        int at = -1;
        for (int i = 0; i < letters.length(); i++) {
            at = word.indexOf(letters.charAt(i), at + 1);
            if (at < 0) {
                return false;
            }
        }
        return true;
    }

    String hint() {
        Optional<String> suggestion = suggestion();
        Optional<String> holder = isNearMiss() ? Optional.empty() : holder();
        String start = holder.map(inner -> "it is inside " + shown(inner) + "; ")
                .or(() -> suggestion.map(near -> "did you mean " + shown(withPrefix(near)) + "? "))
                .orElse("");
        Origin origin = origin();
        String source = switch (origin.authority()) {
            case SCHEMA -> origin.file() + " says";
            case SAMPLE -> origin.file() + " has";
            case SCRIPT -> start.endsWith("? ") ? "It has" : "it has";
        };
        if (offers.isEmpty()) {
            boolean hasText = Sort.of(owners.get(0)) == Sort.LEAF;
            return hasText ? "it holds only text" : "it is empty";
        }
        return start + source + ": " + listed(start.isEmpty() ? LISTED_WITHOUT : LISTED_WITH_SUGGESTION);
    }

    /** An element keeps the prefix that the script has written, which says its namespace. */
    private String withPrefix(String near) {
        boolean isElement =
                owners.get(0) instanceof ElementType && XmlElement.isChildKey(name) && XmlElement.isChildKey(near);
        return isElement ? name.substring(0, name.indexOf(':') + 1) + near : near;
    }

    /** The member that has the name, when a step has been left out. */
    private Optional<String> holder() {
        String local = ContentModel.localName(name);
        return offers.stream()
                .limit(MOST_SEARCHED)
                .filter(offer -> offersOf(offer.type()).stream()
                        .anyMatch(inner -> inner.name().equals(local)))
                .min(Comparator.comparing(offer -> !offer.required()))
                .map(Offer::name);
    }

    private String listed(int most) {
        boolean attribute = name.startsWith("@");
        return offers.stream()
                        .sorted(Comparator.comparing(
                                offer -> attribute && !offer.name().startsWith("@")))
                        .limit(most)
                        .map(Offer::marked)
                        .collect(Collectors.joining(", "))
                + (offers.size() > most ? ", …" : "");
    }

    private List<String> names() {
        return offers.stream().map(Offer::name).toList();
    }
}
