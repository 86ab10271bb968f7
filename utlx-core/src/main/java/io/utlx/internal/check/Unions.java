package io.utlx.internal.check;

import io.utlx.internal.types.Member;
import io.utlx.internal.types.NamedType;
import io.utlx.internal.types.ObjectType;
import io.utlx.internal.types.ObjectType.Others;
import io.utlx.internal.types.Origin;
import io.utlx.internal.types.ValueType;
import io.utlx.internal.types.ValueType.Alias;
import io.utlx.internal.types.ValueType.ArrayOf;
import io.utlx.internal.types.ValueType.Basic;
import io.utlx.internal.types.ValueType.Constant;
import io.utlx.internal.types.ValueType.ObjectOf;
import io.utlx.internal.types.ValueType.Repeated;
import io.utlx.internal.types.ValueType.Tuple;
import io.utlx.internal.types.ValueType.Union;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Takes types apart into their alternatives, and joins them again. */
final class Unions {
    static final ValueType EMPTY_ARRAY = new ArrayOf(Basic.NEVER);

    /**
     * What no sample shows, or a step has not found. Nothing is known of it, but unlike {@code any} it does not
     * excuse a name that the other alternatives lack.
     */
    static final ValueType UNSEEN = new ValueType.Variable('?');

    /** Beyond so many alternatives, constants become their kinds and the script's objects become one. */
    private static final int MOST_APART = 24;

    private static final int MOST_OPTIONS = 400;
    private static final int DEEPEST_COMPARISON = 8;

    private final Effort effort;

    Unions(Effort effort) {
        this.effort = effort;
    }

    /** The alternatives of a type, none of which is a union or a name. What never gives a value has none. */
    static List<ValueType> options(ValueType type) {
        if (!(type instanceof Union || type instanceof NamedType || type instanceof Alias)) {
            return type == Basic.NEVER ? List.of() : List.of(type);
        }
        List<ValueType> options = new ArrayList<>();
        Set<ValueType> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        List<ValueType> pending = new ArrayList<>(List.of(type));
        while (!pending.isEmpty()) {
            ValueType next = pending.remove(pending.size() - 1);
            if (!seen.add(next) || next == Basic.NEVER) {
                continue;
            }
            if (next instanceof Union union) {
                for (int i = union.options().size() - 1; i >= 0; i--) {
                    pending.add(union.options().get(i));
                }
            } else if (next instanceof NamedType named) {
                pending.add(named.meaning());
            } else if (next instanceof Alias alias) {
                pending.add(alias.meaning());
            } else {
                options.add(next);
            }
        }
        return options;
    }

    /** The alternatives but null. */
    static List<ValueType> present(ValueType type) {
        List<ValueType> options = options(type);
        if (options.size() == 1 && options.get(0) != Basic.NULL) {
            return options;
        }
        List<ValueType> present = new ArrayList<>();
        for (ValueType option : options) {
            if (Sort.of(option) != Sort.NULL) {
                present.add(option);
            }
        }
        return present;
    }

    ValueType withoutNull(ValueType type) {
        return Sort.NULL.isIn(type) ? join(present(type)) : type;
    }

    /** What a function that takes an array sees as the elements: a single XML element is an array of itself. */
    ValueType elementOf(ValueType type) {
        List<ValueType> elements = new ArrayList<>();
        for (ValueType option : present(type)) {
            if (option instanceof ArrayOf array) {
                elements.add(array.element());
            } else if (option instanceof Tuple tuple) {
                elements.addAll(tuple.elements());
            } else if (option instanceof Repeated repeated) {
                elements.add(repeated.element());
            } else if (Fit.allows(EMPTY_ARRAY, option)) {
                elements.add(option);
            }
        }
        return join(elements);
    }

    /** The type with the elements of its arrays in their place. */
    ValueType spliced(ValueType type) {
        List<ValueType> parts = new ArrayList<>();
        for (ValueType option : options(type)) {
            Sort sort = Sort.of(option);
            parts.add(sort == Sort.ARRAY || sort == Sort.REPEATED ? elementOf(option) : option);
        }
        return join(parts);
    }

    ValueType join(ValueType first, ValueType second) {
        return first == second ? first : join(List.of(first, second));
    }

    /** One of these. The unknown stays one alternative among the others, so that those can still be checked. */
    ValueType join(List<ValueType> types) {
        if (types.size() == 1) {
            return types.get(0);
        }
        List<ValueType> flat = new ArrayList<>();
        List<ValueType> elements = new ArrayList<>();
        for (ValueType type : types) {
            for (ValueType option : type instanceof Union union ? union.options() : List.of(type)) {
                effort.spend(1);
                if (option instanceof ArrayOf array) {
                    elements.add(array.element());
                } else if (option != Basic.NEVER) {
                    flat.add(option);
                }
            }
        }
        List<ValueType> options = distinct(flat, MOST_APART);
        if (options.size() > MOST_APART) {
            options = distinct(coarse(flat, elements), MOST_OPTIONS);
        }
        if (!elements.isEmpty()) {
            options.add(new ArrayOf(join(elements)));
        }
        if (options.size() > MOST_OPTIONS) {
            return Basic.ANY;
        }
        return options.isEmpty() ? Basic.NEVER : options.size() == 1 ? options.get(0) : new Union(options);
    }

