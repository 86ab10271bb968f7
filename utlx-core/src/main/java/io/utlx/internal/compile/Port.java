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
import io.utlx.udm.ObjectValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An input or output of a script, with the host's overrides applied. */
public record Port(String name, Format format, List<Header.Option> options, Span span) {
    private static final Set<String> VALIDATION_OPTIONS = Set.of("schema", "validationPolicy");

    /** The declared inputs or outputs, or the default one; an override applies to the first. */
    static List<Port> of(
            List<Header.Port> declared, Port otherwise, @Nullable Format override, Diagnostics diagnostics) {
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
            // Of the options for another format, only the encoding still means something.
            List<Header.Option> kept = first.options.stream()
                    .filter(option -> option.key().text().equals("encoding")
                            || option.key().text().equals("pretty"))
                    .toList();
            ports.set(0, new Port(first.name, override, kept, first.span));
        }
        return ports;
    }

    private static Port of(Header.Port port, Diagnostics diagnostics) {
        List<Header.Option> options = new ArrayList<>();
        for (Header.Option option : port.options()) {
            if (VALIDATION_OPTIONS.contains(option.key().text())) {
                diagnostics.warning(
                        option.key().span(),
                        "The option " + option.key().text() + " has no effect: nothing is validated",
                        null);
            } else {
                options.add(option);
            }
        }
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
                port.name().text(), format.orElse(Format.JSON), format.isEmpty() ? List.of() : options, keyword.span());
    }

    /** What is known of the value that a script gets or gives here. */
    public ValueType type() {
        return ValueType.Basic.ANY;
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
