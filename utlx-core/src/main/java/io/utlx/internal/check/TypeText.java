package io.utlx.internal.check;

import io.utlx.internal.base.Wording;
import io.utlx.internal.types.ElementType;
import io.utlx.internal.types.ObjectType;
import io.utlx.internal.types.ObjectType.Others;
import io.utlx.internal.types.ValueType;
import io.utlx.internal.types.ValueType.ArrayOf;
import io.utlx.internal.types.ValueType.Arrow;
import io.utlx.internal.types.ValueType.Basic;
import io.utlx.internal.types.ValueType.ObjectOf;
import io.utlx.internal.types.ValueType.Repeated;
import io.utlx.internal.types.ValueType.Tuple;
import io.utlx.internal.types.ValueType.Union;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Types in a few words, for people. */
public final class TypeText {
    private static final int MOST_LISTED = 8;
    private static final int LEVELS = 3;

    private TypeText() {}

    /** One line, however large the type is. */
    public static String brief(ValueType type) {
        return text(type, LEVELS);
    }

    private static String text(ValueType type, int levels) {
        if (type instanceof Union union) {
            return levels < 0 ? "…" : listed(union.options(), " | ", levels);
        } else if (type instanceof ArrayOf array) {
            boolean silent = levels <= 0 || array.element() == Basic.ANY || array.element() == Basic.NEVER;
            return silent ? "array" : "array<" + text(array.element(), levels - 1) + ">";
        } else if (type instanceof Repeated repeated) {
            return "one or more " + text(repeated.element(), levels - 1);
        } else if (type instanceof Tuple tuple) {
            return levels <= 0 ? "array" : "[" + listed(tuple.elements(), ", ", levels - 1) + "]";
        } else if (type instanceof ObjectOf object) {
            return levels <= 0 || object.value() == Basic.ANY
                    ? "object"
                    : "object<" + text(object.value(), levels - 1) + ">";
        } else if (type instanceof ObjectType object) {
            return levels <= 1 ? "object" : members(object, levels);
        } else if (type instanceof ElementType element) {
            ValueType text = element.content().text();
            return text == null || element.isDocument() ? element.toString() : element + " " + text(text, 0);
        }
        return type instanceof Arrow ? "function" : type == Unions.UNSEEN ? "any" : type.toString();
    }

    private static String members(ObjectType object, int levels) {
        boolean more = object.members().size() > MOST_LISTED || object.others() == Others.UNKNOWN;
        List<String> parts = new ArrayList<>(object.members().values().stream()
                .limit(MOST_LISTED)
                .map(member -> Wording.clip(member.name())
                        + (member.required() ? ": " : "?: ")
                        + text(member.type(), levels - 2))
                .toList());
        if (more) {
            parts.add("…");
        }
        return "{" + String.join(", ", parts) + "}";
    }

    private static String listed(List<ValueType> types, String separator, int levels) {
        return types.stream()
                        .limit(MOST_LISTED)
                        .map(type -> text(type, type instanceof Union ? levels - 1 : levels))
                        .distinct()
                        .collect(Collectors.joining(separator))
                + (types.size() > MOST_LISTED ? separator + "…" : "");
    }
}
