package io.utlx.camel.internal.script;

import io.utlx.Input;
import io.utlx.Transformation;
import io.utlx.camel.internal.input.Batching;
import io.utlx.camel.internal.input.ExchangePart;
import io.utlx.camel.internal.input.Place;
import io.utlx.config.Format;
import io.utlx.error.InputException;
import io.utlx.error.ScriptException;
import io.utlx.internal.base.Wording;
import io.utlx.udm.Value;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Where a host's options say that the inputs of a script are, and where its outputs go.
 *
 * @param source the place of the first input
 * @param named by the name of an input, a place in the exchange or the location of a resource
 * @param batch whether the first input is a list of documents
 */
public record Wiring(
        Place source, Map<String, Object> named, boolean failOnNullBody, boolean batch, Placement outputs) {
    /** For a host that has no options for batches and outputs. */
    public Wiring(Place source, Map<String, Object> named, boolean failOnNullBody) {
        this(source, named, failOnNullBody, false, Placement.NONE);
    }

    /** Fails if an option is for an input that the script does not have, which can only be a slip. */
    public void checkNames(String script, Transformation transformation) {
        for (String name : named.keySet()) {
            if (!transformation.inputNames().contains(name)) {
                throw new ScriptException(
                        "The option input." + name + " names no input of " + script + ", which has "
                                + Wording.list(transformation.inputNames()),
                        null);
            }
        }
    }

    /** One binding for each input that the script reads. Lookup tables are parsed now. */
    List<Binding> bind(Transformation transformation, Resources resources) {
        List<Binding> bindings = new ArrayList<>();
        for (String name : transformation.inputNames()) {
            if (transformation.reads(name)) {
                bindings.add(bind(name, transformation, resources));
            }
        }
        for (ExchangePart part : ExchangePart.values()) {
            String name = part.inputName();
            if (transformation.reads(name) && !transformation.inputNames().contains(name)) {
                bindings.add(new Binding(
                        name, (exchange, reading) -> reading.part(part, exchange, transformation.dialect())));
            }
        }
        return List.copyOf(bindings);
    }

    private Binding bind(String name, Transformation transformation, Resources resources) {
        boolean first = transformation.inputNames().get(0).equals(name);
        Object option = named.get(name);
        Place place = option != null ? Place.parse(option.toString()) : first ? source : Place.variable(name);
        if (place == null) {
            Input table = Input.ofObject(table(name, String.valueOf(option), transformation, resources));
            return new Binding(name, (exchange, reading) -> table);
        }
        Format format = transformation.inputFormat(name);
        Batching batching = new Batching(batch && first, failOnNullBody);
        PartText partText = new PartText(transformation, name, resources.limits());
        return new Binding(name, (exchange, reading) -> {
            Input element = place == Place.BODY ? partText.element(exchange) : null;
            Input input = element != null ? element : reading.input(name, format, exchange, place, batching);
            if (input == null && (failOnNullBody || !first)) {
                throw new InputException(name, missing(name, place, first), null);
            }
            return input != null ? input : Input.ofObject(null);
        });
    }

    private static String missing(String name, Place place, boolean first) {
        return place + " is null; "
                + (first
                        ? "with the option failOnNullBody=false the script gets null"
                        : "set it, or name another place with the endpoint option input." + name);
    }

    /** One value for all runs, which also keeps the indexes of joins on it. */
    private static Value table(String name, String location, Transformation transformation, Resources resources) {
        try (InputStream stream = resources.open(location)) {
            return transformation.read(name, Input.of(stream));
        } catch (IOException e) {
            throw new InputException(name, "cannot read " + location + ": " + e.getMessage(), e);
        }
    }
}
