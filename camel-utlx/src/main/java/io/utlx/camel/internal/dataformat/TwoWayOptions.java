package io.utlx.camel.internal.dataformat;

import io.utlx.camel.dataformat.UtlxDataFormat;
import io.utlx.camel.internal.script.FormatOptions;
import io.utlx.config.Format;
import io.utlx.error.ScriptException;
import io.utlx.internal.base.Wording;
import io.utlx.internal.format.Options;
import io.utlx.internal.format.Projection;
import io.utlx.internal.format.registry.Codecs;
import io.utlx.udm.BooleanValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.apache.camel.CamelContext;
import org.jspecify.annotations.Nullable;

/** Deals the options of a data format out to its reader and its writer, and checks them. */
final class TwoWayOptions {
    private TwoWayOptions() {}

    static FormatOptions of(UtlxDataFormat given, Format format, CamelContext context) {
        try {
            return deal(given, format, context);
        } catch (Options.InvalidOption e) {
            throw failure(format, e);
        }
    }

    private static FormatOptions deal(UtlxDataFormat given, Format format, CamelContext context) {
        Side reading = new Side(options -> Codecs.reader(format, options, Projection.ALL));
        Side writing = new Side(options -> Codecs.writer(format == Format.AUTO ? Format.JSON : format, options));
        FormatOptions.read("", given.getOptions(), context).forEach((name, value) -> {
            Options.InvalidOption notRead = reading.offer(name, value);
            Options.InvalidOption notWritten = writing.offer(name, value);
            if (notRead != null && notWritten != null) {
                Set<String> known = new TreeSet<>(reading.known());
                known.addAll(writing.known());
                throw known.contains(name)
                        ? failure(format, reading.known().contains(name) ? notRead : notWritten)
                        : unknown(format, name, known);
            }
        });
        reading.taken.putAll(FormatOptions.read("inputOption.", given.getInputOptions(), context));
        writing.taken.putAll(FormatOptions.read("outputOption.", given.getOutputOptions(), context));
        if (format == Format.XML) {
            // Repeated elements are unmarshalled to a list, and must be repeated again when that is marshalled.
            writing.taken.putIfAbsent("wrapArrays", BooleanValue.of(false));
        }
        reading.open(reading.taken);
        writing.open(writing.taken);
        return new FormatOptions(reading.taken, writing.taken);
    }

    private static ScriptException failure(Format format, Options.InvalidOption e) {
        String hint = e.fault().hint();
        return new ScriptException(
                subject(format) + ": " + e.fault().reason() + (hint == null ? "" : "; " + hint), null);
    }

    private static ScriptException unknown(Format format, String name, Set<String> known) {
        known.add("unmarshalType");
        String hint = Wording.closest(name, known)
                .map(closest -> "did you mean " + closest + "?")
                .orElse("it has " + Wording.list(known.stream().toList()));
        return new ScriptException(subject(format) + " has no option " + Wording.quote(name) + "; " + hint, null);
    }

    private static String subject(Format format) {
        return "The data format utlx with format=" + format.keyword();
    }

    /** The reader or the writer, and the options that it has taken. */
    private static final class Side {
        final Map<String, Value> taken = new LinkedHashMap<>();
        private final Consumer<Options> codec;

        Side(Consumer<Options> codec) {
            this.codec = codec;
        }

        Set<String> known() {
            return open(Map.of()).known();
        }

        /** Takes the option, or else gives the reason. The sides differ in values too: only one quotes "all". */
        Options.@Nullable InvalidOption offer(String name, Value value) {
            try {
                open(Map.of(name, value));
                taken.put(name, value);
                return null;
            } catch (Options.InvalidOption e) {
                return e;
            }
        }

        Options open(Map<String, Value> values) {
            ObjectValue.Builder members = ObjectValue.builder();
            values.forEach(members::put);
            Options options = new Options(members.build());
            codec.accept(options);
            return options;
        }
    }
}
