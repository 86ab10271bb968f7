package io.utlx.camel.internal.dataformat;

import io.utlx.ContentType;
import io.utlx.Input;
import io.utlx.camel.UtlxOptions;
import io.utlx.camel.dataformat.UtlxDataFormat;
import io.utlx.camel.internal.input.Place;
import io.utlx.camel.internal.input.Reading;
import io.utlx.camel.internal.output.Result;
import io.utlx.camel.internal.output.Results;
import io.utlx.camel.internal.script.FormatOptions;
import io.utlx.camel.internal.script.Script;
import io.utlx.camel.internal.script.ScriptLoader;
import io.utlx.camel.internal.script.Wiring;
import io.utlx.config.Format;
import io.utlx.error.InputException;
import io.utlx.error.OutputException;
import io.utlx.error.ScriptException;
import io.utlx.internal.base.Wording;
import io.utlx.udm.Value;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.camel.CamelContext;
import org.apache.camel.Exchange;
import org.jspecify.annotations.Nullable;

/** A started data format: two scripts that pass their input through, from its format and to it. It is immutable. */
public final class Marshaller {
    private static final String INPUT = "input";

    private final Format format;
    private final Script fromDocument;
    private final Script toDocument;
    private final Unmarshalled objects;

    /** Fails if an option is missing or bad. */
    public Marshaller(UtlxDataFormat given, CamelContext context) {
        this.format = formatNamed(given.getFormat());
        FormatOptions options = TwoWayOptions.of(given, format, context);
        this.fromDocument = passing(format, Format.JAVA, new FormatOptions(options.input(), Map.of()), given, context);
        Format written = format == Format.AUTO ? Format.JSON : format;
        this.toDocument = passing(Format.JAVA, written, new FormatOptions(Map.of(), options.output()), given, context);
        Results results = fromDocument.results();
        this.objects = new Unmarshalled(given.getUnmarshalType(), results.limits(), results.beans());
    }

    private static Format formatNamed(@Nullable String name) {
        List<String> keywords = Arrays.stream(Format.values())
                .filter(each -> each != Format.JAVA)
                .map(Format::keyword)
                .toList();
        return Optional.ofNullable(name)
                .flatMap(Format::named)
                .filter(each -> each != Format.JAVA)
                .orElseThrow(() -> new ScriptException(
                        "The data format utlx needs the option format, which is one of " + String.join(", ", keywords)
                                + (name == null ? "" : ", not " + Wording.quote(name)),
                        null));
    }

    private static Script passing(
            Format from, Format to, FormatOptions formatOptions, UtlxDataFormat given, CamelContext context) {
        UtlxOptions options = given.getConfiguration().copy();
        options.setInputFormat(from);
        options.setOutputFormat(to);
        return new ScriptLoader(context, options, formatOptions)
                .fromExpression("$" + INPUT, null, new Wiring(Place.BODY, Map.of(), false));
    }

    public @Nullable Object unmarshal(Exchange exchange, @Nullable Object body) {
        try (Reading reading = reading()) {
            Input input = reading.input(INPUT, format, exchange, placeOf(body, exchange));
            if (input == null) {
                throw new InputException(INPUT, "the body is null, so there is nothing to unmarshal", null);
            }
            Value document = fromDocument.transformation().read(INPUT, input);
            return objects.of(document);
        }
    }

    public void marshal(Exchange exchange, @Nullable Object graph, OutputStream stream) {
        if (format == Format.AUTO) {
            throw new OutputException(
                    "The data format utlx cannot marshal with format=auto; name a format, such as json");
        }
        try (Reading reading = reading()) {
            Input input = reading.input(INPUT, Format.JAVA, exchange, placeOf(graph, exchange));
            ContentType written = toDocument
                    .transformation()
                    .transformTo(Map.of(INPUT, input != null ? input : Input.ofObject(null)), stream);
            new Result(null, written).describe(exchange);
        }
    }

    private Reading reading() {
        Results results = fromDocument.results();
        return new Reading(results.limits(), results.beans(), Reading.Use.WHOLE);
    }

    /** With variableSend the content is not the body, and the message's content type and charset are not about it. */
    private static Place placeOf(@Nullable Object content, Exchange exchange) {
        return content == exchange.getMessage().getBody() ? Place.BODY : Place.holding(content);
    }
}
