package io.utlx.internal.check;

import io.utlx.internal.base.number.NumberText;
import io.utlx.internal.syntax.Expr;
import io.utlx.internal.syntax.Span;
import io.utlx.internal.types.Member;
import io.utlx.internal.types.ObjectType;
import io.utlx.internal.types.ObjectType.Others;
import io.utlx.internal.types.Origin;
import io.utlx.internal.types.ValueType;
import io.utlx.internal.types.ValueType.ArrayOf;
import io.utlx.internal.types.ValueType.Basic;
import io.utlx.internal.types.ValueType.Callable;
import io.utlx.internal.types.ValueType.Constant;
import io.utlx.internal.types.ValueType.ObjectOf;
import io.utlx.internal.types.ValueType.Tuple;
import io.utlx.udm.StringValue;
import io.utlx.udm.XmlElement;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The results of the built-ins whose declarations name a {@link ResultShape}. */
final class ResultShapes {
    private static final int DEEPEST = 8;

    private final Pass pass;
    private final Unions unions;
    private final Steps steps;
    private final Calls calls;
    private final BuiltinCalls.Call call;
    private final List<ValueType> arguments;

    ResultShapes(Pass pass, Steps steps, Calls calls, BuiltinCalls.Call call) {
        this.pass = pass;
        this.unions = pass.unions;
        this.steps = steps;
        this.calls = calls;
        this.call = call;
        this.arguments = call.arguments();
    }

    /** The result, or the declared one where the arguments tell no more. */
    ValueType result(ValueType declared) {
        if (arguments.isEmpty() || arguments.get(0) == Basic.ANY) {
            return declared;
        }
        ValueType first = arguments.get(0);
        return switch (call.builtin().shape()) {
            case NONE -> declared;
            case MERGE -> merged(arguments).build();
            case DEEP_MERGE -> deeplyMerged(first, arguments.get(1), 0);
            case CONCATENATE -> concatenated();
            case PICK -> selected(true);
            case OMIT -> selected(false);
            case SOME_MEMBERS -> withMembers(first, null);
            case NEW_VALUES -> declared instanceof ObjectOf object ? withMembers(first, object.value()) : declared;
            case NEW_ENTRIES -> entries(declared);
            case NEST -> nested(declared);
            case UNNEST -> unnested(declared);
            case GET -> unions.join(got(first, arguments.get(1), call.spanOf(1)), Basic.NULL);
            case GET_PATH -> atPath(declared);
            case SET_PATH -> withPath(declared);
            case TO_ARRAY ->
                Sort.OBJECT.isIn(first) ? declared : new ArrayOf(unions.withoutNull(unions.spliced(first)));
            case ZIP -> zipped(declared);
            case UNLESS_TEXT -> unlessText(first);
            case FLATTEN -> flattened(first);
        };
    }

    private ObjectDraft merged(List<ValueType> objects) {
        ObjectDraft draft = new ObjectDraft(pass);
        objects.forEach(object -> draft.spread(object, call.span()));
        return draft;
    }

    private ValueType deeplyMerged(ValueType a, ValueType b, int depth) {
        if (depth > DEEPEST || !isObject(a) || !isObject(b)) {
            boolean joinsArrays = Sort.ARRAY.isIn(a) || Sort.REPEATED.isIn(a) || Sort.REPEATED.isIn(b);
            return joinsArrays || Sort.UNKNOWN.isIn(a) || Offers.owners(b).size() > 0 ? Basic.ANY : b;
        }
        Map<String, Member> ofA = merged(List.of(a)).members();
        Map<String, Member> ofB = merged(List.of(b)).members();
        ObjectDraft draft = merged(List.of(a, b));
        ofB.forEach((name, later) -> {
            Member earlier = ofA.get(name);
            if (earlier != null) {
                ValueType both = deeplyMerged(earlier.type(), later.type(), depth + 1);
                draft.put(name, later.required() ? both : unions.join(earlier.type(), both), pass.sites.get(later));
            }
        });
        ObjectType result = draft.build();
        return result.others() == Others.UNKNOWN ? new ObjectOf(Basic.ANY) : result;
    }

