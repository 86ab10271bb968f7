package io.utlx.camel.internal.script;

import io.utlx.Input;
import io.utlx.Transformation;
import io.utlx.camel.internal.input.Place;
import io.utlx.camel.internal.input.Reading;
import io.utlx.camel.internal.output.Result;
import io.utlx.camel.internal.output.Results;
import java.util.HashMap;
import java.util.Map;
import org.apache.camel.CamelContext;
import org.apache.camel.Exchange;
import org.apache.camel.support.DefaultExchange;
import org.apache.camel.support.UnitOfWorkHelper;
import org.jspecify.annotations.Nullable;

/** A compiled script that reads a map of bindings in place of an exchange. */
public final class BindingScript {
    private final CamelContext context;
    private final Transformation transformation;
    private final Results results;

    BindingScript(CamelContext context, Transformation transformation, Results results) {
        this.context = context;
        this.transformation = transformation;
        this.results = results;
    }

    /** The value of the script. A declared input is read as a body is, and any other binding is data as it stands. */
    public <T> @Nullable T evaluate(Map<String, Object> bindings, Class<T> type) {
        Map<String, Input> inputs = new HashMap<>();
        bindings.forEach((name, value) -> inputs.put(name, Input.ofObject(value, results.beans())));
        Exchange carrier = new DefaultExchange(context);
        try (Reading reading = new Reading(results.limits(), results.beans(), Reading.Use.WHOLE)) {
            for (String name : transformation.inputNames()) {
                boolean isBody = !bindings.containsKey(name)
                        && transformation.inputNames().indexOf(name) == 0;
                carrier.getMessage().setBody(transformation.reads(name) ? bindings.get(isBody ? "body" : name) : null);
                Input input = reading.input(name, transformation.inputFormat(name), carrier, Place.BODY);
                inputs.put(name, input != null ? input : Input.ofObject(null));
            }
            Result result = results.ofExpression(transformation.transform(inputs), type == Object.class ? null : type);
            return context.getTypeConverter().convertTo(type, result.body());
        } finally {
            UnitOfWorkHelper.doneSynchronizations(
                    carrier, carrier.getExchangeExtension().handoverCompletions());
        }
    }
}
