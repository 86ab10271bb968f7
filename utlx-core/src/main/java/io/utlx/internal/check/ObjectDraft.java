package io.utlx.internal.check;

import io.utlx.internal.syntax.Span;
import io.utlx.internal.types.ElementType;
import io.utlx.internal.types.Member;
import io.utlx.internal.types.ObjectType;
import io.utlx.internal.types.ObjectType.Others;
import io.utlx.internal.types.Origin;
import io.utlx.internal.types.ValueType;
import io.utlx.internal.types.ValueType.Basic;
import io.utlx.internal.types.ValueType.ObjectOf;
import io.utlx.internal.types.ValueType.Repeated;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The type of an object while members are written and spread into it. */
final class ObjectDraft {
    private final Pass pass;
    private final Map<String, Member> members = new LinkedHashMap<>();
    private Others others = Others.NONE;
    private ValueType otherType = Basic.NEVER;
    private Origin origin = Origin.SCRIPT;
    private boolean row;
    private boolean ofElement;

    ObjectDraft(Pass pass) {
        this.pass = pass;
    }

    /** An element as the object that a spread makes of it. */
    static ObjectType copyOf(Pass pass, ElementType element) {
        ContentModel model = pass.model(element.content());
        Map<String, Member> members = new LinkedHashMap<>();
        for (Offer offer : model.offers()) {
            pass.effort.spend(1);
            ValueType type = pass.unions.withoutNull(Lookup.stepTo(pass, offer));
            members.put(offer.name(), new Member(offer.name(), type, offer.required(), offer.description()));
        }
        Others others = model.allowsOthersLike("") || model.allowsOthersLike("@") ? Others.ALLOWED : Others.NONE;
        return new ObjectType(members, others, Basic.ANY, false, element.origin()).asCopyOfElement();
    }

    void put(String name, ValueType type, Pass.@Nullable Site site) {
        put(Member.required(name, type), site);
    }

    private void put(Member member, Pass.@Nullable Site site) {
        pass.effort.spend(Effort.KEPT);
        Member earlier = members.get(member.name());
        if (earlier == null && ofElement) {
            members.remove(ContentModel.localName(member.name()));
        }
        Member later = earlier == null || member.required()
                ? member
                : new Member(
                        member.name(),
                        pass.unions.join(earlier.type(), member.type()),
                        earlier.required(),
                        member.description());
        members.put(later.name(), later);
        if (site != null) {
            pass.sites.put(later, site);
        }
    }

    /** Adds members of this type whose names are not known. Each earlier member may have been replaced. */
    void putUnnamed(ValueType type) {
        others = Others.UNKNOWN;
        otherType = pass.unions.join(otherType, type);
        for (Member member : List.copyOf(members.values())) {
            put(Member.optional(member.name(), type), pass.sites.get(member));
        }
    }

    /** Adds what any alternative of the type has, as optional unless all have it. */
    void spread(ValueType type, Span at) {
        List<ValueType> options = Unions.options(type);
        Map<String, List<Member>> alternatives = new LinkedHashMap<>();
        for (ValueType option : options) {
            ValueType one = option instanceof Repeated repeated ? repeated.element() : option;
            ValueType object = one instanceof ElementType element ? copyOf(pass, element) : one;
            if (object instanceof ObjectType known) {
                inherit(known);
                for (Member member : known.members().values()) {
                    alternatives.putIfAbsent(member.name(), new ArrayList<>());
                    Objects.requireNonNull(alternatives.get(member.name())).add(member);
                }
            } else if (Sort.of(object) != Sort.NULL) {
                ofElement |= Sort.of(object) == Sort.UNKNOWN;
                putUnnamed(object instanceof ObjectOf any ? any.value() : Basic.ANY);
            }
        }
        boolean isChoice = Unions.present(type).size() > 1;
        for (List<Member> same : alternatives.values()) {
            List<ValueType> types = new ArrayList<>();
            boolean required = same.size() == options.size();
            for (Member member : same) {
                types.add(member.type());
                required &= member.required();
            }
            Member first = same.get(0);
            Pass.Site site = pass.sites.get(first);
            put(
                    new Member(first.name(), pass.unions.join(types), required, first.description()),
                    site != null && isChoice ? new Pass.Site(site.key(), site.value(), at) : site);
        }
    }

    private void inherit(ObjectType object) {
        if (object.others() == Others.UNKNOWN) {
            putUnnamed(object.otherType());
        } else if (object.others() != Others.NONE) {
            others = object.others().compareTo(others) > 0 ? object.others() : others;
            otherType = pass.unions.join(otherType, object.otherType());
        }
        if (object.origin().authority().compareTo(origin.authority()) > 0) {
            origin = object.origin();
        }
        row |= object.isRow();
        ofElement |= object.isCopyOfElement();
    }

    /** The members so far, which the caller may change. */
    Map<String, Member> members() {
        return members;
    }

    /** From now on it has just the members that it lists. */
    void close() {
        others = Others.NONE;
    }

    ObjectType build() {
        ObjectType object = new ObjectType(members, others, others == Others.NONE ? Basic.ANY : otherType, row, origin);
        return ofElement ? object.asCopyOfElement() : object;
    }
}
