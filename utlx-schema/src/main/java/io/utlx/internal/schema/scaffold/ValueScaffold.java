package io.utlx.internal.schema.scaffold;

import io.utlx.internal.types.Member;
import io.utlx.internal.types.NamedType;
import io.utlx.internal.types.ObjectType;
import io.utlx.internal.types.ValueType;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The body of a mapping to JSON or CSV. */
final class ValueScaffold {
    private final Draft draft = new Draft();
    private final boolean all;
    private final Set<ValueType> open = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<ValueType> shown = Collections.newSetFromMap(new IdentityHashMap<>());

    private ValueScaffold(boolean all) {
        this.all = all;
    }

    static String of(ValueType result, boolean all) {
        ValueScaffold scaffold = new ValueScaffold(all);
        scaffold.value("", result, "", "", "");
        return scaffold.draft.toString();
    }

    private static List<ValueType> options(ValueType type) {
        if (type instanceof NamedType named) {
            return options(named.meaning());
        }
        return type instanceof ValueType.Union union
                ? union.options().stream()
                        .flatMap(option -> options(option).stream())
                        .distinct()
                        .toList()
                : List.of(type);
    }

    private void value(String before, ValueType type, String optional, String description, String after) {
        List<ValueType> options = options(type);
        List<ValueType> others = options.stream()
                .filter(option -> option != ValueType.Basic.NULL)
                .toList();
        ValueType first = others.isEmpty() ? ValueType.Basic.NULL : others.get(0);
        boolean nests = first instanceof ObjectType || first instanceof ValueType.ArrayOf;
        String orNull = others.size() < options.size() && !others.isEmpty() ? "or null" : "";
        if (!nests || draft.isFull() || !open.add(first)) {
            String names = nests
                    ? "as above"
                    : others.stream().map(Draft::nameOf).distinct().collect(Collectors.joining(" or "));
            draft.add(
                    before + (others.size() == 1 ? Draft.placeholder(first) : "null") + after,
                    Draft.remark(description, names, orNull, optional));
            return;
        }
        String remark = Draft.remark(
                description,
                others.size() > 1 ? "the first of " + others.size() + " alternatives" : "",
                orNull,
                optional);
        if (first instanceof ValueType.ArrayOf array) {
            draft.nest(before + "[", remark, () -> value("", array.element(), "", "", ""), "]" + after);
        } else {
            // The optional members of a type are shown once, or a schema of fifty types would give millions of lines.
            boolean whole = all && shown.add(first);
            draft.nest(before + "{", remark, () -> members((ObjectType) first, whole), "}" + after);
        }
        open.remove(first);
    }

    private void members(ObjectType object, boolean whole) {
        for (Member member : object.members().values()) {
            if (member.required() || whole) {
                value(
                        Draft.key(member.name()),
                        member.type(),
                        member.required() ? "" : "optional",
                        member.description(),
                        ",");
            }
        }
    }
}
