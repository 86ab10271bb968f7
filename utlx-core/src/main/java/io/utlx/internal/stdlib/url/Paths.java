package io.utlx.internal.stdlib.url;

import static io.utlx.internal.stdlib.declare.Types.ANY;
import static io.utlx.internal.stdlib.declare.Types.COPY;
import static io.utlx.internal.stdlib.declare.Types.SCALAR;
import static io.utlx.internal.stdlib.declare.Types.STRING;
import static io.utlx.internal.stdlib.url.Url.URL;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.dialect.Rule;
import io.utlx.internal.eval.Navigation;
import io.utlx.internal.eval.Run;
import io.utlx.internal.eval.Views;
import io.utlx.internal.eval.edit.Draft;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.internal.stdlib.declare.Type;
import io.utlx.internal.types.ResultShape;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.EditedElement;
import io.utlx.udm.Kind;
import io.utlx.udm.NumberValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code getPath} and {@code setPath}, which serve both the paths of URLs and paths into data. */
final class Paths implements Topic {
    private static final Type<List<String>> STEPS = Type.parameter("string | array", Paths::steps);
    private static final int LONGEST_INDEX = 18;

    @Override
    public void declare(Catalog catalog) {
        catalog.define("getPath", """
                        The value at the end of a path: an array of keys and indexes from 0, or a string with `.` \
                        between them. Where the path leads nowhere it gives `fallback` (null by default), but a null \
                        that is there is returned. The path `[]` gives the value itself.""")
                .example("getPath({lines: [{sku: 'A1'}]}, 'lines.0.sku')", "'A1'")
                .example("getPath({lines: []}, ['lines', 0, 'sku'], 'none')", "'none'")
                .shaped(ResultShape.GET_PATH)
                .takes(ANY.as("value"), STEPS.as("path"), ANY.optional("fallback", Value.NULL))
                .computes(ANY, Paths::get);

        UrlParts.gives(
                Url::decodedPath,
                catalog.define("getPath", "With one argument, the same as `getURLPath`.")
                        .example("getPath('https://example.org/orders?id=7')", "'/orders'"));

        catalog.define("setPath", """
                        A copy of the object with `value` at a path: an array of keys, or a string with `.` between \
                        them. Missing objects on the way are made. A step through anything else, such as an array or \
                        null, is an error. The path `[]` gives `value` itself. In the strict dialect a key finds what \
                        `.name` finds.""")
                .example("setPath({id: 7}, 'buyer.name', 'Ann')", "{id: 7, buyer: {name: 'Ann'}}")
                .shaped(ResultShape.SET_PATH)
                .takes(COPY.as("target"), STEPS.as("path"), ANY.as("value"))
                .computes(ANY, Paths::set);

        catalog.define("setPath", """
                        With two arguments, the URL with another path, which gets a leading `/` and is not encoded. \
                        A URI that has no path, such as `mailto:x`, is an error.""")
                .example("setPath('https://example.org/v1?id=7', 'v2')", "'https://example.org/v2?id=7'")
                .takes(URL.as("url"), STRING.as("path"))
                .returns(STRING, Url::withPath);
    }

    private static List<String> steps(Value path, Run run) {
        if (path.kind() == Kind.STRING || path.isUntyped()) {
            String text = STRING.convert(path, run);
            run.budget().reserveElements(2 * text.chars().filter(c -> c == '.').count());
            return List.of(text.split("\\.", -1));
        }
        if (!Views.isArrayLike(path)) {
            throw Type.mismatch("a path as a string or an array", path);
        }
        ArrayValue steps = Views.array(path);
        run.budget().reserveElements(steps.size());
        return steps.asList().stream().map(step -> step(step, run)).toList();
    }

    private static String step(Value step, Run run) {
        return step instanceof NumberValue number && number.isLong() && !number.isUntyped()
                ? Long.toString(number.longValue())
                : SCALAR.convert(step, run);
    }

    private static Value get(Run run, Value root, List<String> steps, Value fallback) {
        Value value = root;
        for (String step : steps) {
            run.budget().tick();
            value = follow(value, step, run);
            if (value == null) {
                return fallback;
            }
        }
        return value;
    }

    private static @Nullable Value follow(Value value, String step, Run run) {
        if (value instanceof ObjectValue object && (object.has(step) || !Views.isArrayLike(object))) {
            return object.has(step) ? object.get(step) : null;
        }
        if (Url.isDigits(step) && Views.isArrayLike(value)) {
            ArrayValue array = Views.array(value);
            long index = step.length() > LONGEST_INDEX ? Long.MAX_VALUE : Long.parseLong(step);
            return index < array.size() ? array.get((int) index) : null;
        }
        Value member =
                EditedElement.sourceOf(value) != null ? Navigation.member(value, step, true, run.budget()) : null;
        // An element that is marked as nil is an element still.
        return Value.NULL.equals(member) ? null : member;
    }

    private static Value set(Run run, Value target, List<String> steps, Value value) {
        if (steps.isEmpty()) {
            return value;
        }
        run.budget().checkDepth(steps.size());
        Draft root = new Draft(target, run.budget());
        Draft place = root;
        for (int i = 0; i < steps.size(); i++) {
            String key = run.follows(Rule.NAMES_FIND_WHAT_STEPS_FIND) ? place.keyOf(steps.get(i)) : steps.get(i);
            Draft known = place.member(key);
            if (known != null && i + 1 < steps.size() && !canHold(known, steps.get(i + 1))) {
                throw new Fault("Cannot set a member inside " + Wording.quote(key) + ", which is " + known.finish());
            }
            place = place.memberMade(key);
        }
        place.replace(value);
        return root.finish();
    }

    /** An element's text must not make way for a child, but it can get an attribute. */
    private static boolean canHold(Draft holder, String key) {
        return holder.isObject()
                || (holder.isElement()
                        && (!XmlElement.isChildKey(key)
                                || holder.finish().text().isEmpty()));
    }
}
