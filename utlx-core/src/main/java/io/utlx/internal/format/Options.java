package io.utlx.internal.format;

import io.utlx.config.Dialect;
import io.utlx.config.NumberMode;
import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.dialect.Rule;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.Kind;
import io.utlx.udm.NumberValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The options written after a format in a header. A codec asks for each one that it knows, whatever the values of the
 * others, so that {@link #rejectUnknown()} can name the rest. A bad value is an {@link InvalidOption}. Untyped text,
 * which is how a host passes the options of a URI, adapts to the type that is asked for.
 */
public final class Options {
    /** An unknown option or a bad value. */
    public static final class InvalidOption extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final String key;
        private final Fault fault;

        public InvalidOption(String key, Fault fault) {
            super(fault.reason());
            this.key = key;
            this.fault = fault;
        }

        public String key() {
            return key;
        }

        public Fault fault() {
            return fault;
        }
    }

    private final ObjectValue given;
    private final Dialect dialect;
    private final NumberMode numbers;
    private final Map<String, List<String>> known = new TreeMap<>();

    /** Options in the standard dialect. */
    public Options(ObjectValue given) {
        this(given, Dialect.STANDARD);
    }

    public Options(ObjectValue given, Dialect dialect) {
        this(given, dialect, NumberMode.DOUBLE);
    }

    private Options(ObjectValue given, Dialect dialect, NumberMode numbers) {
        this.given = given;
        this.numbers = numbers;
        this.dialect = dialect;
    }

    public static Options none() {
        return new Options(ObjectValue.EMPTY);
    }

    /** The script's dialect, to hand on to other options. */
    public Dialect dialect() {
        return dialect;
    }

    /** The same options, for a writer of what a script computes in this mode. */
    public Options with(NumberMode mode) {
        return new Options(given, dialect, mode);
    }

    /** Whether a number stands for the decimal that it spells, and not for the nearest double. */
    public boolean isDecimal() {
        return numbers == NumberMode.DECIMAL;
    }

    public boolean follows(Rule rule) {
        return rule.holdsIn(dialect);
    }

    /** All options as written. */
    public ObjectValue given() {
        return given;
    }

    /** The value as written, for an option that takes several types. */
    public Optional<Value> value(String key) {
        known.putIfAbsent(key, List.of());
        return given.has(key) ? Optional.of(given.get(key)) : Optional.empty();
    }

    public boolean flag(String key, boolean otherwise) {
        known.put(key, List.of("true", "false"));
        return typed(key, Kind.BOOLEAN, "true or false").map(Value::isTruthy).orElse(otherwise);
    }

    public Optional<String> text(String key) {
        return typed(key, Kind.STRING, "a string").map(Value::text);
    }

    public OptionalInt count(String key, int largest) {
        Optional<Value> value = value(key, Kind.NUMBER);
        if (value.isEmpty()) {
            return OptionalInt.empty();
        }
        if (value.get().unwrap() instanceof NumberValue number
                && number.isLong()
                && number.longValue() >= 0
                && number.longValue() <= largest) {
            return OptionalInt.of((int) number.longValue());
        }
        throw invalid(key, "a whole number from 0 to " + largest);
    }

    /** One of the words, in any letter case; it is returned as it is listed. */
    public Optional<String> choice(String key, String... words) {
        known.put(key, List.of(words));
        return text(key)
                .map(text -> Arrays.stream(words)
                        .filter(text::equalsIgnoreCase)
                        .findFirst()
                        .orElseThrow(() -> invalid(key, "one of " + String.join(", ", words))));
    }

    public List<String> texts(String key) {
        String expected = "an array of strings";
        List<String> texts = new ArrayList<>();
        for (Value element : (ArrayValue) typed(key, Kind.ARRAY, expected).orElse(ArrayValue.EMPTY)) {
            texts.add(string(key, element, expected));
        }
        return List.copyOf(texts);
    }

    public Map<String, String> textsByName(String key) {
        String expected = "an object of strings";
        if (!(value(key, Kind.OBJECT).orElse(ObjectValue.EMPTY) instanceof ObjectValue object)) {
            throw invalid(key, expected);
        }
        Map<String, String> texts = new LinkedHashMap<>();
        object.keys().forEach(name -> texts.put(name, string(key, object.get(name), expected)));
        return texts;
    }

    /** The {@code encoding} of an input; null when it is absent or "auto". */
    public @Nullable Charset inputEncoding() {
        return text("encoding")
                .filter(name -> !name.equalsIgnoreCase("auto"))
                .map(this::charset)
                .orElse(null);
    }

    /** The {@code encoding} of an output; UTF-8 when it is absent. */
    public Charset outputEncoding() {
        Charset charset = text("encoding").map(this::charset).orElse(StandardCharsets.UTF_8);
        if (!charset.canEncode()) {
            throw invalid("encoding", "an encoding that Java can write");
        }
        return charset;
    }

    /** The error for a value that is not what the option takes. */
    public InvalidOption invalid(String key, String expected) {
        return new InvalidOption(
                key, new Fault("The option " + key + " takes " + expected + ", not " + given.get(key)));
    }

    /** The names that have been asked for. */
    public Set<String> known() {
        return Collections.unmodifiableSet(known.keySet());
    }

    /** The words that an option takes, which has been asked for as a flag or a choice; none for any other. */
    public List<String> words(String key) {
        return known.getOrDefault(key, List.of());
    }

    /** Fails on the first option that nobody has asked for. */
    public void rejectUnknown() {
        for (String key : given.keys()) {
            if (!known.containsKey(key)) {
                String hint = Wording.closest(key, known())
                        .map(name -> "did you mean " + name + "?")
                        .orElse("the options here are " + String.join(", ", known()));
                throw new InvalidOption(key, new Fault("There is no option " + Wording.quote(key) + " here", hint));
            }
        }
    }

    private Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw invalid("encoding", "the name of an encoding, such as \"UTF-8\" or \"windows-1252\"");
        }
    }

    private String string(String key, Value value, String expected) {
        if (value.kind() != Kind.STRING) {
            throw invalid(key, expected);
        }
        return value.text();
    }

    private Optional<Value> value(String key, Kind wanted) {
        return value(key).map(value -> OptionText.as(wanted, value));
    }

    private Optional<Value> typed(String key, Kind kind, String expected) {
        Optional<Value> value = value(key, kind);
        if (value.isPresent() && value.get().kind() != kind) {
            throw invalid(key, expected);
        }
        return value;
    }
}
