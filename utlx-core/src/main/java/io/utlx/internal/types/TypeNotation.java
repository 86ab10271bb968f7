package io.utlx.internal.types;

import io.utlx.internal.types.ValueType.Basic;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads the types that declarations write. A mistake in one is a bug, and an {@link IllegalArgumentException}. */
public final class TypeNotation {
    private final String text;
    private int at;

    private TypeNotation(String text) {
        this.text = text;
    }

    /** Reads a type such as {@code array<T> | null}. */
    public static ValueType type(String text) {
        TypeNotation notation = new TypeNotation(text);
        return notation.whole(notation.union());
    }

    /** Reads the parameters and the result of a function: {@code array<T>, (T) -> U: array<U>}. */
    public static ValueType.Arrow signature(String text) {
        TypeNotation notation = new TypeNotation(text);
        return notation.whole(new ValueType.Arrow(notation.listUpTo(":"), notation.union()));
    }

    private <T> T whole(T type) {
        if (at < text.length()) {
            throw expected("the end");
        }
        return type;
    }

    private ValueType union() {
        List<ValueType> options = new ArrayList<>();
        do {
            options.add(single());
        } while (skip("|"));
        return options.size() == 1 ? options.get(0) : new ValueType.Union(List.copyOf(options));
    }

    private ValueType single() {
        if (skip("(")) {
            List<ValueType> parameters = listUpTo(")");
            require("->");
            return new ValueType.Arrow(parameters, union());
        }
        if (skip("[")) {
            return new ValueType.Tuple(listUpTo("]"));
        }
        return skip("{") ? members() : named(word());
    }

    private ValueType named(String word) {
        if (word.length() == 1 && Character.isUpperCase(word.charAt(0))) {
            return new ValueType.Variable(word.charAt(0));
        }
        return switch (word) {
            case "array" -> new ValueType.ArrayOf(argument());
            case "object" -> new ValueType.ObjectOf(argument());
            case "lat", "lon" -> new ValueType.Alias(word, Basic.NUMBER);
            default -> basic(word);
        };
    }

    private ValueType basic(String word) {
        for (Basic basic : Basic.values()) {
            if (basic.toString().equals(word)) {
                return basic;
            }
        }
        throw expected("a known type");
    }

    private ValueType argument() {
        if (!skip("<")) {
            return Basic.ANY;
        }
        ValueType argument = union();
        require(">");
        return argument;
    }

    private ValueType members() {
        Map<String, Member> members = new LinkedHashMap<>();
        do {
            String name = word();
            require(":");
            members.put(name, Member.required(name, union()));
        } while (skip(","));
        require("}");
        return ObjectType.built(members);
    }

    private List<ValueType> listUpTo(String end) {
        List<ValueType> types = new ArrayList<>();
        while (!skip(end)) {
            if (!types.isEmpty()) {
                require(",");
            }
            types.add(union());
        }
        return List.copyOf(types);
    }

    private String word() {
        skipBlanks();
        int start = at;
        while (at < text.length() && Character.isLetter(text.charAt(at))) {
            at++;
        }
        if (at == start) {
            throw expected("a name");
        }
        return text.substring(start, at);
    }

    private boolean skip(String symbol) {
        skipBlanks();
        boolean found = text.startsWith(symbol, at);
        at += found ? symbol.length() : 0;
        return found;
    }

    private void skipBlanks() {
        while (text.startsWith(" ", at)) {
            at++;
        }
    }

    private void require(String symbol) {
        if (!skip(symbol)) {
            throw expected(symbol);
        }
    }

    private IllegalArgumentException expected(String what) {
        return new IllegalArgumentException("Expected " + what + " at offset " + at + " of " + text);
    }
}
