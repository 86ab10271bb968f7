package io.utlx.internal.syntax;

import io.utlx.udm.Value;
import java.util.List;

/**
 * What a script says before its {@code ---}.
 *
 * @param present false for a script without one, whose lists are empty
 * @param settings the options after the version
 */
public record Header(boolean present, List<Option> settings, List<Port> inputs, List<Port> outputs, Span span) {
    /** A declared input or output; one without a name of its own is named by its keyword. */
    public record Port(Name name, Name format, List<Option> options, Span span) {}

    public record Option(Name key, Value value, Span valueSpan) {}
}
