package io.utlx.internal.stdlib.json;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.eval.Views;
import io.utlx.udm.Kind;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** One well-formed operation of a JSON Patch. A member that its kind does not use may be anything. */
record PatchOperation(String op, String path, Value from, Value value) {
    private static final Set<String> WITH_VALUE = Set.of("add", "replace", "test");
    private static final Set<String> WITH_SOURCE = Set.of("move", "copy");

    /** A malformed operation is a {@link Fault}. */
    static PatchOperation of(Value operation) {
        List<String> faults = faults(operation);
        if (!faults.isEmpty()) {
            throw new Fault(String.join("; ", faults));
        }
        ObjectValue members = Views.members(operation);
        return new PatchOperation(
                members.get("op").text(), members.get("path").text(), members.get("from"), members.get("value"));
    }

    static List<String> faults(Value operation) {
        if (!(JsonView.of(operation) instanceof ObjectValue members)) {
            return List.of("it must be an object, but is " + operation);
        }
        if (members.get("op").kind() != Kind.STRING) {
            return List.of("\"op\" must be a string");
        }
        String op = members.get("op").text();
        List<String> faults = new ArrayList<>();
        if (!WITH_VALUE.contains(op) && !WITH_SOURCE.contains(op) && !op.equals("remove")) {
            faults.add(Wording.quote(op) + " is not add, remove, replace, move, copy or test");
        }
        if (members.get("path").kind() != Kind.STRING) {
            faults.add("\"path\" must be a string");
        }
        if (WITH_VALUE.contains(op) && !members.has("value")) {
            faults.add(op + " needs a \"value\"");
        }
        if (WITH_SOURCE.contains(op) && members.get("from").kind() != Kind.STRING) {
            faults.add("\"from\" must be a string");
        }
        return faults;
    }
}
