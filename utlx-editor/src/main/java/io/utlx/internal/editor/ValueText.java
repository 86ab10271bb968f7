package io.utlx.internal.editor;

import io.utlx.internal.base.Wording;
import io.utlx.internal.eval.Views;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import java.util.List;
import java.util.function.Consumer;

/** The start of a value in a script's notation. It looks at no more of the value than it shows. */
final class ValueText {
    private static final int LONGEST = 240;

    private final StringBuilder text = new StringBuilder();

    private ValueText() {}

    static String of(Value value) {
        ValueText start = new ValueText();
        start.append(value);
        boolean cut = start.text.codePoints().count() > LONGEST;
        String shown = Wording.clip(start.text.toString(), LONGEST);
        return cut && value instanceof ArrayValue array
                ? shown + " (" + Wording.count(array.size(), "element") + ")"
                : shown;
    }

    private void append(Value value) {
        Value plain = value.unwrap();
        switch (plain.kind()) {
            case NULL -> text.append("null");
            case ARRAY -> list("[", (ArrayValue) plain, this::append, "]");
            case OBJECT -> members(Views.members(plain));
            case BINARY, FUNCTION -> text.append(plain);
            case STRING ->
                text.append(Spelling.quoted(
                        plain.text().substring(0, Math.min(plain.text().length(), 2 * LONGEST))));
            default -> text.append(plain.text());
        }
    }

    private void members(ObjectValue object) {
        List<String> keys = object.keys().stream()
                .filter(key -> !Views.isDeclaration(key))
                .limit(LONGEST)
                .toList();
        list(
                "{",
                keys,
                key -> {
                    text.append(Spelling.member(key)).append(": ");
                    append(object.get(key));
                },
                "}");
    }

    private <T> void list(String opening, Iterable<T> parts, Consumer<T> appender, String closing) {
        text.append(opening);
        String separator = "";
        for (T part : parts) {
            if (text.length() > 2 * LONGEST) {
                return;
            }
            text.append(separator);
            appender.accept(part);
            separator = ", ";
        }
        text.append(closing);
    }
}
