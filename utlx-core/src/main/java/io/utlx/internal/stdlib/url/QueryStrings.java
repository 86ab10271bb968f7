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
                add(query.substring(start, end), parameters);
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

    private static void add(String piece, Map<String, List<Value>> parameters) {
        int equals = piece.indexOf('=');
        String name = PercentEncoding.decodeForm(equals < 0 ? piece : piece.substring(0, equals));
        String value = equals < 0 ? "" : PercentEncoding.decodeForm(piece.substring(equals + 1));
        parameters.computeIfAbsent(name, key -> new ArrayList<>(1)).add(StringValue.of(value));
    }
}