    private static boolean isObject(ValueType type) {
        List<ValueType> options = Unions.present(type);
        return !options.isEmpty()
                && options.stream().allMatch(option -> option instanceof ObjectType || Sort.of(option) == Sort.BRANCH);
    }

    private ValueType concatenated() {
        ValueType all = unions.join(arguments);
        List<Sort> sorts = Unions.present(all).stream().map(Sort::of).toList();
        if (arguments.size() == 1) {
            return all;
        } else if (sorts.contains(Sort.ARRAY)) {
            return new ArrayOf(unions.elementOf(all));
        } else if (isObject(all)) {
            return merged(arguments).build();
        } else if (sorts.contains(Sort.REPEATED)) {
            return unions.join(List.of(new ArrayOf(unions.elementOf(all)), Basic.STRING, Basic.NULL));
        }
        boolean hasString =
                arguments.stream().anyMatch(argument -> argument instanceof Constant || argument == Basic.STRING);
        return hasString && !sorts.contains(Sort.BINARY) ? Basic.STRING : Basic.ANY;
    }

    private ValueType selected(boolean keeps) {
        List<String> names = names(arguments.get(1));
        if (names == null) {
            return withMembers(arguments.get(0), null);
        }
        for (int i = 0; i < names.size() && keeps; i++) {
            if (call.written().size() > 1
                    && call.written().get(1) instanceof Expr.ArrayOf list
                    && list.items().size() == names.size()) {
                got(
                        arguments.get(0),
                        new Constant(StringValue.of(names.get(i))),
                        list.items().get(i).span());
            }
        }
        ObjectDraft draft = merged(arguments.subList(0, 1));
        ObjectType whole = merged(arguments.subList(0, 1)).build();
        Set<String> listed = new HashSet<>();
        for (String name : names) {
            Member member =
                    keeps ? Lookup.memberOf(whole, name) : whole.members().get(name);
            if (member == null && keeps && whole.others() != Others.NONE) {
                draft.put(name, Basic.ANY, null);
            }
            listed.add(member == null ? name : member.name());
        }
        draft.members().keySet().removeIf(name -> listed.contains(name) != keeps);
        if (keeps) {
            draft.close();
        }
        return draft.build();
    }

    /** The strings of an array of constants, if it is written out. */
    private @Nullable List<String> names(ValueType array) {
        List<ValueType> elements = array instanceof Tuple tuple ? tuple.elements() : null;
        if (elements == null && call.written().size() > 1 && call.written().get(1) instanceof Expr.ArrayOf list) {
            elements = list.items().stream()
                    .<ValueType>map(item ->
                            item.value() instanceof Expr.Literal literal ? new Constant(literal.value()) : Basic.ANY)
                    .toList();
        }
        return elements == null || !elements.stream().allMatch(Constant.class::isInstance)
                ? null
                : elements.stream()
                        .map(element -> ((Constant) element).value().text())
                        .toList();
    }

    /** The same names: each with a new type, or without one as optional. */
    private ValueType withMembers(ValueType object, @Nullable ValueType type) {
        ObjectDraft draft = merged(List.of(object));
        boolean keepsAttributes = merged(List.of(object)).build().isCopyOfElement();
        draft.members().replaceAll((name, member) -> {
            if (type == null) {
                return Member.optional(name, member.type());
            }
            return keepsAttributes && !XmlElement.isChildKey(name)
                    ? member
                    : new Member(name, type, member.required(), "");
        });
        ObjectType result = draft.build();
        return type != null && result.others().compareTo(Others.ALLOWED) >= 0 ? new ObjectOf(type) : result;
    }

    private ValueType entries(ValueType declared) {
        int mode = pass.findings.enter(Findings.TRIAL);
        ValueType entry = calls.apply(
                arguments.get(1), List.of(Basic.STRING, steps.valuesOf(arguments.get(0))), List.of(), call.span());
        pass.findings.leave(mode);
        Member value = entry instanceof ObjectType object ? object.members().get("value") : null;
        return value == null || !value.required() ? declared : new ObjectOf(value.type());
    }

    private ValueType nested(ValueType declared) {
        if (!(arguments.get(4) instanceof Constant name) || !isObject(unions.elementOf(arguments.get(0)))) {
            return declared;
        }
        ObjectDraft parent = merged(List.of(unions.elementOf(arguments.get(0))));
        parent.put(name.value().text(), new ArrayOf(unions.elementOf(arguments.get(1))), null);
        return new ArrayOf(parent.build());
    }

