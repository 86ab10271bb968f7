package io.utlx.internal.schema.json;

import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import java.util.Map;

/** The versions of JSON Schema, in order. OpenAPI 3.0 has its own, which is close to draft-04. */
enum Draft {
    OPENAPI_30,
    V4,
    V6,
    V7,
    V2019,
    V2020,
    /** None is named, so each keyword means what it does in the draft that has it in that form. */
    UNNAMED;

    /** The draft of a document, or else that of the one which refers to it. */
    static Draft of(Value document, Draft otherwise) {
        if (!(document instanceof ObjectValue object)) {
            return otherwise;
        }
        if (object.has("openapi") || object.has("swagger")) {
            return text(object.get("openapi")).matches("3\\.[1-9].*") ? V2020 : OPENAPI_30;
        }
        String uri = text(object.get("$schema"));
        Map<String, Draft> marks =
                Map.of("draft-04", V4, "draft-06", V6, "draft-07", V7, "2019-09", V2019, "2020-12", V2020);
        return marks.keySet().stream()
                .filter(uri::contains)
                .map(marks::get)
                .findFirst()
                .orElse(otherwise);
    }

    private static String text(Value value) {
        return value.isScalar() ? value.text() : "";
    }

    boolean isFrom(Draft earliest) {
        return compareTo(earliest) >= 0;
    }
}