    /** It gives up once it has more than the most. */
    private List<ValueType> distinct(List<ValueType> types, int most) {
        List<ValueType> distinct = new ArrayList<>();
        for (int i = 0; i < types.size() && distinct.size() <= most; i++) {
            if (!contains(distinct, types.get(i), 0)) {
                distinct.add(types.get(i));
            }
        }
        return distinct;
    }

    private List<ValueType> coarse(List<ValueType> types, List<ValueType> elements) {
        List<ValueType> coarse = new ArrayList<>();
        List<ObjectType> objects = new ArrayList<>();
        for (ValueType type : types) {
            if (type instanceof ObjectType object && object.isBuilt()) {
                objects.add(object);
            } else if (type instanceof Tuple tuple) {
                elements.addAll(tuple.elements());
            } else {
                coarse.add(type instanceof Constant constant ? Sort.kindOf(constant.value()) : type);
            }
        }
        if (!objects.isEmpty()) {
            coarse.add(objects.size() == 1 ? objects.get(0) : oneOf(objects));
        }
        return coarse;
    }

    /** One object for several, with the members of all. */
    private ObjectType oneOf(List<ObjectType> objects) {
        Map<String, List<ValueType>> types = new LinkedHashMap<>();
        Set<String> optional = new HashSet<>();
        List<ValueType> others = new ArrayList<>();
        for (ObjectType object : objects) {
            for (Member member : object.members().values()) {
                effort.spend(1);
                types.computeIfAbsent(member.name(), name -> new ArrayList<>()).add(member.type());
                if (!member.required()) {
                    optional.add(member.name());
                }
            }
            if (object.others() != Others.NONE) {
                others.add(object.otherType());
            }
        }
        Map<String, Member> members = new LinkedHashMap<>();
        types.forEach((name, each) -> members.put(
                name, new Member(name, join(each), each.size() == objects.size() && !optional.contains(name), "")));
        return others.isEmpty()
                ? ObjectType.built(members)
                : new ObjectType(members, Others.UNKNOWN, join(others), false, Origin.SCRIPT);
    }

    /** Whether two types surely say the same. */
    boolean same(ValueType a, ValueType b) {
        return same(a, b, 0);
    }

    boolean same(List<ValueType> a, List<ValueType> b) {
        return same(a, b, 0);
    }

    private boolean same(ValueType a, ValueType b, int depth) {
        if (a == b || a.getClass() != b.getClass() || depth > DEEPEST_COMPARISON) {
            return a == b;
        }
        effort.spend(1);
        if (a instanceof Constant x && b instanceof Constant y) {
            return x.value().kind() == y.value().kind()
                    && x.value().text().equals(y.value().text());
        } else if (a instanceof ArrayOf x && b instanceof ArrayOf y) {
            return same(x.element(), y.element(), depth + 1);
        } else if (a instanceof ObjectOf x && b instanceof ObjectOf y) {
            return same(x.value(), y.value(), depth + 1);
        } else if (a instanceof Repeated x && b instanceof Repeated y) {
            return same(x.element(), y.element(), depth + 1);
        } else if (a instanceof Tuple x && b instanceof Tuple y) {
            return same(x.elements(), y.elements(), depth + 1);
        } else if (a instanceof Union x && b instanceof Union y) {
            return x.options().size() == y.options().size() && containsAll(x.options(), y.options(), depth);
        }
        return a instanceof ObjectType x && b instanceof ObjectType y && sameMembers(x, y, depth + 1);
    }

    private boolean same(List<ValueType> a, List<ValueType> b, int depth) {
        boolean same = a.size() == b.size();
        for (int i = 0; same && i < a.size(); i++) {
            same = same(a.get(i), b.get(i), depth);
        }
        return same;
    }

    private boolean sameMembers(ObjectType a, ObjectType b, int depth) {
        if (a.members().size() != b.members().size()
                || a.others() != b.others()
                || a.origin().authority() != b.origin().authority()
                || a.isCopyOfElement() != b.isCopyOfElement()) {
            return false;
        }
        Iterator<Member> others = b.members().values().iterator();
        for (Member member : a.members().values()) {
            Member other = others.next();
            effort.spend(1);
            if (!member.name().equals(other.name())
                    || member.required() != other.required()
                    || !same(member.type(), other.type(), depth)) {
                return false;
            }
        }
        return same(a.otherType(), b.otherType(), depth);
    }

    private boolean containsAll(List<ValueType> types, List<ValueType> wanted, int depth) {
        for (ValueType type : wanted) {
            if (!contains(types, type, depth)) {
                return false;
            }
        }
        return true;
    }

    private boolean contains(List<ValueType> types, ValueType wanted, int depth) {
        for (ValueType type : types) {
            if (same(type, wanted, depth)) {
                return true;
            }
        }
        return false;
    }
}
