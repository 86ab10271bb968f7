package io.utlx.internal.check;

import io.utlx.internal.base.Wording;
import io.utlx.internal.syntax.Expr;
import io.utlx.internal.types.ElementType;
import io.utlx.internal.types.Member;
import io.utlx.internal.types.ObjectType;
import io.utlx.internal.types.ObjectType.Others;
import io.utlx.internal.types.Origin;
import io.utlx.internal.types.ValueType;
import io.utlx.internal.types.ValueType.ArrayOf;
import io.utlx.internal.types.ValueType.Basic;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The search of {@code x..name} through all that a type can hold. */
final class Descendants {
    private final Pass pass;
    private final String name;
    private final List<ValueType> found = new ArrayList<>();
    private final Set<String> names = new LinkedHashSet<>();
    private final Deque<ValueType> pending = new ArrayDeque<>();
    private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    private Others openness = Others.NONE;

    Descendants(Pass pass, String name) {
        this.pass = pass;
        this.name = name;
    }

    ValueType in(ValueType target, Expr.Navigate step) {
        pending.add(target);
        while (!pending.isEmpty()) {
            for (ValueType option : Unions.options(pending.remove())) {
                pass.effort.spend(1);
                if (seen.add(option)) {
                    search(option);
                }
            }
        }
        if (openness == Others.UNKNOWN || (found.isEmpty() && Lookup.isOfEveryElement(name))) {
            found.add(Basic.ANY);
        }
        if (!found.isEmpty() || names.isEmpty()) {
            pass.findings.right(step.stepSpan());
        } else if (pass.findings.wants(step.stepSpan())) {
            report(step, Offers.owners(target));
        }
        return new ArrayOf(found.isEmpty() ? Basic.ANY : pass.unions.join(found));
    }

    private void search(ValueType option) {
        Sort sort = Sort.of(option);
        if (option instanceof ElementType element) {
            if (seen.add(element.content())) {
                search(pass.model(element.content()));
            }
        } else if (option instanceof ObjectType object) {
            search(object);
        } else if (sort == Sort.ARRAY || sort == Sort.REPEATED) {
            pending.add(pass.unions.elementOf(option));
        } else if (option != Unions.UNSEEN && (sort == Sort.UNKNOWN || sort == Sort.OBJECT)) {
            openness = Others.UNKNOWN;
        }
    }

    private void search(ContentModel model) {
        Offer offer = model.find(name);
        if (offer != null) {
            found.add(offer.type());
        }
        for (Offer inner : model.offers()) {
            names.add(inner.name());
            pending.add(inner.type());
        }
        open(model.allowsOthersLike("") || model.allowsOthersLike(name) ? Others.ALLOWED : Others.NONE);
    }

    private void search(ObjectType object) {
        Member member = Lookup.memberOf(object, name);
        if (member != null) {
            found.add(object.isCopyOfElement() ? pass.unions.spliced(member.type()) : member.type());
        }
        for (Member inner : object.members().values()) {
            names.add(inner.name());
            // What a sample shows as empty, or a schema leaves open, does not make all the rest unknown.
            if (object.isBuilt() || !Sort.UNKNOWN.isIn(pass.unions.spliced(inner.type()))) {
                pending.add(inner.type());
            } else if (!object.origin().isSample()) {
                open(Others.ALLOWED);
            }
        }
        if (object.others() == Others.ALLOWED && object.otherType() != Basic.ANY) {
            pending.add(object.otherType());
        }
        open(object.others());
    }

    private void open(Others others) {
        openness = others.compareTo(openness) > 0 ? others : openness;
    }

    private void report(Expr.Navigate step, List<ValueType> owners) {
        if (openness == Others.ALLOWED && Wording.closest(name, names).isEmpty()) {
            return;
        }
        boolean ofSample = owners.stream().map(Absence::originOf).anyMatch(Origin::isSample);
        String message = Absence.subject(step.target().span(), "This value") + " has no " + Absence.shown(name)
                + " at any depth" + (ofSample ? " in any sample" : "");
        String hint = Absence.nearest(name, List.copyOf(names))
                .map(near -> "did you mean " + Absence.shown(near) + "?")
                .orElse(null);
        pass.findings.add(
                step.stepSpan(),
                new Findings.Finding(openness == Others.NONE, message, hint),
                Findings.IfRightElsewhere.LAPSES);
    }
}
