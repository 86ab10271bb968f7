package io.utlx.internal.schema.scaffold;

import io.utlx.internal.base.Wording;
import io.utlx.internal.check.TypeText;
import io.utlx.internal.types.ScalarType;
import io.utlx.internal.types.ValueType;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The lines of a mapping that is being written, each with a remark. */
final class Draft {
    /** From here on, a member is written without its own members. */
    private static final int MOST_LINES = 20_000;

    private static final int LONGEST_DESCRIPTION = 160;
    private static final Pattern BARE_KEY = Pattern.compile(
            "(?!(let|def|function|import|if|else|match|try|catch|true|false|null)$)@?[A-Za-z_][A-Za-z0-9_]*");

    private final List<String> lines = new ArrayList<>();
    private int depth;

    static String key(String name) {
        return (BARE_KEY.matcher(name).matches() ? name : quoted(name)) + ": ";
    }

    static String quoted(String text) {
        return text.chars()
                .mapToObj(c -> c == '"' || c == '\\'
                        ? "\\" + (char) c
                        : Character.isISOControl(c)
                                ? String.format(Locale.ROOT, "\\u%04X", c)
                                : String.valueOf((char) c))
                .collect(Collectors.joining("", "\"", "\""));
    }

    /** What is written for a simple value: the only one that it can have, or else null. */
    static String placeholder(ValueType type) {
        if (!(type instanceof ScalarType scalar) || scalar.enumeration().size() != 1) {
            return "null";
        }
        Value only = scalar.enumeration().get(0);
        return only instanceof StringValue ? quoted(only.text()) : only.text();
    }

    static String nameOf(ValueType type) {
        if (type instanceof ScalarType scalar && scalar.enumeration().size() > 1) {
            return "one of "
                    + Wording.list(
                            scalar.enumeration().stream().map(Value::text).toList());
        }
        return Wording.clip(TypeText.brief(type), LONGEST_DESCRIPTION);
    }

    /** The facts that are not empty, and then the description. */
    static String remark(String description, String... facts) {
        String known = Stream.of(facts).filter(fact -> !fact.isEmpty()).collect(Collectors.joining(", "));
        return known
                + (known.isEmpty() || description.isEmpty() ? "" : ". ")
                + Wording.clip(description, LONGEST_DESCRIPTION);
    }

    boolean isFull() {
        return lines.size() >= MOST_LINES;
    }

    void add(String code, String remark) {
        lines.add("  ".repeat(depth) + code + (remark.isEmpty() ? "" : (code.isEmpty() ? "// " : "  // ") + remark));
    }

    /** Adds lines between an opening and a closing one. */
    void nest(String opening, String remark, Runnable inside, String closing) {
        add(opening, remark);
        depth++;
        inside.run();
        depth--;
        add(closing, "");
    }

    @Override
    public String toString() {
        return String.join("\n", lines) + "\n";
    }
}