    private ValueType unnested(ValueType declared) {
        if (!(arguments.get(1) instanceof Constant name)) {
            return declared;
        }
        ValueType parent = unions.elementOf(arguments.get(0));
        ValueType child = unions.elementOf(got(parent, name, call.spanOf(1)));
        if (!isObject(child)) {
            return declared;
        }
        ObjectDraft row = merged(List.of(parent));
        row.members().remove(name.value().text());
        row.spread(child, call.span());
        return new ArrayOf(row.build());
    }

    /** The member or element for a key. A name that is written at that place is checked. */
    private ValueType got(ValueType source, ValueType key, Span at) {
        if (!(key instanceof Constant constant && constant.value() instanceof StringValue name)) {
            return steps.indexed(source, key);
        }
        if (Sort.ARRAY.isIn(source) || NumberText.isCanonical(name.text())) {
            return Basic.ANY;
        }
        Lookup lookup = new Lookup(pass, name.text());
        ValueType type = lookup.in(source);
        // Asking an object of the script's own for a name that it may lack is what these functions are for.
        boolean isGiven = Offers.owners(source).stream()
                .anyMatch(owner -> !Absence.originOf(owner).equals(Origin.SCRIPT));
        if (isGiven && at.text().contains(name.text())) {
            int mode = pass.findings.enter(Findings.GUARDED);
            lookup.report(at, call.spanOf(0));
            pass.findings.leave(mode);
        }
        return type;
    }

    private @Nullable List<String> path() {
        return arguments.get(1) instanceof Constant path
                ? List.of(path.value().text().split("\\.", -1))
                : names(arguments.get(1));
    }

    private ValueType atPath(ValueType declared) {
        List<String> path = path();
        if (path == null || path.stream().anyMatch(NumberText::isCanonical)) {
            return declared;
        }
        ValueType type = arguments.get(0);
        for (String name : path) {
            type = Sort.ARRAY.isIn(type) ? Basic.ANY : new Lookup(pass, name).in(type);
        }
        return unions.join(type, arguments.size() > 2 ? arguments.get(2) : Basic.NULL);
    }

    private ValueType withPath(ValueType declared) {
        List<String> path = path();
        return path == null || path.size() > DEEPEST ? declared : with(arguments.get(0), path, arguments.get(2));
    }

    private ValueType with(ValueType object, List<String> path, ValueType value) {
        if (path.isEmpty()) {
            return value;
        }
        if (!isObject(object) && object != Basic.NULL) {
            return Basic.ANY;
        }
        ObjectDraft draft = merged(List.of(object));
        Member inner = draft.members().get(path.get(0));
        boolean isClosed = merged(List.of(object)).build().others() == Others.NONE;
        ValueType earlier = inner != null ? inner.type() : isClosed ? Basic.NULL : Basic.ANY;
        draft.put(path.get(0), with(earlier, path.subList(1, path.size()), value), null);
        return draft.build();
    }

    private ValueType zipped(ValueType declared) {
        ValueType last = arguments.get(arguments.size() - 1);
        List<ValueType> elements = arguments.subList(0, arguments.size() - 1).stream()
                .map(unions::elementOf)
                .toList();
        return last instanceof Callable ? new ArrayOf(calls.apply(last, elements, List.of(), call.span())) : declared;
    }

    private ValueType unlessText(ValueType first) {
        ValueType second = arguments.size() > 1 ? arguments.get(1) : Basic.NULL;
        return unions.join(Unions.options(first).stream()
                .map(option -> switch (Sort.of(option)) {
                    case STRING -> second;
                    case TEXT, LEAF, REPEATED, UNKNOWN -> unions.join(option, second);
                    default -> option;
                })
                .toList());
    }

    private ValueType flattened(ValueType array) {
        ValueType element = unions.elementOf(array);
        for (int depth = 0; depth < DEEPEST; depth++) {
            element = unions.spliced(element);
        }
        return new ArrayOf(Sort.ARRAY.isIn(element) ? Basic.ANY : element);
    }
}
