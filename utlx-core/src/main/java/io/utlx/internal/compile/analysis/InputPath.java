package io.utlx.internal.compile.analysis;

import io.utlx.internal.format.Projection;
import java.util.LinkedHashMap;
import java.util.Map;

/** A path into an input, and what has been found to be read under it. */
final class InputPath {
    private final Map<String, InputPath> members = new LinkedHashMap<>();
    private boolean whole;
    private boolean wholeIfSingleObject;

    InputPath member(String name) {
        return whole ? this : members.computeIfAbsent(name, unused -> new InputPath());
    }

    void readWhole() {
        whole = true;
    }

    void readWholeIfSingleObject() {
        wholeIfSingleObject = true;
    }

    Projection toProjection() {
        if (whole) {
            return Projection.ALL;
        }
        Map<String, Projection> read = new LinkedHashMap<>();
        members.forEach((name, member) -> read.put(name, member.toProjection()));
        return Projection.of(read, wholeIfSingleObject);
    }
}
