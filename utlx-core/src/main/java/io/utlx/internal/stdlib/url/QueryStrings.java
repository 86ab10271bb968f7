package io.utlx.internal.stdlib.url;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.eval.Run;
import io.utlx.internal.eval.Texts;
import io.utlx.internal.limit.Sizes;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.FunctionValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Reads and writes the {@code name=value&name=value} of a URL. */
final class QueryStrings {
    private QueryStrings() {}

    /** The parameters; a repeated name holds an array. Its members are charged to the run, the object is not. */
    static ObjectValue read(String query, Run run) {
        Map<String, List<Value>> parameters = new LinkedHashMap<>();
        int start = query.startsWith("?") ? 1 : 0;
        while (start < query.length()) {
            int separator = query.indexOf('&', start);
            int end = separator < 0 ? query.length() : separator;
            if (end > start) {
                // Beside the text: a map entry, a list, a name and a value.
                run.budget().charge(Sizes.ofText(end - start) + 3 * Sizes.ofContainer(1));
                add(query.substring(start, end), parameters, run);
            }
            start = end + 1;
        }
        ObjectValue.Builder object = ObjectValue.builder();
        parameters.forEach(
                (name, values) -> object.put(name, values.size() == 1 ? values.get(0) : ArrayValue.copyOf(values)));
        return object.build();
    }

    static String write(ObjectValue parameters, Run run) {
        StringBuilder query = new StringBuilder();
        for (int i = 0; i < parameters.size(); i++) {
            String name = PercentEncoding.encodeForm(run, parameters.key(i));
            Value member = parameters.value(i);
            for (Value value : member instanceof ArrayValue several ? several : List.of(member)) {
                run.budget().tick(1 + (name.length() >> 4));
                if (value instanceof FunctionValue) {
                    throw new Fault("The query parameter " + Wording.quote(parameters.key(i)) + " is a function");
                }
                if (value.isScalar()) {
                    Texts.append(query, (query.isEmpty() ? "" : "&") + name + "=", run.budget());
                    Texts.append(query, PercentEncoding.encodeForm(run, value.text()), run.budget());
                }
            }
        }
        return query.toString();
    }

    /**
     * The query with other fields in place of the first that has this name, or else at its end, and without the rest of
     * that name. All others stay as they are written.
     */
    static String replace(String query, String name, String fields, Run run) {
        run.budget().reserveText((long) query.length() + fields.length());
        StringJoiner result = new StringJoiner("&");
        boolean pending = !fields.isEmpty();
        boolean hasField = pending;
        int start = 0;
        while (start <= query.length()) {
            run.budget().tick();
            int separator = query.indexOf('&', start);
            String field = query.substring(start, separator < 0 ? query.length() : separator);
            boolean isNamed = !field.isEmpty() && nameOf(field, run).equals(name);
            if (pending && (isNamed || (separator < 0 && field.isEmpty()))) {
                result.add(fields);
                pending = false;
            } else if (!isNamed) {
                result.add(field);
                hasField |= !field.isEmpty();
            }
            start += field.length() + 1;
        }
        return hasField ? (pending ? result.add(fields) : result).toString() : "";
    }

    private static String nameOf(String field, Run run) {
        int equals = field.indexOf('=');
        return PercentEncoding.decodeField(equals < 0 ? field : field.substring(0, equals), run);
    }

    private static void add(String piece, Map<String, List<Value>> parameters, Run run) {
        int equals = piece.indexOf('=');
        String name = nameOf(piece, run);
        String value = equals < 0 ? "" : PercentEncoding.decodeField(piece.substring(equals + 1), run);
        parameters.computeIfAbsent(name, key -> new ArrayList<>(1)).add(StringValue.of(value));
    }
}
