package io.utlx.internal.schema.common;

import io.utlx.internal.format.Projection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Where the values of a document stand in its text. */
public interface Places {
    Places NONE = steps -> Place.UNKNOWN;

    /** Both count from 1, and are 0 if they are not known. */
    record Place(long line, long column) {
        public static final Place UNKNOWN = new Place(0, 0);
    }

    /** The place that these keys and indexes lead to. */
    Place of(List<Object> steps);

    /** Keys and indexes as a script writes them: {@code $.lines[2].qty}. */
    static String path(List<Object> steps) {
        return steps.stream()
                .map(step -> step instanceof String key ? Projection.step(key) : "[" + step + "]")
                .collect(Collectors.joining("", "$", ""));
    }

    static List<Object> append(List<Object> steps, Object step) {
        return Stream.concat(steps.stream(), Stream.of(step)).toList();
    }
}
