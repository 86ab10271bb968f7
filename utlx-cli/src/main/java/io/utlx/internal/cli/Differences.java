package io.utlx.internal.cli;

import io.utlx.ContentType;
import io.utlx.Input;
import io.utlx.Transformation;
import io.utlx.Utlx;
import io.utlx.config.Format;
import io.utlx.error.InputException;
import io.utlx.internal.base.Wording;
import io.utlx.internal.format.Projection;
import io.utlx.internal.format.registry.Codecs;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds where an output differs from the expected one. Layout does not count; the spelling of a number does. */
final class Differences {
    private static final int MOST_SHOWN = 20;
    private static final Set<Format> STRUCTURED = Set.of(Format.JSON, Format.JSONL, Format.XML, Format.YAML);

    private final List<String> found = new ArrayList<>();

    private Differences() {}

    static List<String> between(byte[] expected, byte[] actual, ContentType type) {
        if (Arrays.equals(expected, actual)) {
            return List.of();
        }
        Format format = Codecs.syntaxOf(type.format());
        if (format == Format.BINARY) {
            return List.of("the bytes differ from offset " + Arrays.mismatch(expected, actual));
        }
        Differences differences = new Differences();
        if (STRUCTURED.contains(format)) {
            Transformation reader = Utlx.builder().inputFormat(format).build().compile("$input");
            Function<byte[], Value> read =
                    bytes -> reader.transform(Input.of(bytes).withCharset(type.charset()))
                            .value();
            try {
                differences.compare(read.apply(expected), read.apply(actual), "$");
            } catch (InputException e) {
                return List.of("the expected file is not valid " + format + ": " + e.reason());
            }
        } else {
            differences.compareLines(new String(expected, type.charset()), new String(actual, type.charset()));
        }
        List<String> found = differences.found;
        return found.size() <= MOST_SHOWN
                ? found
                : Stream.concat(
                                found.stream().limit(MOST_SHOWN),
                                Stream.of("and " + (found.size() - MOST_SHOWN) + " more"))
                        .toList();
    }

    private void compareLines(String expected, String actual) {
        List<String> wanted = expected.lines().toList();
        List<String> got = actual.lines().toList();
        for (int i = 0; i < Math.max(wanted.size(), got.size()); i++) {
            String a = i < wanted.size() ? '"' + wanted.get(i) + '"' : "nothing";
            String b = i < got.size() ? '"' + got.get(i) + '"' : "nothing";
            if (!a.equals(b)) {
                add("line " + (i + 1), a, b);
            }
        }
    }

    private void compare(Value expected, Value actual, String path) {
        if (expected instanceof ArrayValue a && actual instanceof ArrayValue b) {
            for (int i = 0; i < Math.max(a.size(), b.size()); i++) {
                compareIfBoth(i < a.size() ? a.get(i) : null, i < b.size() ? b.get(i) : null, path + "[" + i + "]");
            }
        } else if (expected instanceof XmlElement a && actual instanceof XmlElement b) {
            int before = found.size();
            compareMembers(a.members(), b.members(), path);
            if (found.size() == before && !order(a).equals(order(b))) {
                add(path, "the order " + order(a), order(b).toString());
            }
        } else if (expected instanceof ObjectValue a && actual instanceof ObjectValue b) {
            compareMembers(a, b, path);
        } else if (expected.kind() != actual.kind()
                || !expected.isScalar()
                || !actual.isScalar()
                || !expected.text().equals(actual.text())) {
            add(path, describe(expected), describe(actual));
        }
    }

    private void compareMembers(ObjectValue expected, ObjectValue actual, String path) {
        Set<String> keys = new LinkedHashSet<>(expected.keys());
        keys.addAll(actual.keys());
        for (String key : keys) {
            String step = key.equals(XmlElement.TEXT_KEY) && expected.origin() == ObjectValue.Origin.XML
                    ? ""
                    : key.matches("@\\w+") ? "." + key : Projection.step(key);
            compareIfBoth(
                    expected.has(key) ? expected.get(key) : null,
                    actual.has(key) ? actual.get(key) : null,
                    path + step);
        }
    }

    private void compareIfBoth(@Nullable Value expected, @Nullable Value actual, String path) {
        if (expected != null && actual != null) {
            compare(expected, actual, path);
        } else {
            add(path, describe(expected), describe(actual));
        }
    }

    private static List<String> order(XmlElement element) {
        return element.content().stream()
                .map(item -> item instanceof XmlElement child ? child.name().qualified() : '"' + item.text() + '"')
                .toList();
    }

    /** Unlike an error message, a difference must show enough of a long text to be seen. */
    private static String describe(@Nullable Value value) {
        if (value == null) {
            return "nothing";
        }
        return switch (value.kind()) {
            case STRING -> '"' + Wording.clip(value.text(), 400) + '"';
            case NUMBER, BOOLEAN -> value.text();
            default -> value.toString();
        };
    }

    private void add(String path, String expected, String actual) {
        found.add(path + ": expected " + expected + ", got " + actual);
    }
}
