package io.utlx.internal.check;

import io.utlx.internal.syntax.Span;
import io.utlx.internal.types.ElementType;
import io.utlx.internal.types.Member;
import io.utlx.internal.types.ObjectType;
import io.utlx.internal.types.ObjectType.Others;
import io.utlx.internal.types.ValueType;
import io.utlx.internal.types.ValueType.ArrayOf;
import io.utlx.internal.types.ValueType.Basic;
import io.utlx.internal.types.ValueType.ObjectOf;
import io.utlx.internal.types.ValueType.Repeated;
import io.utlx.udm.XmlElement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The search for one name in all the alternatives of a type, and what it comes to. */
final class Lookup {
    private static final int DEEPEST_ARRAY = 8;

    private final Pass pass;
    private final String name;
    private final List<ValueType> lacking = new ArrayList<>();
    private @Nullable ValueType scalar;
    private boolean found;
    private boolean unknown;
    private boolean unseen;
    private boolean inArray;
    private Others openness = Others.NONE;

    Lookup(Pass pass, String name) {
        this.pass = pass;
        this.name = name;
    }

    /** The type of {@code target.name}. */
    ValueType in(ValueType target) {
        ValueType type = in(target, 0);
        if (found || unknown || (lacking.isEmpty() && scalar == null)) {
            return type;
        }
        if (openness == Others.NONE) {
            // While a fold is tried out, the member may yet be added.
            return pass.findings.isTrial() && lacking.stream().allMatch(Lookup::isBuilt) ? Basic.NULL : Unions.UNSEEN;
        }
        return ofOthers();
    }

    private static boolean isBuilt(ValueType owner) {
        return owner instanceof ObjectType object && object.isBuilt();
    }

    private ValueType ofOthers() {
        List<ValueType> types = new ArrayList<>(List.of(Basic.NULL));
        for (ValueType owner : lacking) {
            boolean typed = owner instanceof ObjectType object && object.others() == Others.ALLOWED && !inArray;
            types.add(typed ? ((ObjectType) owner).otherType() : Basic.ANY);
        }
        return pass.unions.join(types);
    }

    private ValueType in(ValueType target, int depth) {
        List<ValueType> results = new ArrayList<>();
        for (ValueType option : Unions.options(target)) {
            pass.effort.spend(1);
            results.add(inOption(option, depth));
        }
        return pass.unions.join(results);
    }

    private ValueType inOption(ValueType option, int depth) {
        Sort sort = Sort.of(option);
        if (option instanceof ObjectType object) {
            return inObject(object);
        } else if (option instanceof ElementType element) {
            return inElement(element);
        } else if (option instanceof Repeated repeated) {
            ValueType each = in(repeated.element(), depth + 1);
            ValueType one = pass.unions.withoutNull(pass.unions.spliced(each));
            ValueType several = Sort.ARRAY.isIn(each) ? new ArrayOf(one) : new Repeated(one, repeated.name());
            return Sort.NULL.isIn(each) ? pass.unions.join(several, Basic.NULL) : several;
        } else if (sort == Sort.ARRAY && depth < DEEPEST_ARRAY) {
            inArray = true;
            return new ArrayOf(
                    pass.unions.withoutNull(pass.unions.spliced(in(pass.unions.elementOf(option), depth + 1))));
        } else if (sort == Sort.NULL || option == Unions.UNSEEN) {
            unseen |= option == Unions.UNSEEN;
            return option;
        } else if (sort.isPlainScalar()) {
            scalar = option;
            return Basic.NEVER;
        }
        unknown = true;
        return option instanceof ObjectOf object ? pass.unions.join(object.value(), Basic.NULL) : Basic.ANY;
    }

    private ValueType inObject(ObjectType object) {
        Member member = memberOf(object, name);
        if (member != null) {
            found = true;
            return member.required() ? member.type() : pass.unions.join(member.type(), Basic.NULL);
        }
        if (object.others() == Others.UNKNOWN || (object.isCopyOfElement() && isOfEveryElement(name))) {
            unknown = true;
            return object.others() == Others.UNKNOWN ? pass.unions.join(object.otherType(), Basic.NULL) : Basic.ANY;
        }
        // An empty object stands for nothing on purpose, as a default or a start.
        if (!object.isBuilt() || !object.members().isEmpty()) {
            lack(object, object.others());
        }
        return Basic.NULL;
    }

    /** A column is also found in another letter case, and a child of an element with another prefix. */
    static @Nullable Member memberOf(ObjectType object, String name) {
        Member exact = object.members().get(name);
        if (exact != null || !(object.isRow() || object.isCopyOfElement())) {
            return exact;
        }
        for (Member member : object.members().values()) {
            if (object.isRow()
                    ? member.name().equalsIgnoreCase(name)
                    : ContentModel.localName(member.name()).equals(ContentModel.localName(name))) {
                return member;
            }
        }
        return null;
    }

    private ValueType inElement(ElementType element) {
        ContentModel model = pass.model(element.content());
        Offer offer = model.find(name);
        if (offer != null) {
            found = true;
            return stepTo(pass, offer);
        }
        if (isOfEveryElement(name)) {
            found = true;
            ValueType text = element.content().text();
            return text != null && XmlElement.isTextKey(name) ? text : Basic.SCALAR;
        }
        lack(element, model.allowsOthersLike(name) ? Others.ALLOWED : Others.NONE);
        return Basic.NULL;
    }

    static boolean isOfEveryElement(String name) {
        return XmlElement.isTextKey(name) || (name.startsWith("@") && ContentModel.isEverywhere(name));
    }

    /** What a step to a child element or attribute gives. */
    static ValueType stepTo(Pass pass, Offer offer) {
        ValueType type = offer.type();
        if (pass.isAlwaysArray(offer.name())) {
            type = new ArrayOf(type);
        } else if (offer.repeats()) {
            type = new Repeated(type, offer.name());
        }
        return offer.required() ? type : pass.unions.join(type, Basic.NULL);
    }

    private void lack(ValueType owner, Others others) {
        lacking.add(owner);
        openness = others.compareTo(openness) > 0 ? others : openness;
    }

    /** Reports the name unless some alternative has it, or may. */
    void report(Span at, Span target) {
        Findings findings = pass.findings;
        if (found || unknown) {
            findings.right(at);
        } else if (!findings.wants(at)) {
            return;
        } else if (!lacking.isEmpty()) {
            reportAbsence(at, Absence.subject(target, "This value"));
        } else if (scalar != null && !unseen) {
            String what = Sort.of(scalar).phrase();
            findings.wrongKind(
                    at,
                    true,
                    Absence.subject(target, "This value") + (inArray ? " holds " : " is ") + what
                            + ", which has no member " + Absence.shown(name),
                    countHint());
        }
    }

    private void reportAbsence(Span at, String subject) {
        Absence absence = new Absence(pass.effort, name, lacking);
        if ((openness == Others.ALLOWED && !absence.isNearMiss())
                || (lacking.stream().allMatch(Lookup::isBuilt) && pass.hasAskedFor(name))) {
            return;
        }
        Findings.IfRightElsewhere otherwise =
                absence.origin().isSample() ? Findings.IfRightElsewhere.LAPSES : Findings.IfRightElsewhere.STANDS;

        String hint = inArray && countHint() != null ? countHint() : absence.hint();
        pass.findings.add(at, new Findings.Finding(openness == Others.NONE, absence.message(subject), hint), otherwise);
    }

    private @Nullable String countHint() {
        if (!List.of("length", "size", "count").contains(name)) {
            return null;
        }
        return inArray ? "count(xs) gives the number of elements" : "length(x) gives the length of a string";
    }
}
