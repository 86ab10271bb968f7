package io.utlx.internal.compile;

import io.utlx.config.Dialect;
import io.utlx.config.Format;
import io.utlx.internal.base.Wording;
import io.utlx.internal.format.Options;
import io.utlx.internal.format.registry.Codecs;
import io.utlx.internal.syntax.Diagnostics;
import io.utlx.internal.syntax.Header;
import io.utlx.internal.syntax.Name;
import io.utlx.internal.syntax.Span;
import io.utlx.internal.types.ValueType;
import io.utlx.internal.validate.Contract;
import io.utlx.internal.validate.Schema;
import io.utlx.udm.ObjectValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An input or output of a script, with the host's overrides applied.
 *
 * @param options those of its format
 * @param contract its schema, if it names one that could be loaded
 */
public record Port(
        String name,
        Format format,
        List<Header.Option> options,
        Span span,
        @Nullable Contract contract) {
    /** One without a schema. */
    public Port(String name, Format format, List<Header.Option> options, Span span) {
        this(name, format, options, span, null);
    }

    public @Nullable Schema schema() {
        return contract == null ? null : contract.schema();
    }

    /** What its schema says that a script gets or gives; any value without one. */
    public ValueType type() {
        // Without a header, the rows of a table are arrays, of which a schema's names say nothing.
        boolean unnamed = options.stream()
                .anyMatch(option ->
                        option.key().text().equals("headers") && !option.value().isTruthy());
        return contract == null || unnamed
                ? ValueType.Basic.ANY
                : contract.schema().type(format);
    }

    /** The declared inputs or outputs, or the default one; an override applies to the first. */
    static List<Port> of(
            List<Header.Port> declared,
            Port otherwise,
            @Nullable Format override,
            Contracts contracts,
            Diagnostics diagnostics) {
        List<Port> ports = new ArrayList<>();
        for (Header.Port port : declared) {
            if (ports.stream()
                    .anyMatch(earlier -> earlier.name.equals(port.name().text()))) {
                diagnostics.error(
                        port.name().span(),
                        "The name " + port.name().text() + " is declared twice",
                        "give each its own name, as in: " + otherwise.name + ": order xml, rates csv");
            }
            ports.add(of(port, diagnostics));
        }
        if (ports.isEmpty()) {
            ports.add(otherwise);
        }
        Port first = ports.get(0);
        if (override != null && override != first.format) {
            // Of the options for another format, only these still mean something.
            List<Header.Option> kept = first.options.stream()
                    .filter(option -> option.key().text().equals("encoding")
                            || option.key().text().equals("pretty")
                            || Contracts.takes(option))
                    .toList();
            ports.set(0, new Port(first.name, override, kept, first.span));
        }
        ports.replaceAll(port -> new Port(
                port.name,
                port.format,
                port.options.stream().filter(option -> !Contracts.takes(option)).toList(),
                port.span,
                contracts.of(port.options, port.format)));
        return ports;
    }

    private static Port of(Header.Port port, Diagnostics diagnostics) {
        Name keyword = port.format();
        Optional<Format> format = Format.named(keyword.text());
        if (format.isEmpty()) {
            List<String> keywords =
                    Arrays.stream(Format.values()).map(Format::keyword).toList();
            diagnostics.error(
                    keyword.span(),
                    "There is no format " + Wording.quote(keyword.text()),
                    "the formats are " + String.join(", ", keywords));
        }
        return new Port(
                port.name().text(),
                format.orElse(Format.JSON),
                format.isEmpty() ? List.of() : port.options(),
                keyword.span());
    }

    /** Of the host's options for all outputs, those for this one: all but those that only another one takes. */
    ObjectValue shareOf(ObjectValue overrides, List<Port> outputs) {
        if (outputs.size() == 1) {
            return overrides;
        }
        ObjectValue.Builder share = ObjectValue.builder();
        for (String key : overrides.keys()) {
            if (writesWith(key) || outputs.stream().noneMatch(output -> output.writesWith(key))) {
                share.put(key, overrides.get(key));
            }
        }
        return share.build();
    }

    private boolean writesWith(String option) {
        return format != Format.AUTO && Codecs.writerOptions(format).contains(option);
    }

    /** Makes a reader or writer from the options; a bad one is reported where it is written, and gives nothing. */
    <T> Optional<T> open(ObjectValue overrides, Dialect dialect, Diagnostics diagnostics, Function<Options, T> codec) {
        ObjectValue.Builder given = ObjectValue.builder();
        options.forEach(option -> given.put(option.key().text(), option.value()));
        given.putAll(overrides);
        try {
            return Optional.of(codec.apply(new Options(given.build(), dialect)));
        } catch (Options.InvalidOption e) {
            if (overrides.has(e.key())) {
                diagnostics.error(
                        span,
                        e.fault().reason() + " (it is set outside the script)",
                        e.fault().hint());
                return Optional.empty();
            }
            Span at = options.stream()
                    .filter(option -> option.key().text().equals(e.key()))
                    .map(option -> option.key().span())
                    .findFirst()
                    .orElse(span);
            diagnostics.error(at, e.fault().reason(), e.fault().hint());
            return Optional.empty();
        }
    }
}
