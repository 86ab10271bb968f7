package io.utlx.internal.format.yaml;

import io.utlx.internal.base.Wording;
import io.utlx.internal.base.shape.YamlNotation;
import io.utlx.internal.format.OutputPath;
import io.utlx.internal.limit.Budget;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** YAML's tags, which no other format can hold. */
public final class Tags {
    static final String STANDARD = "tag:yaml.org,2002:";
    /** These say no more than the type of a value does. */
    private static final Set<String> TYPES = Set.of("str", "int", "float", "bool", "null", "map", "seq");

    private Tags() {}

    /** Logs the first tag in a value that goes to another format, once in a run. */
    public static void warnIfDropped(Value value, Budget budget) {
        if (!budget.holdsTags()) {
            return;
        }
        OutputPath path = new OutputPath(budget);
        String tag = first(value, path);
        if (tag != null) {
            budget.holdsTags(false);
            LoggerFactory.getLogger("io.utlx.format")
                    .warn(
                            "The YAML tag {} at {} is dropped, as are any others: only YAML output keeps tags",
                            Wording.clip(tag.replace(STANDARD, "!!")),
                            path);
        }
    }

    /** Leaves the path where the tag is. */
    private static @Nullable String first(Value value, OutputPath path) {
        String tag = YamlNotation.in(value.provenance()).tag();
        if (tag != null && !(tag.startsWith(STANDARD) && TYPES.contains(tag.substring(STANDARD.length())))) {
            return tag;
        }
        ObjectValue object = value instanceof ObjectValue members ? members : ObjectValue.EMPTY;
        ArrayValue array = value instanceof ArrayValue elements && !elements.isStreamed() ? elements : ArrayValue.EMPTY;
        for (int i = 0; i < object.size() + array.size(); i++) {
            path.enter();
            path.at(i);
            if (array.isEmpty()) {
                path.at(object.key(i));
            }
            String found = first(array.isEmpty() ? object.value(i) : array.get(i), path);
            if (found != null) {
                return found;
            }
            path.leave();
        }
        return null;
    }

    /** The tag with the escapes that the parser has resolved, since the emitter writes it as it is. */
    static String escaped(String tag) {
        int start = tag.startsWith(STANDARD) ? STANDARD.length() : tag.startsWith("!") ? 1 : 0;
        String allowed = start == 0 ? "-;/?:@&=+$_.~*'()!,[]" : "-;/?:@&=+$_.~*'()";
        StringBuilder text = new StringBuilder(tag.substring(0, start));
        for (byte b : tag.substring(start).getBytes(StandardCharsets.UTF_8)) {
            if (b > 0 && (Character.isLetterOrDigit(b) || allowed.indexOf(b) >= 0)) {
                text.append((char) b);
            } else {
                text.append('%').append(HexFormat.of().withUpperCase().toHexDigits(b));
            }
        }
        return text.toString();
    }
}
